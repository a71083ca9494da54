const LIT = 'Lit: Copyright 2017 Google LLC, BSD-3-Clause';

/** What a file must say if it holds code from one of these packages. */
const NOTICES: Record<string, string | undefined> = {
  '@lit/reactive-element': LIT,
  lit: LIT,
  'lit-element': LIT,
  'lit-html': LIT,
  'bidi-js': 'bidi-js: Copyright 2021 Jason Johnston, MIT',
};

/** A comment that credits each package in a chunk. A package with no notice fails the build. */
export function licenceBanner({ moduleIds }: { moduleIds: readonly string[] }): string {
  const notices = moduleIds.flatMap((id) => {
    const name = /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(id.replaceAll('\\', '/'))?.[1];
    if (!name) return [];
    const notice = NOTICES[name];
    if (!notice) throw new Error(`${name} is bundled. Add its notice to ${import.meta.url}.`);
    return `Includes ${notice}.`;
  });
  return `/*! ${['web-vfd: MIT.', ...new Set(notices)].join(' ')} */`;
}

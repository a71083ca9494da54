import { readPairs } from '../text/font/pairs.js';
import { readSheet } from '../text/font/sheet.js';
import type { TextRules } from '../text/rules.js';

/** The pictures of a script, and each letter above its stand-in. */
export interface Alphabet {
  readonly sheet: Parameters<typeof readSheet>[0];
  readonly standIns: string;
}

/** Adds a script's pictures to a typeface. They are read when a character first needs them. */
export function withAlphabet(rules: TextRules, alphabet: Alphabet): TextRules {
  const base = rules.typeface;
  const pictures = once(() => new Map(readSheet(alphabet.sheet)));
  // Where several share a picture, the first on the sheet names it.
  const names = once(() => new Map([...pictures()].reverse().map(([name, dots]) => [dots, name])));
  const standIns = once(() => readPairs(alphabet.standIns));

  function fallbacks(character: string): readonly string[] {
    // A Set's loop also visits what is added on the way, so nearer stand-ins come first.
    const chain = new Set([character]);
    for (const each of chain) chain.add(standIns().get(each) ?? each);
    return [...[...chain].slice(1), ...base.fallbacks(character)];
  }

  return {
    ...rules,
    typeface: {
      dotsOf: (character) => base.dotsOf(character) ?? pictures().get(character),
      characterOf: (dots) => base.characterOf(dots) ?? names().get(dots),
      fallbacks,
    },
  };
}

function once<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}

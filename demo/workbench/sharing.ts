import type { DisplayState } from 'web-vfd';
import { fragmentOf, readLink, writeLink, type Shared } from '../formats/link.js';
import { messageOf } from './errors.js';
import { freeCharacter, toGlyph, usedIn } from './glyphs.js';
import type { Glyphs } from './settings.js';
import type { Workbench } from './workbench.js';

/** The address of a page that shows what the workbench shows now. */
export function linkTo({ model, mode, screen, glyphs, display }: Workbench): string {
  const shared: Shared =
    mode === 'example'
      ? exampleOf({ model, screen, glyphs })
      : { model, ...stillOf(display.state, glyphs) };
  const url = new URL(writeLink(shared), location.href);
  // A path on this disk would tell the owner's name, and lead nowhere on another.
  return isFromDisk() ? url.pathname.replace(/.*\//, '') + url.hash : url.href;
}

function isFromDisk(): boolean {
  return location.protocol === 'file:';
}

/** Says how to open a link that is no web address. */
export function explainLink({ notices }: Workbench): void {
  if (!isFromDisk()) return;
  const text = 'This page has no web address. To open its link, paste it into any workbench page.';
  notices.post('share', { tone: 'info', text });
}

/** A link that is pasted anywhere in the page opens, wherever it was made. */
function openPasted(event: ClipboardEvent): void {
  const fragment = fragmentOf(event.clipboardData?.getData('text') ?? '');
  if (!fragment) return;
  event.preventDefault();
  location.hash = fragment;
}

/** Text that is not on the glass is not given away. */
function exampleOf({ model, screen, glyphs }: Shared): Shared {
  const text = screen.example === 'text' ? screen.text : '';
  return { model, screen: { ...screen, text }, glyphs: usedIn(text, glyphs) };
}

/** The cells as text, with a glyph for each picture that no character names. */
function stillOf({ cells, columns, brightness }: DisplayState, own: Glyphs): Omit<Shared, 'model'> {
  const glyphs = { ...own };
  const names = new Map<string, string>();
  const characters = cells.map(({ character, dots }, index) => {
    const lineBreak = index > 0 && index % columns === 0 ? '\n' : '';
    if (!/[\uFFFD\p{Co}▀-▟]/u.test(character)) return lineBreak + character;
    const name = names.get(dots) ?? freeCharacter(glyphs);
    names.set(dots, name);
    glyphs[name] = toGlyph(dots);
    return lineBreak + name;
  });
  const text = characters.join('');
  const screen = { example: 'text', text, align: 'left', brightness } as const;
  return { screen, glyphs: usedIn(text, glyphs) };
}

/** Opens the link in the address bar, now and whenever it changes. */
export function followLinks(workbench: Workbench): void {
  let followed: Shared | undefined;

  const open = (): void => {
    const before = followed;
    followed = undefined;
    workbench.notices.dismiss('link');
    try {
      const shared = readLink(location.hash);
      if (shared ?? before) workbench.visit(shared);
      if (shared) announce(workbench, shared);
      followed = shared;
    } catch (error) {
      const text = `This link cannot be opened. ${messageOf(error)}`;
      workbench.notices.post('link', { tone: 'warning', text });
    }
  };

  open();
  addEventListener('hashchange', open);
  addEventListener('paste', openPasted);
  workbench.addEventListener('change', () => {
    if (!followed || (workbench.screen === followed.screen && workbench.model === followed.model))
      return;
    // The user has moved on, and a reload must not bring the link's screen back.
    followed = undefined;
    history.replaceState(null, '', location.href.replace(/#.*/, ''));
  });
}

function announce(workbench: Workbench, { glyphs }: Shared): void {
  const keep = { label: 'Add its glyphs to mine', run: () => workbench.keepGlyphs(glyphs) };
  workbench.notices.post('link', {
    tone: 'info',
    text: 'This screen came from a link. Your own glyphs and settings are as you left them.',
    action: Object.keys(glyphs).length > 0 ? keep : undefined,
  });
}

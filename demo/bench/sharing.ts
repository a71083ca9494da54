import type { DisplayState } from 'web-vfd';
import { readLink, writeLink, type Shared } from '../formats/link.js';
import { messageOf } from './errors.js';
import { freeCharacter, toGlyph, usedIn } from './glyphs.js';
import type { Glyphs } from './settings.js';
import type { Workbench } from './workbench.js';

/** The address of a page that shows what the workbench shows now. */
export function linkTo({ model, mode, screen, glyphs, display }: Workbench): string {
  const shared: Shared =
    mode === 'scene'
      ? sceneOf({ model, screen, glyphs })
      : { model, ...stillOf(display.state, glyphs) };
  return new URL(writeLink(shared), location.href).href;
}

/** Text that is not on the glass is not given away. */
function sceneOf({ model, screen, glyphs }: Shared): Shared {
  const text = screen.scene === 'text' ? screen.text : '';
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
  const screen = { scene: 'text', text, align: 'left', brightness } as const;
  return { screen, glyphs: usedIn(text, glyphs) };
}

/** Opens the link in the address bar, now and whenever it changes. */
export function followLinks(bench: Workbench): void {
  let followed: Shared | undefined;

  const open = (): void => {
    const before = followed;
    followed = undefined;
    bench.notices.dismiss('link');
    try {
      const shared = readLink(location.hash);
      if (shared ?? before) bench.visit(shared);
      if (shared) announce(bench, shared);
      followed = shared;
    } catch (error) {
      const text = `This link cannot be opened. ${messageOf(error)}`;
      bench.notices.post('link', { tone: 'warning', text });
    }
  };

  open();
  addEventListener('hashchange', open);
  bench.addEventListener('change', () => {
    if (!followed || (bench.screen === followed.screen && bench.model === followed.model)) return;
    // The user has moved on, and a reload must not bring the link's screen back.
    followed = undefined;
    history.replaceState(null, '', location.pathname + location.search);
  });
}

function announce(bench: Workbench, { glyphs }: Shared): void {
  const keep = { label: 'Add its glyphs to mine', run: () => bench.keepGlyphs(glyphs) };
  bench.notices.post('link', {
    tone: 'info',
    text: 'This screen came from a link. Your own glyphs and settings are as you left them.',
    action: Object.keys(glyphs).length > 0 ? keep : undefined,
  });
}

// Links as addresses: making one, opening one, and keeping the address bar true.

import { fragmentOf, readLink, writeLink } from '../formats/link.js';
import { messageOf } from './errors.js';
import { glyphsFor } from './screen-glyphs.js';
import { describeShortfall, share } from './sharing.js';
import type { Workbench } from './workbench.js';

const FROM_DISK =
  'This page is a file, so its link is not a web address. To open the link, paste it into any workbench page.';

function isFromDisk(): boolean {
  return location.protocol === 'file:';
}

/** The address of a page that shows what the workbench shows now. */
export function linkTo(workbench: Workbench): string {
  const url = new URL(writeLink(share(workbench)), location.href);
  // A path on this disk may hold the user's name, and would not work on another computer.
  return isFromDisk() ? url.pathname.replace(/.*\//, '') + url.hash : url.href;
}

/** Tells the sender what the link lacks, and how to open one that is no web address. */
export async function explainLink(workbench: Workbench): Promise<void> {
  const shortfall = await describeShortfall(workbench, 'The link');
  const text = [shortfall, isFromDisk() ? FROM_DISK : ''].join(' ').trim();
  if (text) workbench.notices.post('share', { tone: 'info', text });
  else workbench.notices.dismiss('share');
}

/** A link that is pasted anywhere in the page opens, wherever it was made. */
function openPasted(event: ClipboardEvent): void {
  const fragment = fragmentOf(event.clipboardData?.getData('text') ?? '');
  if (!fragment) return;
  event.preventDefault();
  location.hash = fragment;
}

/** The open link with the user's changes, or an empty string if none is open. */
function currentFragment({ link, screen, glyphs }: Workbench): string {
  if (!link) return '';
  return writeLink({
    ...link.sent,
    screen,
    glyphs: { ...glyphsFor(screen, glyphs), ...link.glyphs },
  });
}

/**
 * Opens the link in the address bar, now and whenever it changes. The user's changes to a link's
 * screen are not saved, so they go into the address, where a reload and Back find them.
 */
export function followLinks(workbench: Workbench): void {
  /** What `currentFragment` gave last. It is `undefined` while the address is being opened. */
  let known: string | undefined;

  const open = (): void => {
    known = undefined;
    workbench.notices.dismiss('link');
    try {
      const shared = readLink(location.hash);
      if (shared) workbench.openLink(shared);
      else workbench.closeLink();
    } catch (error) {
      workbench.closeLink();
      const text = `This link cannot be opened. ${messageOf(error)}`;
      workbench.notices.post('link', { tone: 'warning', text });
    }
    known = currentFragment(workbench);
  };

  open();
  addEventListener('hashchange', open);
  addEventListener('paste', openPasted);
  workbench.addEventListener('change', () => {
    const fragment = currentFragment(workbench);
    if (known === undefined || fragment === known) return;
    known = fragment;
    if (fragment) history.replaceState(null, '', fragment);
    else history.pushState(null, '', location.href.replace(/#.*/, ''));
  });
}

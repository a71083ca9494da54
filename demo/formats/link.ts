import type { Settings } from '../workbench/settings.js';
import * as read from './read.js';
import { storedScreen } from './write.js';

const VERSION = 1;
const PREFIX = '#screen=';

/** What a link holds. How a module is wired is its owner's business, and stays out. */
export type Shared = Pick<Settings, 'model' | 'screen' | 'glyphs'>;

/** A URL fragment, which no server ever sees: the version, a dot, and JSON in base64url. */
export function writeLink({ model, screen, glyphs }: Shared): string {
  const json = JSON.stringify({ model, screen: storedScreen(screen), glyphs });
  return `${PREFIX}${VERSION}.${toBase64(json)}`;
}

/**
 * Gives nothing for a fragment that is no share link.
 *
 * @throws FormatError
 */
export function readLink(fragment: string): Shared | undefined {
  const link = asSent(fragment);
  if (!link.startsWith(PREFIX)) return;
  const [version, payload = ''] = link.slice(PREFIX.length).split('.');
  read.expectVersion(Number(version), VERSION);
  const data = read.record(
    'it',
    read.json(() => fromBase64(payload)),
  );
  return {
    model: read.model(data.model),
    screen: read.screen(data.screen),
    glyphs: read.glyphs(data.glyphs),
  };
}

/** The fragment of a text that is a share link and no more, whichever page it points to. */
export function fragmentOf(text: string): string | undefined {
  const [, fragment] = /^\s*[^\s#]*(#screen(?:=|%3D)\d+\.[^]*)/i.exec(text) ?? [];
  return fragment?.replace(/\s/g, '');
}

/** Undoes what mail and chat do to a link: escapes, line breaks, tags, closing marks. */
function asSent(fragment: string): string {
  return fragment.replace(/%3D/i, '=').replace(/&.*|%[\dA-F]{2}|[^\w#=.-]/gi, '');
}

function toBase64(text: string): string {
  const binary = Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte));
  return btoa(binary.join('')).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64(base64: string): string {
  const binary = atob(base64.replaceAll('-', '+').replaceAll('_', '/'));
  const bytes = Uint8Array.from(binary, (character) => character.charCodeAt(0));
  return new TextDecoder('utf-8', { fatal: true }).decode(bytes);
}

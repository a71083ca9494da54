import type { ModuleOptions } from '../workbench/models.js';
import type { Settings } from '../workbench/settings.js';
import * as read from './read.js';
import { upgradeLink } from './version-1.js';

const VERSION = 3;
const PREFIX = '#screen=';

/** What a link holds. The sender's connection settings are not in it. */
export interface Shared extends Pick<Settings, 'model' | 'screen' | 'glyphs'> {
  /** The sender's options for the model. Before version 3 a link had none, and used the reader's. */
  readonly options?: ModuleOptions | undefined;
}

/** A URL fragment, which no server ever sees: the version, a dot, and JSON in base64url. */
export function writeLink({ model, options, screen, glyphs }: Shared): string {
  const json = JSON.stringify({ model, options, screen, glyphs });
  return `${PREFIX}${VERSION}.${toBase64(json)}`;
}

/**
 * Returns `undefined` if the fragment is not a shared link.
 *
 * @throws FormatError
 */
export function readLink(fragment: string): Shared | undefined {
  const link = undoMailDamage(fragment);
  if (!link.startsWith(PREFIX)) return;
  const [version, payload = ''] = link.slice(PREFIX.length).split('.');
  read.expectVersion(Number(version), VERSION);
  const stored = read.record(
    'it',
    read.json(() => fromBase64(payload)),
  );
  const data = Number(version) === 1 ? upgradeLink(stored) : stored;
  const model = read.model(data.model);
  return {
    model,
    ...(data.options !== undefined && { options: read.modelOptions(model, data.options) }),
    screen: read.screen(data.screen),
    glyphs: read.glyphs(data.glyphs),
  };
}

/** If the whole text is a shared link, to any page, returns its fragment. */
export function fragmentOf(text: string): string | undefined {
  const [, fragment] = /^\s*[^\s#]*(#screen(?:=|%3D)\d+\.[^]*)/i.exec(text) ?? [];
  return fragment?.replace(/\s/g, '');
}

/** Undoes what mail and chat do to a link: escapes, line breaks, tags, closing marks. */
function undoMailDamage(fragment: string): string {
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

// Writes docs/reference from the JSDoc of the public exports. With --check, it writes nothing, and
// fails if those pages are out of date.
import { existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { format, resolveConfig } from 'prettier';
import { readPage } from './docs/markdown.js';
import { PublicApi } from './docs/public-api.js';

const FOLDER = 'docs/reference';

/** Each page's title, and its exports in the order in which a reader needs them. */
const PAGES: Record<string, { title: string; intro?: string; names: string }> = {
  display: {
    title: 'Display',
    names: `Display Rotation DisplayEventMap Status Features Snapshot DisplayState Cell Cursor Clipped Degraded
      Transmission pictureAt Picture`,
  },
  options: {
    title: 'Options and content',
    names: `DisplayOptions IdleOptions Row AlignedRow Content ShowOptions Overflow WriteOptions FlashOptions
      RotationPage RotationPageOptions RotateOptions SleepOptions
      ReconnectOptions CursorOptions CursorStyle Span Glyph`,
  },
  transports: {
    title: 'Transports',
    names: `webSerial WebSerialOptions webUsb WebUsbOptions webHid WebHidOptions mcp2210 Mcp2210Options
      arduinoBridge ArduinoBridgeOptions Picker availableTransports Availability Transport Device
      Connection`,
  },
  widgets: {
    title: 'Widgets',
    names: `marquee MarqueeOptions blink BlinkOptions typewriter TypewriterOptions
      bar BarOptions sparkline SparklineOptions verticalBars
      VerticalBarsOptions bigDigits BigDigitsOptions`,
  },
  element: { title: 'The element', names: 'VfdDisplay defaultLabels Labels' },
  errors: { title: 'Errors', names: 'VfdError VfdErrorCode' },
  module: {
    title: '`web-vfd/module`',
    intro: '[Your own display](../modules/own-module.md) explains the roles, and has examples.',
    names: `defineModule ModuleTable CodePage charset command CommandOptions Role Encoder Encoders
      number choice decimalCell columnBits glyph glyphRows Parameter Module Dialect Moves Decoder
      Instruction Memory`,
  },
};

/**
 * Exports that need no entry: they are opaque, their fields appear in another entry, or only the
 * author of a module needs them. The models and their options are on the model pages.
 */
const LEFT_OUT = ['Script', 'Widget', 'LineSettings', 'Position', 'Glass', 'Wiring'];

const KIT = 'src/modules/kit/index.ts';
/** These hold types that a definition uses, and that no entry exports by name. */
const INNER_TYPES = ['src/modules/kit/command.ts', 'src/modules/core/module.ts'];

const api = new PublicApi(['src/index.ts', 'src/element/index.ts', KIT, ...INNER_TYPES]);
const namesOn = (page: string) => PAGES[page].names.split(/\s+/);

function checkThatEveryExportHasAPlace() {
  const placed = [...Object.keys(PAGES).flatMap(namesOn), ...LEFT_OUT];
  const missing = [
    ...api.names.filter((name) => !api.fileOf(name).includes('src/modules/')),
    ...api.namesIn(KIT),
  ].filter((name) => !placed.includes(name));
  if (missing.length > 0) {
    throw new Error(`Add ${missing.join(', ')} to PAGES in scripts/api-reference.ts.`);
  }
}

async function render(page: string, path: string) {
  const markdown = [
    '<!-- Generated from the JSDoc in src/ by `npm run reference`. -->',
    `# Reference: ${PAGES[page].title}`,
    PAGES[page].intro ?? '',
    ...api.describe(namesOn(page)),
  ].join('\n\n');
  return format(markdown, { ...(await resolveConfig(path)), filepath: path });
}

checkThatEveryExportHasAPlace();
const pages = new Map<string, string>();
for (const page of Object.keys(PAGES)) {
  const path = join(FOLDER, `${page}.md`);
  pages.set(path, await render(page, path));
}

if (process.argv.includes('--check')) {
  const present = existsSync(FOLDER) ? readdirSync(FOLDER).map((name) => join(FOLDER, name)) : [];
  const stale = [...new Set([...pages.keys(), ...present])].filter(
    (path) => !present.includes(path) || readPage(path) !== pages.get(path),
  );
  if (stale.length > 0) {
    console.error(`Out of date: ${stale.join(', ')}. Run: npm run reference`);
    process.exitCode = 1;
  }
} else {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER);
  for (const [path, text] of pages) writeFileSync(path, text);
}

import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';

const TYPES: Record<string, string> = {
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript',
  '.css': 'text/css',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
  '.png': 'image/png',
};

interface ServeOptions {
  /** The path under which the folder appears, such as `/deep/path/`. */
  base?: string;
  headers?: Record<string, string>;
  /** Texts to serve beside the folder's files, by name: `{ 'index.html': '<p>Hi' }`. */
  files?: Record<string, string>;
}

/** Serves a folder on a free loopback port. `url` includes `base`, and ends in a slash. */
export async function serve(folder: string, options: ServeOptions = {}) {
  const { headers = {}, files = {} } = options;
  const base = `/${options.base ?? ''}/`.replace(/\/+/g, '/');

  const server = createServer(async (request, response) => {
    // Parsing resolves every `..`, so the path cannot leave the folder.
    const path = new URL(request.url!, 'http://localhost').pathname.replace(/\/$/, '/index.html');
    const name = path.slice(base.length);
    const body = path.startsWith(base)
      ? (files[name] ?? (await readFile(join(folder, name)).catch(() => undefined)))
      : undefined;
    if (body === undefined) {
      // Chromium asks for an icon unprompted, and would log a 404 as a page error.
      response.writeHead(path === '/favicon.ico' ? 204 : 404).end();
    } else {
      const type = TYPES[extname(name)] ?? 'application/octet-stream';
      response.writeHead(200, { 'content-type': type, ...headers }).end(body);
    }
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');

  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    origin,
    url: origin + base,
    async close() {
      server.closeAllConnections();
      await once(server.close(), 'close');
    },
  };
}

// Starts Vite's development server on a free port, prints its origin, and ends with its input.
import { createServer } from 'vite';

const server = await createServer({
  configFile: 'all.config.js',
  logLevel: 'error',
  server: { host: '127.0.0.1', port: 0 },
});
await server.listen();
console.log(new URL(server.resolvedUrls.local[0]).origin);
process.stdin.on('end', () => process.exit()).resume();

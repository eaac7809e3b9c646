// Serves the demo page and the built widget on this computer alone: node serve.mjs [PORT]
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';

const DEFAULT_PORT = 8421;
const TYPES = { '.html': 'text/html', '.js': 'text/javascript', '.css': 'text/css', '.csv': 'text/csv' };
const POLICY = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src data:";

const here = (...parts) => join(import.meta.dirname, ...parts);
const within = (folder) => readdirSync(here(folder)).map((name) => [`/${name}`, here(folder, name)]);

/** Looked up afresh each time, so that a rebuild shows on reload. No other path can be asked for. */
const files = () =>
  new Map([
    ['/', here('page/index.html')],
    ['/zircon.csv', here('../../../test-data/examples/zircon.csv')],
    ...within('page'),
    ...within('../dist'),
  ]);

const server = createServer((request, response) => {
  try {
    const path = files().get(request.url.split('?')[0]);
    const content = readFileSync(path);
    const type = `${TYPES[extname(path)] ?? 'text/plain'}; charset=utf-8`;
    response.writeHead(200, { 'content-type': type, 'content-security-policy': POLICY }).end(content);
  } catch {
    response.writeHead(404).end('Not found');
  }
});

server.on('error', (error) => {
  if (error.code !== 'EADDRINUSE') throw error;
  server.listen(0, '127.0.0.1');
});
server.on('listening', () =>
  console.log(`The demo is at http://127.0.0.1:${server.address().port}/ (Ctrl+C stops it)`),
);
server.listen(Number(process.argv[2] ?? DEFAULT_PORT), '127.0.0.1');

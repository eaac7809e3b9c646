import { existsSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { extname, join } from 'node:path';
import { repositoryRoot, testDataPath } from '../../../../test/support/corpus.ts';

export const distPath = (...parts) => join(repositoryRoot, 'apps/widget/dist', ...parts);

const TYPES = { '.html': 'text/html; charset=utf-8', '.js': 'text/javascript', '.css': 'text/css' };

/**
 * A web server on this computer with the built widget at / and test-data/ at /data/. `routes` maps further paths to
 * their content, or to a function that answers.
 */
export async function startSite() {
  const routes = new Map();
  const server = createServer((request, response) => {
    const path = decodeURIComponent(new URL(request.url, 'http://localhost').pathname);
    response.setHeader('access-control-allow-origin', '*');
    response.setHeader('content-type', TYPES[extname(path)] ?? 'text/plain');
    const route = routes.get(path);
    if (typeof route === 'function') return route(response);
    const file = path.startsWith('/data/') ? testDataPath(path.slice('/data/'.length)) : distPath(path);
    if (route === undefined && (path.includes('..') || !existsSync(file)))
      return response.writeHead(404).end();
    response.end(route ?? readFileSync(file));
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  const close = () => {
    server.closeAllConnections();
    server.close();
  };
  return { origin: `http://127.0.0.1:${server.address().port}`, routes, close };
}

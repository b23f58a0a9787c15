import { once } from 'node:events';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';

/** Allows the site's own files and nothing else: no `eval`, no inline script. */
export const STRICT_POLICY = "default-src 'self'; img-src 'self' data:";

const MEDIA_TYPES: Readonly<Record<string, string>> = {
  '.css': 'text/css; charset=utf-8',
  '.html': 'text/html; charset=utf-8',
  '.js': 'text/javascript; charset=utf-8',
  '.json': 'application/json',
  '.svg': 'image/svg+xml',
};

export interface Site {
  /** Ends in a slash. */
  readonly url: string;
  close(): Promise<void>;
}

/** Serves `folder` to this machine alone, on a free port, under a Content-Security-Policy. */
export async function serve(folder: string, policy: string = STRICT_POLICY): Promise<Site> {
  const server = createServer((request, response) => {
    // URL resolves every `..`, so the path stays inside the folder.
    const path = new URL(request.url!, 'http://localhost').pathname.replace(/\/$/, '/index.html');
    const type = MEDIA_TYPES[extname(path)] ?? 'application/octet-stream';
    readFile(join(folder, path)).then(
      (body) => response.writeHead(200, { 'content-type': type, 'content-security-policy': policy }).end(body),
      () => response.writeHead(path === '/favicon.ico' ? 204 : 404).end(),
    );
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/`,
    async close() {
      server.close().closeAllConnections();
      await once(server, 'close');
    },
  };
}

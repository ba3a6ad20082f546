import { readdirSync, readFileSync, statSync } from 'node:fs';
import type { RequestListener } from 'node:http';
import { extname, join, sep } from 'node:path';
import { gzipSync } from 'node:zlib';

const TYPES = new Map(
  Object.entries({
    '.html': 'text/html; charset=utf-8',
    '.js': 'text/javascript; charset=utf-8',
    '.css': 'text/css; charset=utf-8',
    '.txt': 'text/plain; charset=utf-8',
    '.json': 'application/json',
    '.webmanifest': 'application/manifest+json',
    '.svg': 'image/svg+xml',
    '.png': 'image/png',
    '.ico': 'image/x-icon',
    '.ttf': 'font/ttf',
    '.woff2': 'font/woff2',
  }),
);

/** The page carries its own content security policy; framing is the part that only a header can forbid. */
const SECURITY_HEADERS = {
  'Content-Security-Policy': "frame-ancestors 'none'",
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'no-referrer',
  'X-Content-Type-Options': 'nosniff',
};

interface Asset {
  readonly type: string;
  readonly plain: Buffer;
  gzipped?: Buffer;
}

/** Everything is read at the start, so no request ever names a path on the disk. */
function readAssets(folder: string): Map<string, Asset> {
  const assets = new Map<string, Asset>();
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    if (!statSync(join(folder, name)).isFile()) continue;
    const type = TYPES.get(extname(name)) ?? 'application/octet-stream';
    const address = `/${name.split(sep).map(encodeURI).join('/')}`;
    assets.set(address, { type, plain: readFileSync(join(folder, name)) });
  }
  return assets;
}

export function staticSite(folder: string): RequestListener {
  const assets = readAssets(folder);
  return (request, response) => {
    const [path] = (request.url ?? '/').split('?');
    const asset = assets.get(path === '/' ? '/index.html' : path);
    if (request.method !== 'GET' && request.method !== 'HEAD') {
      response.writeHead(405, { ...SECURITY_HEADERS, Allow: 'GET, HEAD' }).end();
    } else if (!asset) {
      response.writeHead(404, SECURITY_HEADERS).end();
    } else {
      const zips =
        asset.type.startsWith('text/') && /\bgzip\b/.test(String(request.headers['accept-encoding']));
      const body = zips ? (asset.gzipped ??= gzipSync(asset.plain)) : asset.plain;
      response.writeHead(200, {
        ...SECURITY_HEADERS,
        'Content-Type': asset.type,
        'Content-Length': body.length,
        // The names in `assets` change with their content.
        'Cache-Control': path.startsWith('/assets/') ? 'max-age=31536000, immutable' : 'no-cache',
        Vary: 'Accept-Encoding',
        ...(zips && { 'Content-Encoding': 'gzip' }),
      });
      response.end(body);
    }
  };
}

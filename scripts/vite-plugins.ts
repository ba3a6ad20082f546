import { createHash } from 'node:crypto';
import type { Plugin } from 'vite';

/** The two style elements that react-aria adds, for touch. Browser tests fail if the first one changes. */
const REACT_ARIA_STYLES = [
  '@layer {\n  [data-react-aria-pressable] {\n    touch-action: pan-x pan-y pinch-zoom;\n  }\n}',
  '@layer {\n  * {\n    overscroll-behavior: contain;\n  }\n}',
];

const hashOf = (text: string): string => `'sha256-${createHash('sha256').update(text).digest('base64')}'`;

const POLICY = [
  "default-src 'none'",
  "script-src 'self'",
  "worker-src 'self'",
  `style-src 'self' ${REACT_ARIA_STYLES.map(hashOf).join(' ')}`,
  "img-src 'self' data: blob:",
  "font-src 'self'",
  "connect-src 'self'",
  "manifest-src 'self'",
  "base-uri 'none'",
  "form-action 'none'",
].join('; ');

/** In the page itself, since a static host may not let anyone set headers. Only built: `vite dev` inlines scripts. */
export function contentSecurityPolicy(): Plugin {
  return {
    name: 'content-security-policy',
    apply: 'build',
    transformIndexHtml: (html) =>
      html.replace(
        /<meta charset[^>]*>/,
        `$&\n    <meta http-equiv="Content-Security-Policy" content="${POLICY}" />`,
      ),
  };
}

const REACT_ARIA_LOCALE =
  /node_modules\/react-(?:aria|stately)[^/]*\/.*\/intl\/(?:.*\/)?([a-z]{2})-[A-Z]{2}\.m?js$/;

/** react-aria brings its own phrases in over thirty languages. */
export function onlyLocales(languages: readonly string[]): Plugin {
  return {
    name: 'only-locales',
    load: {
      filter: { id: REACT_ARIA_LOCALE },
      handler: (id) =>
        languages.includes(REACT_ARIA_LOCALE.exec(id)?.[1] ?? '') ? null : 'export default undefined;',
    },
  };
}

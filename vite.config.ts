import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';
import { VitePWA } from 'vite-plugin-pwa';
import { contentSecurityPolicy, onlyLocales } from './scripts/vite-plugins.ts';

const offline = VitePWA({
  // A new version waits until the user asks for it: see src/app/shell/offline.ts.
  registerType: 'prompt',
  injectRegister: false,
  includeManifestIcons: false,
  manifest: {
    name: 'Shoal',
    short_name: 'Shoal',
    description: 'A school timetabler that runs wholly in the browser',
    theme_color: '#0e64a6',
    background_color: '#f6f7f9',
    icons: [
      { src: 'icon-192.png', sizes: '192x192', type: 'image/png' },
      { src: 'icon-512.png', sizes: '512x512', type: 'image/png' },
      { src: 'icon-maskable.png', sizes: '512x512', type: 'image/png', purpose: 'maskable' },
    ],
  },
  workbox: {
    // Everything, so that what was never used online works offline too.
    globPatterns: ['**/*'],
    globIgnores: ['manifest.webmanifest'],
    maximumFileSizeToCacheInBytes: 16 * 2 ** 20,
    ignoreURLParametersMatching: [/./],
    // Routes are in the hash, and other pages under the same path are not ours to answer.
    navigateFallback: null,
    clientsClaim: true,
    inlineWorkboxRuntime: true,
  },
});

export default defineConfig({
  // Relative addresses let any static host serve the app from any sub-path.
  base: './',
  cacheDir: '.cache/vite',
  plugins: [react(), tailwindcss(), onlyLocales(['en', 'el']), contentSecurityPolicy(), offline],
  worker: { format: 'es' },
  build: {
    outDir: 'dist/app',
    assetsInlineLimit: 0,
    reportCompressedSize: false,
    chunkSizeWarningLimit: 4_000,
  },
});

import tailwindcss from '@tailwindcss/vite';
import react from '@vitejs/plugin-react';
import { defineConfig } from 'vite';

export default defineConfig({
  // Relative addresses let any static host serve the app from any sub-path.
  base: './',
  cacheDir: '.cache/vite',
  plugins: [react(), tailwindcss()],
  worker: { format: 'es' },
  build: { outDir: 'dist/app', reportCompressedSize: false, chunkSizeWarningLimit: 2_000 },
});

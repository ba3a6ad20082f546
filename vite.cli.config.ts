import { defineConfig } from 'vite';

/** The `shoal` command with its libraries inside, so that it installs without dependencies and starts fast. */
export default defineConfig({
  cacheDir: '.cache/vite',
  publicDir: false,
  // The PDF libraries' builds for Node read data files from beside themselves, which a bundle leaves behind.
  ssr: { noExternal: true, resolve: { conditions: ['browser', 'module', 'production'] } },
  build: {
    ssr: true,
    target: 'node20',
    outDir: 'dist/cli',
    reportCompressedSize: false,
    rolldownOptions: {
      input: { shoal: 'src/cli/shoal.ts', worker: 'src/cli/worker.ts' },
      // One flat folder: any chunk can then find the worker's script and the app from its own address.
      output: { entryFileNames: '[name].js', chunkFileNames: '[name]-[hash].js' },
    },
  },
});

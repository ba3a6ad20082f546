import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { build } from 'vite';

export interface Finished {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

export interface BuiltCommand {
  /** Where the command runs. Its `cli` holds the build, and the app is looked for in its `app`. */
  readonly folder: string;
  start(...args: string[]): ChildProcessWithoutNullStreams;
  run(...args: string[]): Promise<Finished>;
  remove(): void;
}

/** Builds the real command into a folder outside the checkout, where no `node_modules` can help it. */
export async function buildCommand(): Promise<BuiltCommand> {
  const folder = mkdtempSync(join(tmpdir(), 'shoal-'));
  writeFileSync(join(folder, 'package.json'), '{"type": "module"}');
  await build({
    configFile: 'vite.cli.config.ts',
    logLevel: 'error',
    build: { outDir: join(folder, 'cli') },
  });
  const start: BuiltCommand['start'] = (...args) =>
    spawn(process.execPath, ['cli/shoal.js', ...args], { cwd: folder });
  return {
    folder,
    start,
    async run(...args) {
      const child = start(...args);
      const [stdout, stderr, [status]] = await Promise.all([
        text(child.stdout),
        text(child.stderr),
        once(child, 'close'),
      ]);
      return { status, stdout, stderr };
    },
    remove: () => rmSync(folder, { recursive: true }),
  };
}

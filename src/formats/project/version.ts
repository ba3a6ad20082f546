export const FORMAT = 'shoal-project';

export type Stored = Readonly<Record<string, unknown>>;
export type Migration = (older: Stored) => Stored;

/**
 * The first turns version 1 into version 2, and so on. To change the format, append a step and keep a
 * file of the new version in `fixtures`. A step is never edited once released.
 */
const MIGRATIONS: readonly Migration[] = [];

export const VERSION = MIGRATIONS.length + 1;

export function migrate(stored: Stored, version: number, steps = MIGRATIONS): Stored {
  return steps.slice(version - 1).reduce((older, step) => step(older), stored);
}

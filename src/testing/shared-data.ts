import { readdirSync, readFileSync } from 'node:fs';
import { join, resolve } from 'node:path';

/** The public schools are not ours to ship. Tests that need them skip without this folder. */
export const SHOAL_DATA = process.env.SHOAL_DATA ? resolve(process.env.SHOAL_DATA) : undefined;

export const dataPath = (...parts: string[]): string => join(SHOAL_DATA ?? '', ...parts);

export const readData = (...parts: string[]): Uint8Array => readFileSync(dataPath(...parts));

export function dataFiles(folder: string, extension: string): string[] {
  return SHOAL_DATA ? readdirSync(dataPath(folder)).filter((name) => name.endsWith(extension)) : [];
}

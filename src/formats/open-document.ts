import type { Project } from '../school/project';
import { decodeDocument } from './decode';
import { FileError } from './file-error';
import { checkLimit, checkSchoolLimits } from './limits';

type Format = 'project' | 'xhstt' | 'fet';

export interface Opened {
  readonly project: Project;
  readonly format: Format | 'sheet';
  /** What the reader had to guess. What it could not carry over is in the school's `skipped`. */
  readonly notes: readonly string[];
}

/** Each reader is loaded when it is needed, which keeps the first screen and the command's start small. */
const READERS: Record<Format, () => Promise<(text: string) => Project>> = {
  project: async () => (await import('./project/read')).readProject,
  xhstt: async () => (await import('./xhstt/read')).readXhstt,
  fet: async () => (await import('./fet/read')).readFet,
};

const XML_ROOTS = new Map<string, Format>([
  ['HighSchoolTimetableArchive', 'xhstt'],
  ['Instance', 'xhstt'],
  ['fet', 'fet'],
]);

/** The name of the first element, past any declaration and comments. */
function rootName(text: string): string | undefined {
  const markup = /<!--[^]*?(?:-->|$)|<([A-Za-z_][\w.:-]*)(?=[\s/>])/g;
  for (const [, name] of text.matchAll(markup)) if (name) return name;
  return undefined;
}

function formatOf(text: string): Format {
  if (text.startsWith('{')) return 'project';
  if (!text.startsWith('<')) throw new FileError({ code: 'unknownKind' });
  const root = rootName(text);
  if (root === undefined) throw new FileError({ code: 'cutShort' });
  const format = XML_ROOTS.get(root);
  if (!format) throw new FileError({ code: 'unknownKind' });
  return format;
}

/** Opens anything but a sheet, which needs words and a week. `onProgress` gets the share done, from 0 to 1. */
export async function openDocument(bytes: Uint8Array, onProgress?: (share: number) => void): Promise<Opened> {
  checkLimit('fileBytes', bytes.length);
  const text = decodeDocument(bytes);
  if (text.trim() === '') throw new FileError({ code: 'empty' });
  const format = formatOf(text.trimStart());
  const read = await READERS[format]();
  onProgress?.(0.2);
  const project = read(text);
  // Whatever a reader checks on its way, a school past a limit could be saved but never opened again.
  checkSchoolLimits(project.school);
  onProgress?.(1);
  return { project, format, notes: [] };
}

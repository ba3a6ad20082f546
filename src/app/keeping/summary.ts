import type { Parts } from './parts';

/** Enough to recognise a school or a restore point in a list, without reading it. */
export interface Outline {
  readonly name: string;
  readonly teachers: number;
  readonly classes: number;
  readonly lessons: number;
  readonly timetables: number;
}

export interface Summary extends Outline {
  readonly id: string;
  /** New with every save. A tab may only replace the revision that it read or wrote. */
  readonly revision: string;
  readonly savedAt: number;
  /** When it was last saved as a file. */
  readonly copiedAt?: number;
  /** When the oldest change that is in no file was made. */
  readonly uncopiedSince?: number;
}

export interface RestorePoint extends Outline {
  readonly id: string;
  readonly school: string;
  readonly at: number;
  readonly reason: 'automatic' | 'import' | 'repair' | 'restore' | 'named';
  readonly label?: string;
}

export function outlineOf(parts: Parts): Outline {
  const length = (name: string): number => (parts.get(name) as unknown[] | undefined)?.length ?? 0;
  return {
    name: String(parts.get('school.name') ?? ''),
    teachers: length('school.teachers'),
    classes: length('school.classes'),
    lessons: length('school.lessons'),
    timetables: length('timetables'),
  };
}

/** A damaged summary must not hide its school, nor break the list of the others. */
export function readableSummary(id: string, stored: Partial<Summary> | null | undefined): Summary {
  const number = (value: unknown): number => (Number.isSafeInteger(value) ? (value as number) : 0);
  return {
    id,
    name: typeof stored?.name === 'string' ? stored.name : '',
    revision: String(stored?.revision),
    savedAt: number(stored?.savedAt),
    copiedAt: number(stored?.copiedAt) || undefined,
    uncopiedSince: number(stored?.uncopiedSince) || undefined,
    teachers: number(stored?.teachers),
    classes: number(stored?.classes),
    lessons: number(stored?.lessons),
    timetables: number(stored?.timetables),
  };
}

/** `crypto.randomUUID` is missing on a school's plain-HTTP intranet. */
export const randomId = (): string =>
  [...crypto.getRandomValues(new Uint32Array(3))].map((word) => word.toString(36)).join('');

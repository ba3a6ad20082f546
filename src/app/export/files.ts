import type { ExportWords } from '../../formats/export-words';
import type { CalendarOptions } from '../../formats/ics/write';
import type { Messages } from '../../messages/messages';
import { namesOf } from '../../school/names';
import type { Project } from '../../school/project';
import type { Timetable } from '../../school/timetable';
import { safeFileName } from '../ui/download';

/** A file to download. The functions below load their writers only when asked for one. */
export interface Exported {
  /** What follows the school's name in the file's. */
  readonly ending: string;
  readonly content: Uint8Array | string;
  /** What its reader should know. */
  readonly notes?: readonly string[];
}

export type CalendarOwner = NonNullable<CalendarOptions['owner']>;

export async function workbookFile(
  project: Project,
  timetable: Timetable | undefined,
  words: ExportWords,
): Promise<Exported> {
  const { writeXlsx } = await import('../../formats/xlsx/write');
  return {
    ending: timetable ? '.xlsx' : ` ${words.sheetNames.lessons}.xlsx`,
    content: writeXlsx(project, timetable, words),
  };
}

export async function csvFile(
  project: Project,
  timetable: Timetable | undefined,
  words: ExportWords,
): Promise<Exported> {
  const { writeCsv } = await import('../../formats/csv/write');
  return {
    ending: timetable ? '.csv' : ` ${words.sheetNames.lessons}.csv`,
    content: writeCsv(project, timetable, words),
  };
}

export async function webPageFile(
  project: Project,
  timetable: Timetable,
  words: ExportWords,
): Promise<Exported> {
  const { writeHtml } = await import('../../formats/html/write');
  return { ending: '.html', content: writeHtml(project, timetable, words) };
}

export async function calendarFile(
  project: Project,
  timetable: Timetable,
  words: ExportWords,
  owner: CalendarOwner,
): Promise<Exported> {
  const { writeIcs } = await import('../../formats/ics/write');
  const content = writeIcs(project, timetable, words, { now: new Date(), owner });
  return { ending: ` ${namesOf(project.school).of(owner.id)}.ics`, content };
}

/** A folder of teachers and one of classes. Names that would make the same file are numbered. */
export async function calendarsFile(
  project: Project,
  timetable: Timetable,
  words: ExportWords,
  owners: readonly CalendarOwner[],
): Promise<Exported> {
  const [{ zipSync }, { writeIcs }] = await Promise.all([
    import('fflate'),
    import('../../formats/ics/write'),
  ]);
  const now = new Date();
  const taken = new Set<string>();
  const files = owners.map((owner) => {
    const stem = `${words.paper.many[owner.kind]}/${safeFileName(`${namesOf(project.school).of(owner.id)}.ics`).slice(0, -4)}`;
    let path = `${stem}.ics`;
    for (let copy = 2; taken.has(path.toLowerCase()); copy++) path = `${stem} (${copy}).ics`;
    taken.add(path.toLowerCase());
    return [path, writeIcs(project, timetable, words, { now, owner })];
  });
  return { ending: '.zip', content: zipSync(Object.fromEntries(files)) };
}

export async function xhsttFile(
  project: Project,
  timetable: Timetable | undefined,
  { files }: Messages,
): Promise<Exported> {
  const { text, ...about } = (await import('../../formats/xhstt/write')).writeXhstt(
    project,
    timetable ? [timetable] : [],
  );
  return { ending: '.xml', content: text, notes: files.xhsttNotes(about) };
}

export async function fetFile(project: Project, timetable: Timetable | undefined): Promise<Exported> {
  const { writeFet } = await import('../../formats/fet/write');
  return { ending: '.fet', content: writeFet(project, timetable) };
}

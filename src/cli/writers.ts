import { FileError } from '../formats/file-error';
import type { CalendarOptions } from '../formats/ics/write';
import type { Messages } from '../messages/messages';
import type { Project } from '../school/project';
import type { Timetable } from '../school/timetable';

export type Owner = NonNullable<CalendarOptions['owner']>;

export interface Order {
  readonly project: Project;
  /** For the formats that hold one timetable. */
  readonly timetable: Timetable | undefined;
  /** For XHSTT, which holds any number. */
  readonly solutions: readonly Timetable[];
  readonly owner?: Owner;
  readonly messages: Messages;
}

export interface Product {
  readonly content: string | Uint8Array;
  /** What the file's user should know about it. */
  readonly notes?: readonly string[];
}

type Writer = (order: Order) => Promise<Product>;

function required(timetable: Timetable | undefined): Timetable {
  if (!timetable) throw new FileError({ code: 'noTimetable' });
  return timetable;
}

/** By extension. Each writer is loaded only when it is used: the PDF's alone is larger than all the rest. */
export const WRITERS = new Map<string, Writer>(
  Object.entries<Writer>({
    async '.json'({ project }) {
      const { writeProject } = await import('../formats/project/write');
      return { content: writeProject(project) };
    },
    async '.xml'({ project, solutions, messages }) {
      const { writeXhstt } = await import('../formats/xhstt/write');
      const written = writeXhstt(project, solutions);
      return { content: written.text, notes: messages.files.xhsttNotes(written) };
    },
    async '.fet'({ project, timetable }) {
      const { writeFet } = await import('../formats/fet/write');
      return { content: writeFet(project, timetable) };
    },
    async '.csv'({ project, timetable, messages }) {
      const { writeCsv } = await import('../formats/csv/write');
      return { content: writeCsv(project, timetable, messages.exports.words) };
    },
    async '.xlsx'({ project, timetable, messages }) {
      const { writeXlsx } = await import('../formats/xlsx/write');
      return { content: writeXlsx(project, timetable, messages.exports.words) };
    },
    async '.pdf'({ project, timetable, messages: { print } }) {
      const { writePdf } = await import('../formats/pdf/write');
      const { bytes, unsupported } = await writePdf(project, required(timetable), print.paper);
      return { content: bytes, notes: unsupported.length > 0 ? [print.unsupportedScript(unsupported)] : [] };
    },
    async '.ics'({ project, timetable, owner, messages }) {
      const { writeIcs } = await import('../formats/ics/write');
      const { calendarAssumptions } = await import('../formats/ics/assumptions');
      const now = new Date();
      return {
        content: writeIcs(project, required(timetable), messages.exports.words, { now, owner }),
        notes: messages.exports.assumed(calendarAssumptions(project, now)),
      };
    },
    async '.html'({ project, timetable, messages }) {
      const { writeHtml } = await import('../formats/html/write');
      return { content: writeHtml(project, required(timetable), messages.exports.words) };
    },
  }),
);

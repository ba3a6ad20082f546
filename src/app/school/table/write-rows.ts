import { Refusal, type RefusalReason } from '../../../school/edits/refusal';
import type { Project } from '../../../school/project';
import type { Id } from '../../../school/school';
import type { TableModel } from './model';

/** Text for some cells of a row, by column. A row without an id is a new one. */
export interface RowText {
  readonly id?: Id;
  readonly cells: ReadonlyMap<number, string>;
}

/** `row` counts among the rows that were written. */
export interface RefusedCell {
  readonly row: number;
  readonly column: number;
  readonly reason: RefusalReason;
}

export interface Written {
  readonly project: Project;
  readonly refused: readonly RefusedCell[];
}

/** Writes every cell that can be written, and lists the others. */
export function writeRows(
  start: Project,
  { columns, adding }: TableModel,
  rows: readonly RowText[],
): Written {
  let project = start;
  const refused: RefusedCell[] = [];

  rows.forEach(({ id: existing, cells }, row) => {
    function attempt(column: number, write: () => void): void {
      try {
        write();
      } catch (error) {
        if (!(error instanceof Refusal)) throw error;
        refused.push({ row, column, reason: error.reason });
      }
    }
    let id = existing;
    if (id === undefined && adding && [...cells.values()].some((text) => text.trim() !== '')) {
      attempt(adding.column, () => ([project, id] = adding.add(project, cells.get(adding.column) ?? '')));
    }
    if (id === undefined) return;
    const rowId = id;
    const order = (column: number): number => (columns[column].writtenLast ? columns.length : column);
    for (const [column, text] of [...cells].sort(([a], [b]) => order(a) - order(b))) {
      const { write } = columns[column];
      const isThere = existing ? text === columns[column].text(existing) : !text || column === adding?.column;
      if (write && !isThere) attempt(column, () => (project = write(project, rowId, text)));
    }
  });
  return { project, refused };
}

/** For typing: one refused cell refuses the whole edit. */
export function writeAllOrNothing(start: Project, model: TableModel, rows: readonly RowText[]): Project {
  const { project, refused } = writeRows(start, model, rows);
  if (refused.length > 0) throw new Refusal(refused[0].reason);
  return project;
}

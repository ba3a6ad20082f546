import type { ReactNode } from 'react';
import type { Project } from '../../../school/project';
import type { Id } from '../../../school/school';
import type { Edit } from '../apply-edit';

/** The names that a cell offers while the user types. */
export interface Choices {
  names(): readonly string[];
  /** The characters between names, in a cell that holds several. */
  readonly separators?: string;
  /** What a name that is none of these becomes: "New teacher “Maths 2”". */
  describeNew(name: string): string;
}

/** Every cell is text, so typing, pasting, copying, searching and sorting work alike in every column. */
export interface Column {
  readonly header: string;
  /** Its least width in pixels. A column that `grows` shares what is left. */
  readonly width: number;
  readonly grows?: boolean;
  /** How to write in it. */
  readonly hint?: string;
  text(id: Id): string;
  show?(id: Id): ReactNode;
  sortValue?(id: Id): number;
  /** Throws a `Refusal` for text that it cannot take. Absent from a column that is worked out. */
  readonly write?: Edit<[id: Id, text: string]>;
  /** It may copy the row, so it is written after the row's other cells. */
  readonly writtenLast?: boolean;
  readonly choices?: Choices;
}

export interface Adding {
  /** The column without which there is no row. */
  readonly column: number;
  readonly prompt: string;
  add(project: Project, text: string): [project: Project, id: Id];
}

export interface TableModel {
  readonly label: string;
  readonly ids: readonly Id[];
  readonly columns: readonly Column[];
  /** What to do while there are no rows. */
  readonly empty?: string;
  /** The order of the rows is part of the data, so they cannot be sorted. */
  readonly isOrdered?: boolean;
  readonly adding?: Adding;
  readonly remove: Edit<[ids: readonly Id[]]>;
  nameOf(id: Id): string;
  /** Takes over a paste that is more than cells, and says whether it did. */
  claimPaste?(rows: readonly (readonly string[])[], text: string): boolean;
}

import { useMemo, useState } from 'react';
import { wordingFor } from '../../../messages/wording';
import { memoize } from '../../../school/collections';
import { nameKey } from '../../../school/edits/records';
import type { Id } from '../../../school/school';
import { useLanguage } from '../../store/preferences';
import type { TableModel } from './model';

export interface Sort {
  readonly column: number;
  readonly descending: boolean;
}

interface View {
  readonly search: string;
  readonly sort?: Sort;
  /** Each row's place when the view was chosen; null for one that the search left out. */
  readonly places?: ReadonlyMap<Id, number | null>;
}

export interface Rows extends Pick<View, 'search' | 'sort'> {
  readonly ids: readonly Id[];
  setSearch(search: string): void;
  /** Ascending, then descending, then as entered. */
  sortBy(column: number): void;
}

type Compare = (a: string, b: string) => number;

const searchable = memoize(({ ids, columns }: TableModel) =>
  ids.map((id) => `${columns.map((column) => nameKey(column.text(id))).join(' | ')} `),
);

/** "Maths 1" finds that teacher's rows alone if there are any, and only then rows with "maths" and "1" apart. */
function found(model: TableModel, wanted: string): Id[] {
  const rows = searchable(model);
  const having = (parts: string[]): Id[] =>
    model.ids.filter((_, index) => parts.every((part) => rows[index].includes(part)));
  const asName = /\d$/.test(wanted) ? having([`${wanted} `]) : [];
  return asName.length > 0 ? asName : having(wanted.split(' '));
}

function viewOf(model: TableModel, compare: Compare, search: string, sort?: Sort): View {
  const { ids, columns } = model;
  const wanted = nameKey(search);
  if (wanted === '' && !sort) return { search };
  const shown = wanted === '' ? [...ids] : found(model, wanted);
  if (sort) {
    const { text, sortValue } = columns[sort.column];
    const texts = new Map(shown.map((id) => [id, text(id)]));
    const ascending: Compare = (a, b) =>
      sortValue ? sortValue(a) - sortValue(b) : compare(texts.get(a) ?? '', texts.get(b) ?? '');
    shown.sort((a, b) => (sort.descending ? ascending(b, a) : ascending(a, b)));
  }
  const places = new Map<Id, number | null>(ids.map((id) => [id, null]));
  shown.forEach((id, place) => places.set(id, place));
  return { search, sort, places };
}

/** Searching and sorting act once, as in a spreadsheet: a row never jumps away or vanishes while it is edited. */
export function useRows(model: TableModel, firstSearch = ''): Rows {
  const { collate: compare } = wordingFor(useLanguage());
  const [{ search, sort, places }, setView] = useState(() => viewOf(model, compare, firstSearch));
  const ids = useMemo(() => {
    if (!places) return model.ids;
    const placeOf = (id: Id): number => places.get(id) ?? places.size;
    return model.ids.filter((id) => places.get(id) !== null).sort((a, b) => placeOf(a) - placeOf(b));
  }, [model.ids, places]);

  function sortBy(column: number): void {
    const next = sort?.column !== column ? { column, descending: false } : { column, descending: true };
    setView(viewOf(model, compare, search, sort?.column === column && sort.descending ? undefined : next));
  }
  return { ids, search, sort, sortBy, setSearch: (text) => setView(viewOf(model, compare, text, sort)) };
}

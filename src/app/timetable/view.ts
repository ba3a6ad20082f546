import { useMemo } from 'react';
import type { Owner, OwnerKind } from '../../formats/paper/week-cells';
import type { School } from '../../school/school';
import { ownerKinds, ownersOf } from '../grid/owners';
import { useLanguage } from '../store/preferences';
import { setQuery, useRoute } from '../store/route';

export const PANELS = ['faults', 'teachers', 'changes'] as const;

export type Panel = (typeof PANELS)[number];

/** What the screen shows. All of it is in the address, so Back and reload keep it. */
export interface View {
  /** The whole school on one sheet, whose rows are of the owner's kind. */
  readonly isSheet: boolean;
  readonly owner: Owner;
  /** False where the owner is merely the first of its kind. */
  readonly isChosen: boolean;
  readonly panel?: Panel;
  /** The key of one fault, or of a kind of them. */
  readonly fault?: string;
  /** The timetable that changes are listed against, when not the published one. */
  readonly since?: string;
}

export function useView(school: School): View | undefined {
  const { query } = useRoute();
  const language = useLanguage();
  const isSheet = query.get('view') === 'school';
  const kinds = ownerKinds(school);
  const wanted = isSheet ? (query.get('rows') ?? 'teacher') : query.get('view');
  const kind = kinds.find((each) => each === wanted) ?? kinds.at(0);
  const id = query.get('id');
  const owner = useMemo(() => {
    if (!kind) return undefined;
    const owners = ownersOf(school, kind, language);
    return owners.find((each) => each.id === id) ?? owners[0];
  }, [school, kind, id, language]);
  const fault = query.get('fault') ?? undefined;
  // The sheet needs the width, so there the panel opens only when it is asked for.
  const panel = fault ? 'faults' : (query.get('panel') ?? (isSheet ? 'none' : 'faults'));
  return (
    owner && {
      isSheet,
      owner,
      isChosen: owner.id === id,
      panel: PANELS.find((each) => each === panel),
      fault,
      since: query.get('since') ?? undefined,
    }
  );
}

/** The part of the address that shows an owner: in a week of their own, or as a row of the sheet. */
export function ownerQuery({ kind, id }: Owner, isSheet: boolean): Record<string, string | undefined> {
  return isSheet ? { view: 'school', rows: kind, id } : { view: kind, rows: undefined, id };
}

export const showOwner = (owner: Owner, isSheet: boolean): void =>
  setQuery(ownerQuery(owner, isSheet), { replace: false });

export const showView = (view: OwnerKind | 'school', rows?: OwnerKind): void =>
  setQuery({ view, rows, id: undefined, fault: undefined }, { replace: false });

export const showPanel = (panel: Panel | undefined): void =>
  setQuery({ panel: panel ?? 'none', fault: undefined });

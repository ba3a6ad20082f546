import { useMemo, useState } from 'react';
import type { Owner } from '../../formats/paper/week-cells';
import type { School } from '../../school/school';
import { ownerKinds, ownersOf } from '../grid/owners';
import { useLanguage } from '../store/preferences';

/** Whose week to show: the user's choice, or else the school's first class. */
export function useOwner(school: School): [Owner | undefined, (owner: Owner) => void] {
  const language = useLanguage();
  const [chosen, choose] = useState<Owner>();
  const first = useMemo(() => {
    const kind = ownerKinds(school).at(0);
    return kind && { kind, id: ownersOf(school, kind, language)[0].id };
  }, [school, language]);
  return [chosen ?? first, choose];
}

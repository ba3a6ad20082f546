import { useEffect, useMemo } from 'react';
import type { FaultGroup, Finding } from '../../review/findings';
import { ownerOfParty } from '../grid/owners';
import { useSchool } from '../store/project';
import { setQuery } from '../store/route';
import { ownerQuery, type View } from './view';

interface ChosenFaults {
  /** The fault that the address names, or all of the kind that it names. */
  readonly chosen: readonly Finding[];
  /** The one of them that the week in view shows. */
  readonly open?: Finding;
}

/** A link may name only a fault. The week that shows it then joins the address, and stays when it is fixed. */
export function useChosenFaults(view: View, groups: readonly FaultGroup[]): ChosenFaults {
  const school = useSchool();
  const { fault, isChosen, isSheet } = view;
  const chosen = useMemo(
    () => groups.flatMap((group) => group.faults.filter(({ key }) => group.key === fault || key === fault)),
    [groups, fault],
  );
  useEffect(() => {
    const owner = !isChosen && chosen.length > 0 && ownerOfParty(school, chosen[0].party);
    if (owner) setQuery(ownerQuery(owner, isSheet));
  }, [school, chosen, isChosen, isSheet]);
  const inView = chosen.find(({ party }) => ownerOfParty(school, party)?.id === view.owner.id);
  return { chosen, open: chosen.length === 1 ? chosen[0] : inView };
}

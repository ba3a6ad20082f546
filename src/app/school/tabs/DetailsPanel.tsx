import { useDeferredValue, useMemo, useState, type ReactNode } from 'react';
import { useMessages } from '../../store/preferences';
import { HeldSchool, useSchool } from '../../store/project';

/** The panel beside a table. It catches up after a key has been drawn, unless it is itself being used. */
export function DetailsPanel({ children }: { children: ReactNode }): ReactNode {
  const words = useMessages().school;
  const school = useSchool();
  const [isInUse, setInUse] = useState(false);
  // The two lag together, or the panel would look for a deleted row in the new school.
  const latest = useMemo(() => ({ school, children }), [school, children]);
  const lagging = useDeferredValue(latest);
  const shown = isInUse ? latest : lagging;
  return (
    <aside
      aria-label={words.details}
      onFocus={() => setInUse(true)}
      onBlur={() => setInUse(false)}
      className="card flex shrink-0 flex-col gap-3 overflow-y-auto p-3 max-lg:h-2/5 lg:w-80"
    >
      <HeldSchool value={shown.school}>{shown.children}</HeldSchool>
    </aside>
  );
}

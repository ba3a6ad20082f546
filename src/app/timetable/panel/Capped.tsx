import { useState, type ReactNode } from 'react';
import { useMessages } from '../../store/preferences';

interface Props<T> {
  readonly items: readonly T[];
  /** Shown however far down the list it is. */
  readonly pinned?: (item: T) => boolean;
  readonly children: (item: T) => ReactNode;
}

const SHOWN_AT_FIRST = 30;

/** A large school's lists run to thousands, and few read past their start. */
export function Capped<T>({ items, pinned, children }: Props<T>): ReactNode {
  const words = useMessages().timetable;
  const [showsAll, setShowsAll] = useState(false);
  const shown = items.filter((item, index) => showsAll || index < SHOWN_AT_FIRST || pinned?.(item));
  return (
    <>
      {shown.map(children)}
      {shown.length < items.length && (
        <button type="button" className="link m-2 self-start text-xs" onClick={() => setShowsAll(true)}>
          {words.showAll(items.length)}
        </button>
      )}
    </>
  );
}

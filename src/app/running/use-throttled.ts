import { useEffect, useEffectEvent, useRef, useState } from 'react';
import { flushSync } from 'react-dom';

/** Often enough to look alive, seldom enough to be read. */
export const LIVE_GRID_MS = 400;
export const LIVE_CHART_MS = 120;

/** Follows `value` at most once in `ms`, and always ends on its last state. */
export function useThrottled<T>(value: T, ms: number): T {
  const [shown, setShown] = useState(value);
  const shownAt = useRef(-Infinity);
  const catchUp = useEffectEvent(() => {
    shownAt.current = performance.now();
    // Drawn now, in a task of its own. React would gather several live views into one long task.
    flushSync(() => setShown(value));
  });
  // A newer value must not restart the wait, or a busy stream would never be shown.
  const isBehind = value !== shown;
  useEffect(() => {
    if (!isBehind) return;
    const timer = setTimeout(catchUp, Math.max(0, shownAt.current + ms - performance.now()));
    return () => clearTimeout(timer);
  }, [isBehind, shown, ms]);
  return shown;
}

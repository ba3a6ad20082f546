import { startTransition, useEffect, useRef, useState } from 'react';

/** Often enough to look alive, seldom enough to be read. */
export const LIVE_GRID_MS = 400;
export const LIVE_CHART_MS = 120;

/** Follows `value` at most once in `ms`, and always ends on its last state. What it redraws yields to input. */
export function useThrottled<T>(value: T, ms: number): T {
  const [shown, setShown] = useState(value);
  const shownAt = useRef(-Infinity);
  useEffect(() => {
    if (value === shown) return;
    const timer = setTimeout(
      () => {
        shownAt.current = performance.now();
        startTransition(() => setShown(value));
      },
      Math.max(0, shownAt.current + ms - performance.now()),
    );
    return () => clearTimeout(timer);
  }, [value, shown, ms]);
  return shown;
}

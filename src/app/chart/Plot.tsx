import { useEffect, useEffectEvent, useRef, type ReactNode } from 'react';
import { useIsDark } from '../store/preferences';
import type { Drawing } from './drawing';
import { Plotter, type Size } from './plotter';

const sizeOf = (element: HTMLElement): Size => ({ width: element.clientWidth, height: element.clientHeight });

/** Fills the nearest positioned box around it. */
export function Plot({ drawing, label }: { drawing: Drawing; label: string }): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  const plotter = useRef<Plotter>(null);
  const isDark = useIsDark();
  const structure = JSON.stringify([drawing.x.label, drawing.y.label, drawing.lines.map(({ pen }) => pen)]);
  const begin = useEffectEvent((element: HTMLElement) => new Plotter(drawing, sizeOf(element), element));

  useEffect(() => {
    const element = box.current;
    if (!element) return;
    // The observer also reports the first size, and does so without forcing a layout.
    const observer = new ResizeObserver(() => {
      if (plotter.current) plotter.current.resize(sizeOf(element));
      else plotter.current = begin(element);
    });
    observer.observe(element);
    return () => {
      observer.disconnect();
      plotter.current?.destroy();
      plotter.current = null;
    };
  }, [structure, isDark]);

  useEffect(() => plotter.current?.show(drawing), [drawing]);

  return <div ref={box} role="img" aria-label={label} className="absolute inset-0 overflow-hidden" />;
}

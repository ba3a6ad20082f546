import { useLayoutEffect, useRef, type ComponentProps, type ReactNode } from 'react';
import { cx } from '../../ui/cx';

const GAP = 2;

/** Floats under its cell, or over it near the window's foot. It is fixed so that the table cannot clip it. */
export function Beneath({ className, ...props }: ComponentProps<'div'>): ReactNode {
  const box = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    function place(): void {
      const cell = box.current?.parentElement?.getBoundingClientRect();
      if (!box.current || !cell) return;
      const { style, offsetHeight, offsetWidth } = box.current;
      const fits = cell.bottom + offsetHeight + GAP < innerHeight;
      style.top = `${fits ? cell.bottom + GAP : cell.top - offsetHeight - GAP}px`;
      style.left = `${Math.min(cell.left, innerWidth - offsetWidth - GAP)}px`;
    }
    place();
    addEventListener('scroll', place, true);
    return () => removeEventListener('scroll', place, true);
  });
  return (
    <div
      {...props}
      ref={box}
      onMouseDown={(event) => {
        event.preventDefault();
        event.stopPropagation();
      }}
      className={cx('floating fixed w-max max-w-sm min-w-48 whitespace-normal', className)}
    />
  );
}

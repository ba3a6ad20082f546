import type { ReactNode } from 'react';
import type { CoTeachingKind } from '../../../school/edits/co-teachings';
import { cx } from '../../ui/cx';

interface RoomProps {
  readonly x: number;
  readonly width: number;
  readonly teachers: number;
  /** One letter a pupil: `a` and `b` are two classes, told apart by shape as well as colour. */
  readonly pupils: string;
}

/** `count` places spread evenly over a room's width. */
const across = (width: number, count: number, index: number): number => (width * (index + 1)) / (count + 1);

function Room({ x, width, teachers, pupils }: RoomProps): ReactNode {
  const perRow = pupils.length / 2;
  return (
    <g transform={`translate(${x} 1)`}>
      <rect width={width} height={62} rx={6} className="fill-surface stroke-edge" />
      {Array.from({ length: teachers }, (_, index) => (
        <g key={index} transform={`translate(${across(width, teachers, index)} 12)`} className="fill-ink">
          <circle r={4.5} />
          <path d="M-8 15a8 8 0 0 1 16 0z" />
        </g>
      ))}
      {[...pupils].map((pupil, index) => {
        const [left, top] = [across(width, perRow, index % perRow), 38 + 13 * Math.floor(index / perRow)];
        return pupil === 'a' ? (
          <circle key={index} cx={left} cy={top} r={4} className="fill-accent" />
        ) : (
          <rect key={index} x={left - 3.5} y={top - 3.5} width={7} height={7} className="fill-wish" />
        );
      })}
    </g>
  );
}

const ROOMS: Record<CoTeachingKind, readonly RoomProps[]> = {
  team: [{ x: 14, width: 92, teachers: 2, pupils: 'aaaaaaaaaaaa' }],
  split: [
    { x: 1, width: 56, teachers: 1, pupils: 'aaaaaa' },
    { x: 63, width: 56, teachers: 1, pupils: 'aaaaaa' },
  ],
  joined: [
    { x: 1, width: 56, teachers: 1, pupils: 'ababbaba' },
    { x: 63, width: 56, teachers: 1, pupils: 'babaabab' },
  ],
};

export function KindPicture({ kind, className }: { kind: CoTeachingKind; className?: string }): ReactNode {
  return (
    <svg viewBox="0 0 120 64" aria-hidden className={cx('shrink-0', className)}>
      {ROOMS[kind].map((room) => (
        <Room key={room.x} {...room} />
      ))}
    </svg>
  );
}

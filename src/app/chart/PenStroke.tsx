import type { ReactNode } from 'react';
import type { Pen } from './pens';

export function PenStroke({ pen }: { pen: Pen }): ReactNode {
  return (
    <svg aria-hidden width={26} height={4} className="shrink-0">
      <path
        d="M0 2H26"
        stroke={`var(${pen.colour})`}
        strokeWidth={2.5}
        strokeDasharray={pen.dash.join(' ')}
      />
    </svg>
  );
}

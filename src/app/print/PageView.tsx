import { memo, type ReactElement } from 'react';
import { runsRightToLeft } from '../../formats/paper/direction';
import type { Mark, Page, Size } from '../../formats/paper/page';
import { PAPER_FONTS, weightOf } from './paper-font';
import './paper.css';

function drawMark(mark: Mark, key: number): ReactElement {
  const { x, y } = mark;
  if (mark.kind === 'text') {
    // Anchored at its middle, a run stays in its place whichever way it reads.
    return (
      <text
        key={key}
        x={x + mark.width / 2}
        y={y}
        fontSize={mark.size}
        fontWeight={weightOf(mark.bold)}
        fill={mark.colour}
        direction={runsRightToLeft(mark.text) ? 'rtl' : undefined}
      >
        {mark.text}
      </text>
    );
  }
  const stroke = { stroke: mark.stroke?.colour, strokeWidth: mark.stroke?.width };
  if (mark.kind === 'line') return <line key={key} x1={x} y1={y} x2={mark.toX} y2={mark.toY} {...stroke} />;
  const { width, height, radius, fill = 'none' } = mark;
  return <rect key={key} x={x} y={y} width={width} height={height} rx={radius} fill={fill} {...stroke} />;
}

/** One page of a printout, for the preview and for the printer alike. */
export const PageView = memo(function PageView({ page, size }: { page: Page; size: Size }): ReactElement {
  return (
    <svg
      className="paper-page"
      role="img"
      aria-label={page.title}
      viewBox={`0 0 ${size.width} ${size.height}`}
      fontFamily={PAPER_FONTS}
      textAnchor="middle"
    >
      {page.marks().map(drawMark)}
    </svg>
  );
});

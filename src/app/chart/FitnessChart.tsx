import { useMemo, useState, type ReactNode } from 'react';
import type { Budget } from '../../school/comparison';
import { useMessages } from '../store/preferences';
import { SegmentedControl } from '../ui/SegmentedControl';
import { Chart } from './Chart';
import { drawCurves, figuresOf, type Curve } from './curves';

interface Props {
  readonly curves: readonly Curve[];
  readonly subject: string;
  /** Without generations or a word on the scales, which would only puzzle a secretary. */
  readonly plain?: boolean;
  readonly className?: string;
}

const UNITS = ['seconds', 'generations'] as const;

export function FitnessChart({ curves, subject, plain, className }: Props): ReactNode {
  const messages = useMessages();
  const words = messages.build.chart;
  const [chosen, setAgainst] = useState<Budget['unit']>('seconds');
  const against = plain ? 'seconds' : chosen;
  const drawing = useMemo(() => drawCurves(curves, against, messages), [curves, against, messages]);
  const figures = useMemo(() => figuresOf(curves, messages), [curves, messages]);
  const controls = useMemo(
    () =>
      !plain && (
        <SegmentedControl
          label={words.against}
          options={UNITS.map((id) => ({ id, label: words[id] }))}
          value={against}
          onChange={setAgainst}
        />
      ),
    [plain, words, against],
  );
  return (
    <Chart
      title={words.title}
      caption={plain ? words.caption : `${words.caption} ${words.scales}`}
      {...{ subject, drawing, figures, controls, className }}
    />
  );
}

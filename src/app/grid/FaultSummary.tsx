import { CircleAlert, CircleCheck, TriangleAlert } from 'lucide-react';
import { Fragment, useMemo, type ReactNode } from 'react';
import type { Fault } from '../../review/fault';
import { summarise } from '../../review/findings';
import type { School } from '../../school/school';
import { useMessages } from '../store/preferences';
import { href } from '../store/route';
import { cx } from '../ui/cx';

interface Props {
  readonly school: School;
  readonly faults: readonly Fault[];
  /** The links open the current timetable, so the summary of any other has none. */
  readonly linked?: boolean;
  /** More of the Timetable screen's address, for the links to keep. */
  readonly query?: Readonly<Record<string, string | undefined>>;
  readonly className?: string;
}

const TEXT = {
  good: 'font-medium text-good',
  must: 'font-medium text-must decoration-must/40',
  wish: 'text-ink decoration-ink/30',
  unchecked: 'font-medium text-wish',
};

/** The result in plain words. Each count leads to its cells. */
export function FaultSummary({ school, faults, linked = true, query, className }: Props): ReactNode {
  const words = useMessages().faults;
  const parts = useMemo(() => words.summaryParts(summarise(school, faults), school), [words, school, faults]);
  const has = (tone: string): boolean => parts.some((part) => part.tone === tone);
  const [Icon, colour] = has('must')
    ? [CircleAlert, 'text-must']
    : has('unchecked')
      ? [TriangleAlert, 'text-wish']
      : [CircleCheck, 'text-good'];
  return (
    <p className={className}>
      <Icon size="1.1em" className={cx('mr-1.5 inline align-[-0.18em]', colour)} />
      {parts.map(({ text, tone, group }, index) => (
        <Fragment key={index}>
          {index > 0 && <span className="px-0.5 text-muted"> · </span>}
          {group && linked ? (
            <a
              href={href('timetable', { ...query, fault: group.key })}
              className={cx('link inline-block', TEXT[tone])}
            >
              {text}
            </a>
          ) : (
            <span className={cx('inline-block', TEXT[tone])}>{text}</span>
          )}
        </Fragment>
      ))}
    </p>
  );
}

import { ArrowRight, Printer, Timer } from 'lucide-react';
import { useEffect, useMemo, useRef, type ReactNode } from 'react';
import { review } from '../../review/review';
import { DEFAULT_SECONDS, type RunRequest, type RunResult } from '../../runs/request';
import { fingerprintOf } from '../../school/comparisons';
import type { Timetable } from '../../school/timetable';
import { FaultSummary } from '../grid/FaultSummary';
import { useMessages } from '../store/preferences';
import { useSchool } from '../store/project';
import { href } from '../store/route';
import { Button, LinkButton } from '../ui/Button';
import { ResultFigures } from './ResultFigures';
import { MOST_SECONDS } from './settings';
import { startBuild } from './start-build';

interface Props {
  readonly request: RunRequest;
  readonly result: RunResult;
  /** The current timetable, which is still as the run left it. */
  readonly timetable: Timetable;
}

/** How many times longer the search after a failed one lasts. */
const LONGER = 6;

export function ResultCard({ request, result, timetable }: Props): ReactNode {
  const words = useMessages().build.result;
  const school = useSchool();
  const reviewed = useMemo(() => review(school, timetable.placements), [school, timetable]);
  const changed = school !== request.school && fingerprintOf(school) !== fingerprintOf(request.school);
  const valid = reviewed.hard === 0;
  const outdated = changed && !valid;
  const ready = school.skipped.length > 0 ? words.readyInPart : words.ready;
  const longer = Math.min(MOST_SECONDS, LONGER * (request.seconds ?? DEFAULT_SECONDS));
  const notes = [
    outdated && words.outdatedHint,
    result.ending === 'optimal' && !changed && words.optimal,
    result.ending === 'stopped' && words.stopped,
    words.savedAs(timetable.name),
    valid && reviewed.count > 0 && result.ending !== 'optimal' && words.improvable,
  ];

  // The buttons of the run are gone. Taking their focus also makes a screen reader say the result.
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    if (document.activeElement === document.body) heading.current?.focus();
  }, []);

  return (
    <section aria-label={words.label} className="card flex flex-col gap-3 px-5 py-4">
      <div className="flex flex-wrap items-start gap-x-6 gap-y-3">
        <div className="flex min-w-72 flex-1 flex-col gap-1">
          <h2 ref={heading} tabIndex={-1} className="text-lg font-semibold tracking-tight outline-none">
            {valid ? ready : outdated ? words.outdated : words.invalid}
          </h2>
          <FaultSummary school={school} faults={reviewed.faults} className="text-base" />
          <p className="text-muted">{notes.filter(Boolean).join(' ')}</p>
        </div>
        <div className="flex flex-wrap gap-2">
          {valid && (
            <LinkButton icon={Printer} href={href('print')}>
              {words.print}
            </LinkButton>
          )}
          {!valid && !outdated && (
            <Button icon={Timer} onPress={() => void startBuild({ method: 'auto', seconds: longer })}>
              {words.longer(longer)}
            </Button>
          )}
          <LinkButton variant="primary" icon={ArrowRight} href={href('timetable')}>
            {words.open}
          </LinkButton>
        </div>
      </div>
      <ResultFigures request={request} result={result} review={reviewed} />
    </section>
  );
}

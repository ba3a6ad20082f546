import { SearchCheck } from 'lucide-react';
import type { ReactNode } from 'react';
import type { CauseOutcome } from '../../runs/find-cause';
import type { Conflict } from '../../runs/request';
import { namesOf } from '../../school/names';
import type { School } from '../../school/school';
import type { Placement } from '../../school/timetable';
import { addTimetable } from '../../school/timetables/versions';
import { useMessages } from '../store/preferences';
import { editProject, useSchool } from '../store/project';
import { href, navigate } from '../store/route';
import { Banner } from '../ui/Banner';
import { Button } from '../ui/Button';
import { ProgressBar } from '../ui/ProgressBar';
import { cancelCauseSearch, startCauseSearch, useCauseSearch } from './cause-search';
import { CauseReport } from './CauseReport';
import { PlaceLinks } from './PlaceLinks';
import { useDiagnosis } from './useDiagnosis';

const MOST_SHOWN = 6;

function ConflictList({ conflicts }: { readonly conflicts: readonly Conflict[] }): ReactNode {
  const { diagnosis } = useMessages();
  const school = useSchool();
  return (
    <ul className="flex flex-col gap-1.5">
      {conflicts.slice(0, MOST_SHOWN).map((conflict, index) => (
        <li key={index} className="flex items-baseline gap-3">
          <span className="w-9 shrink-0 text-right text-muted tabular-nums">
            {diagnosis.share(conflict.share)}
          </span>
          <p className="min-w-0">
            <span className="mr-3">{diagnosis.conflict(conflict, school, namesOf(school))}</span>
            <PlaceLinks
              school={school}
              parties={[conflict.party]}
              rules={conflict.rule ? [conflict.rule] : []}
            />
          </p>
        </li>
      ))}
    </ul>
  );
}

function Outcome({
  outcome,
  school,
}: {
  readonly outcome: CauseOutcome;
  readonly school: School;
}): ReactNode {
  const words = useMessages().diagnosis.cause;
  function adopt(placements: readonly Placement[]): void {
    editProject((project) => addTimetable(project, { name: words.timetableName, placements }));
    navigate(href('timetable'));
  }
  switch (outcome.ending) {
    case 'found':
      return <CauseReport school={school} cause={outcome.cause} />;
    case 'solved':
      return (
        <Banner tone="good" actions={<Button onPress={() => adopt(outcome.placements)}>{words.use}</Button>}>
          {words.solved}
        </Banner>
      );
    case 'unclear':
      return <Banner>{words.unclear}</Banner>;
    case 'crashed':
      return <Banner tone="must">{words.crashed(outcome.error ?? '')}</Banner>;
    case 'cancelled':
      return null;
  }
}

/** For a search that ended without a valid timetable. Where there is a proof, that says it better. */
export function FailedSearch({ conflicts }: { readonly conflicts: readonly Conflict[] }): ReactNode {
  const { diagnosis, shell } = useMessages();
  const found = useDiagnosis();
  const search = useCauseSearch(conflicts);
  if (!found || found.proofs.length > 0) return null;
  const isRunning = search !== undefined && !search.outcome;
  return (
    <section aria-label={diagnosis.stuck} className="card flex flex-col gap-3 px-5 py-4">
      <div>
        <h2 className="font-semibold">{diagnosis.stuck}</h2>
        <p className="text-muted">{diagnosis.stuckMeaning}</p>
      </div>
      <ConflictList conflicts={conflicts} />
      <div className="flex flex-wrap items-center gap-3 border-t pt-3">
        <Button
          icon={isRunning ? undefined : SearchCheck}
          onPress={isRunning ? cancelCauseSearch : () => startCauseSearch(conflicts)}
        >
          {isRunning ? shell.cancel : diagnosis.cause.find}
        </Button>
        {isRunning && (
          <ProgressBar label={diagnosis.cause.find} value={search.progress?.done} className="w-48" />
        )}
        <p className="min-w-0 flex-1 basis-64 text-muted">
          {isRunning
            ? diagnosis.cause.narrowing(search.progress?.lessonsLeft ?? search.school.lessons.length)
            : diagnosis.cause.offer}
        </p>
      </div>
      {search?.outcome && <Outcome outcome={search.outcome} school={search.school} />}
    </section>
  );
}

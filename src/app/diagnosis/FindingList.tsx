import { useState, type ReactNode } from 'react';
import type { Proof, Warning } from '../../review/diagnosis/proof';
import { namesOf } from '../../school/names';
import type { PartyRef } from '../../school/parties';
import type { School } from '../../school/school';
import { useMessages } from '../store/preferences';
import { href } from '../store/route';
import { Button } from '../ui/Button';
import { PlaceLinks } from './PlaceLinks';

const FIRST_SHOWN = 2;
const MORE_SHOWN = 50;

function partiesIn(finding: Proof | Warning): PartyRef[] {
  if (finding.code === 'tooFewDays') {
    return [finding.party, ...finding.teachers.map((id): PartyRef => ({ kind: 'teacher', id }))];
  }
  if (finding.code === 'entangled') return finding.lessons.map((id) => ({ kind: 'lessons', id }));
  if (finding.code === 'tooFewTeachers') return finding.classes.map((id) => ({ kind: 'class', id }));
  return [finding.party, ...('limitedBy' in finding ? finding.limitedBy : [])];
}

function timetableOf(finding: Proof | Warning): string | undefined {
  if (finding.code === 'locked') return href('timetable', { fault: finding.fault.key });
  return 'withLocks' in finding ? href('timetable') : undefined;
}

interface Props {
  readonly school: School;
  readonly findings: readonly (Proof | Warning)[];
}

export function FindingList({ school, findings }: Props): ReactNode {
  const { diagnosis } = useMessages();
  const [shown, setShown] = useState(FIRST_SHOWN);
  const hidden = findings.length - shown;
  return (
    <div className="max-h-52 overflow-y-auto">
      <ul className="flex flex-col gap-2 py-1">
        {findings.slice(0, shown).map((finding, index) => {
          const { problem, remedy } = diagnosis.describe(finding, school, namesOf(school));
          return (
            <li key={index} className="max-w-5xl">
              <p>{problem}</p>
              <p>
                <span className="mr-3 text-muted">{remedy}</span>
                <PlaceLinks
                  school={school}
                  parties={partiesIn(finding)}
                  rules={'rules' in finding ? finding.rules.map(({ id }) => id) : []}
                  timetable={timetableOf(finding)}
                />
              </p>
            </li>
          );
        })}
      </ul>
      {hidden > 0 && (
        <Button size="sm" className="my-1" onPress={() => setShown(shown + MORE_SHOWN)}>
          {diagnosis.showMore(Math.min(hidden, MORE_SHOWN))}
        </Button>
      )}
    </div>
  );
}

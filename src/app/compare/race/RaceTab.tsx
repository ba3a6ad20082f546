import { useMemo, type ReactNode } from 'react';
import { describeSetup, entrantNames } from '../../../messages/comparison-text';
import type { Comparison } from '../../../school/comparison';
import { withPaperWishes } from '../../../school/paper';
import { OwnerPicker } from '../../grid/OwnerPicker';
import { useOwner } from '../../running/use-owner';
import { useMessages } from '../../store/preferences';
import { useSchool } from '../../store/project';
import { href } from '../../store/route';
import { CsvButtons } from '../CsvButtons';
import { useDraft } from '../draft';
import { Notices } from '../Notices';
import { RunList } from '../RunList';
import { useShown } from '../session';
import { SessionBar } from '../SessionBar';
import { SetupBar } from '../SetupBar';
import { LaneCard } from './LaneCard';
import { raceVerdict } from './race-verdict';
import { RaceChart } from './RaceChart';

function Verdict({ race, names }: { race: Comparison; names: readonly string[] }): ReactNode {
  const messages = useMessages();
  const words = messages.compare.race;
  const isWhole = race.runs.length === names.length && !race.runs.some((run) => run.cutShort);
  return (
    <>
      <p className="text-base font-semibold">{raceVerdict(race.runs, names, messages)}</p>
      <p className="text-muted">
        {isWhole ? words.luck : words.cutShort}{' '}
        <a className="link" href={href('compare/many')}>
          {words.toMany}
        </a>
      </p>
    </>
  );
}

export function RaceTab(): ReactNode {
  const messages = useMessages();
  const words = messages.compare.race;
  const { comparison: race, underWay } = useShown('race');
  const planned = useDraft((draft) => draft.entrants);
  const entrants = race?.setup.entrants ?? planned;
  const names = useMemo(() => entrantNames(entrants, messages), [entrants, messages]);
  const open = useSchool();
  const byPaper = race?.setup.fitness === 'paper';
  const school = useMemo(() => (byPaper ? withPaperWishes(open) : open), [open, byPaper]);
  const [owner, setOwner] = useOwner(school);
  const ended = race && !underWay && race.runs.length > 0 ? race : undefined;
  return (
    <>
      {underWay ? <SessionBar /> : <SetupBar kind="race" label={race ? words.again : words.start} />}
      {race && <Notices comparison={race} />}
      {race && (
        <div className="flex min-h-11 flex-wrap items-center gap-x-6 gap-y-2">
          <div role="status" className="min-w-80 flex-1">
            {ended ? (
              <Verdict race={ended} names={names} />
            ) : (
              underWay && <p className="text-muted">{words.invitation}</p>
            )}
          </div>
          {owner && <OwnerPicker school={school} owner={owner} onChange={setOwner} />}
        </div>
      )}
      <div className="grid grid-cols-1 gap-4 lg:grid-cols-[2fr_3fr]">
        <RaceChart key={race?.id} race={race} names={names} />
        <div className="grid gap-4 sm:grid-cols-2">
          {entrants.map((entrant, index) => (
            <LaneCard
              key={`${race?.id} ${index}`}
              name={names[index]}
              {...{ school, owner, index, entrant, race }}
            />
          ))}
        </div>
      </div>
      {ended && (
        <>
          <RunList comparison={ended} />
          <div className="flex flex-wrap items-center gap-2">
            <p className="mr-auto text-muted">{describeSetup(ended.setup, messages)}</p>
            <CsvButtons comparison={ended} />
          </div>
        </>
      )}
    </>
  );
}

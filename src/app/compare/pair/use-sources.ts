import { useMemo } from 'react';
import { entrantNames } from '../../../messages/comparison-text';
import type { Placement } from '../../../school/timetable';
import { chooseTimetable } from '../../../school/timetables/versions';
import { useMessages } from '../../store/preferences';
import { useProject } from '../../store/project';
import { adopt, adoptRun } from '../adopt';
import { runKey, useRepeats } from '../repeats';

/** A timetable that can be put beside another. */
export interface Source {
  readonly id: string;
  readonly label: string;
  readonly description?: string;
  readonly placements: readonly Placement[];
  readonly adopt: () => void;
}

/** The runs whose timetables are at hand, the latest comparison's first, and then the school's own timetables. */
export function useSources(): Source[] {
  const messages = useMessages();
  const { comparisons, timetables } = useProject();
  const repeats = useRepeats((state) => state.repeats);
  return useMemo(() => {
    const { timetables: words, saved } = messages.compare;
    const ofRuns = (comparisons ?? []).toReversed().flatMap((comparison) => {
      const names = entrantNames(comparison.setup.entrants, messages);
      return comparison.runs.flatMap((run): Source | [] => {
        const id = runKey(comparison, run);
        const best = comparison.best.find((each) => runKey(comparison, each) === id);
        const repeat = repeats.get(id);
        const placements =
          best?.placements ?? (repeat && 'placements' in repeat ? repeat.placements : undefined);
        if (!placements) return [];
        return {
          id,
          label: words.ofRun(names[run.entrant], run.seed),
          description: `${words.sources[best ? comparison.kind : 'repeat']} · ${saved.date(comparison.date)}`,
          placements,
          adopt: () => adoptRun(comparison, run, placements),
        };
      });
    });
    const own = timetables.toReversed().map(({ id, name, placements }) => ({
      id,
      label: name,
      placements,
      adopt: () => adopt((project) => chooseTimetable(project, id)),
    }));
    return [...ofRuns, ...own];
  }, [comparisons, timetables, repeats, messages]);
}

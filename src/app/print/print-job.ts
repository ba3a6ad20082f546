import type { Content, PrintJob } from '../../formats/paper/job';
import { OWNER_KINDS, ownersOf } from '../../formats/paper/owners';
import type { Owner, OwnerKind } from '../../formats/paper/week-cells';
import type { Project } from '../../school/project';
import type { School } from '../../school/school';
import type { Baseline, Timetable } from '../../school/timetable';
import type { PrintSettings } from './settings';

/** Changes are told to people, and a school without rooms has none to offer. */
export function kindsOffered(school: School, what: PrintSettings['what']): OwnerKind[] {
  return OWNER_KINDS.filter((kind) => kind !== 'room' || (what !== 'changes' && school.rooms.length > 0));
}

/** A choice of people who have all left since is no choice, and gives everyone again. */
function chosenOwners(school: School, settings: PrintSettings): Owner[] {
  return kindsOffered(school, settings.what)
    .filter((kind) => settings[kind].printed)
    .flatMap((kind) => {
      const all = ownersOf(school, kind);
      const ids = new Set(settings[kind].ids);
      const chosen = all.filter(({ id }) => ids.has(id));
      return chosen.length > 0 ? chosen : all;
    });
}

export function chosenContent(school: School, settings: PrintSettings, since: Baseline): Content {
  const { what: kind, perPage } = settings;
  const owners = chosenOwners(school, settings);
  return kind === 'changes' ? { kind, owners, since } : { kind, owners, perPage };
}

export function printJob(
  { school, term }: Project,
  timetable: Timetable,
  settings: PrintSettings,
  content: Content,
): PrintJob {
  const { paper, colour, schoolName, clockTimes, title, validFrom = term?.start } = settings;
  return {
    school,
    placements: timetable.placements,
    content,
    options: { paper, colour, schoolName, clockTimes, title, validFrom },
  };
}

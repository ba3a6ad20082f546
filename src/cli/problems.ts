import type { Messages } from '../messages/messages';
import { diagnose } from '../review/diagnosis/diagnose';
import { namesOf } from '../school/names';
import { currentTimetable, type Project } from '../school/project';

export interface Problems {
  /** Proofs that no timetable exists. */
  readonly problems: readonly string[];
  readonly warnings: readonly string[];
}

export function problemsOf(project: Project, { diagnosis }: Messages): Problems {
  const { school } = project;
  const locked = currentTimetable(project)?.placements.filter((block) => block.locked);
  const { proofs, warnings } = diagnose(school, locked);
  function worded(finding: Parameters<typeof diagnosis.describe>[0]): string {
    const { problem, remedy } = diagnosis.describe(finding, school, namesOf(school));
    return `${problem} ${remedy}`;
  }
  return { problems: proofs.map(worded), warnings: warnings.map(worded) };
}

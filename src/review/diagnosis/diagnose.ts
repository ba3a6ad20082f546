import { groupBy, sum } from '../../school/collections';
import { lessonsById, lookup } from '../../school/lookup';
import { meetingOf } from '../../school/meetings';
import type { Party } from '../../school/parties';
import { totalHours, type Id, type Lesson, type School } from '../../school/school';
import type { Placement } from '../../school/timetable';
import { entangled } from './entangled';
import { crowded, overloaded, overloadedRooms, tooFewTeachers } from './load';
import { brokenByLocks } from './locks';
import { unpackable } from './packing';
import type { Diagnosis, Proof } from './proof';
import { impossibleLesson } from './single-lesson';
import { tooFewDays } from './spreading';
import { survey, type Survey } from './survey';
import { togetherAndApart } from './together';
import { warningsOf } from './warnings';
import { impossibleWorkloads } from './workload';

/** From the plainest proofs to the subtlest. What one has explained is not explained again. */
function proofsOf(surveyed: Survey): Proof[] {
  const { school, occupants } = surveyed;
  const proofs: Proof[] = [];
  const blamed = new Set<Id>();
  function add(found: readonly (Proof | undefined)[]): void {
    for (const proof of found) {
      if (!proof || blamed.has(proof.party.id)) continue;
      proofs.push(proof);
      blamed.add(proof.party.id);
      if (proof.party.kind === 'lessons') for (const id of proof.lessons) blamed.add(id);
    }
  }
  const isSuspect = ({ ref, lessons }: Party): boolean =>
    !blamed.has(ref.id) && !lessons.some(({ id }) => blamed.has(id));
  const isUnexplained = (lesson: Lesson): boolean =>
    !blamed.has(lesson.id) && !surveyed.occupantsOf(lesson).some(({ ref }) => blamed.has(ref.id));

  add(occupants.map((party) => overloaded(surveyed, party)));
  add(overloadedRooms(surveyed));
  const meetings = groupBy(school.lessons, ({ id }) => meetingOf(school, id));
  for (const lessons of [...meetings.values()].filter((meeting) => meeting.every(isUnexplained))) {
    add([lessons.map((lesson) => impossibleLesson(surveyed, lesson)).find(Boolean)]);
  }
  const suspects = occupants.filter(isSuspect);
  const ownProofs = suspects.map((party) => unpackable(surveyed, party) ?? crowded(surveyed, party));
  // Lessons that a teacher and a class share crowd both, which is one problem.
  add([...groupBy(ownProofs, (proof) => proof?.lessons.join()).values()].map(([first]) => first));
  add(impossibleWorkloads(surveyed, isSuspect));
  add(tooFewDays(surveyed).filter(({ lessons }) => lessonsById(school, lessons).every(isUnexplained)));
  add(togetherAndApart(surveyed));
  add(entangled(surveyed, isSuspect));
  if (proofs.length === 0) add(tooFewTeachers(surveyed));
  return proofs;
}

function lockProofs(school: School, locks: readonly Placement[]): Proof[] {
  const broken = brokenByLocks(school, locks);
  const isAllLocked = sum(locks.map(({ length }) => length)) >= totalHours(school.lessons);
  if (broken.length > 0 || isAllLocked) return broken;
  return proofsOf(survey(school, locks)).map((proof) => ({ ...proof, withLocks: true }));
}

/**
 * Why a school cannot be timetabled, as far as counting can show it. A proof is never wrong, but a
 * school without one may still have no timetable.
 */
export function diagnose(school: School, locked: readonly Placement[] = []): Diagnosis {
  const proofs = proofsOf(survey(school, []));
  const locks = locked.filter(({ lesson }) => lookup(school).lessons.has(lesson));
  return {
    proofs: proofs.length === 0 && locks.length > 0 ? lockProofs(school, locks) : proofs,
    warnings: warningsOf(school),
  };
}

/** Makes one taught period unavailable to its teacher, and compares a repair with a fresh solve. */
import { Random } from '../../src/engine/random';
import { openDocument } from '../../src/formats/open-document';
import { diagnose } from '../../src/review/diagnosis/diagnose';
import { review } from '../../src/review/review';
import type { RunRequest } from '../../src/runs/request';
import { lookup } from '../../src/school/lookup';
import type { School } from '../../src/school/school';
import { slotsOf, type Placement } from '../../src/school/timetable';
import { movedBlocks } from '../../src/school/timetables/difference';
import { solveNow } from '../../src/testing/in-process';
import { readData } from '../../src/testing/shared-data';
import { isChosen, median, printHead, printRow } from './figures';

const SCHOOLS = [
  'xhstt/greece-3.xml',
  'xhstt/greece-4.xml',
  'xhstt/greece-5.xml',
  'fet/brazil-day.fet',
  'fet/italy.fet',
  'fet/spain.fet',
];
const CASES = 20;
const SECONDS = 2;

function withPeriodLost(school: School, placements: readonly Placement[], random: Random): School {
  const { lessons } = lookup(school);
  const taught = placements.flatMap((block) =>
    (lessons.get(block.lesson)?.teachers ?? []).flatMap((id) => slotsOf(block).map((slot) => ({ id, slot }))),
  );
  const { id, slot } = taught[random.below(taught.length)];
  const teachers = school.teachers.map((each) =>
    each.id === id ? { ...each, unavailable: [...(each.unavailable ?? []), slot] } : each,
  );
  return { ...school, teachers };
}

printHead(
  'School',
  'Valid',
  'Moved: median',
  'most',
  'Fresh solve: median',
  'To valid: longest, s',
  'Whole repair: median, s',
  'Unsolvable',
);
for (const file of SCHOOLS.filter(isChosen)) {
  const { school: before } = (await openDocument(readData(file))).project;
  const from = solveNow({ school: before, method: 'auto', seed: 1, generations: 2_000 }).placements;
  const cases: { valid: boolean; moved: number; fresh: number; toValid: number; seconds: number }[] = [];
  let unsolvable = 0;
  for (let seed = 1; cases.length < CASES; seed++) {
    const school = withPeriodLost(before, from, new Random(seed));
    const request: RunRequest = { school, method: 'auto', seed: 100 + seed };
    const fresh =
      diagnose(school).proofs.length > 0 ? undefined : solveNow({ ...request, until: 'valid', seconds: 5 });
    if (fresh?.hard !== 0) {
      unsolvable++;
      continue;
    }
    const { placements, secondsToValid, seconds } = solveNow({
      ...request,
      goal: 'repair',
      from,
      seconds: SECONDS,
    });
    const [moved, freshlyMoved] = [placements, fresh.placements].map((after) => movedBlocks(from, after));
    cases.push({
      valid: review(school, placements).hard === 0,
      moved,
      fresh: freshlyMoved,
      toValid: secondsToValid ?? Infinity,
      seconds,
    });
  }
  printRow(
    file.split('/')[1],
    `${cases.filter(({ valid }) => valid).length} of ${CASES}`,
    median(cases.map(({ moved }) => moved)),
    Math.max(...cases.map(({ moved }) => moved)),
    median(cases.map(({ fresh }) => fresh)),
    Math.max(...cases.map(({ toValid }) => toValid)).toFixed(2),
    median(cases.map(({ seconds }) => seconds)).toFixed(2),
    unsolvable,
  );
}

import { LIMITS, type LimitName } from '../school/limits';
import { totalHours, type School } from '../school/school';
import { FileError } from './file-error';

export function checkLimit(limit: LimitName, found: number): void {
  if (found > LIMITS[limit]) throw new FileError({ code: 'overLimit', limit, most: LIMITS[limit], found });
}

/** For a count that is given up as soon as it passes its limit, so that the total is not known. */
export function checkCount(limit: LimitName, soFar: number): void {
  if (soFar > LIMITS[limit]) throw new FileError({ code: 'overLimit', limit, most: LIMITS[limit] });
}

export function checkSchoolLimits(school: School): void {
  checkLimit('days', school.week.days.length);
  checkLimit('periods', school.week.periods.length);
  for (const list of ['teachers', 'classes', 'rooms', 'rules'] as const)
    checkLimit(list, school[list].length);
  checkLimit('hours', totalHours(school.lessons));
  for (const { divisions } of school.classes) {
    const cohorts = divisions.reduce((product, { groups }) => product * Math.max(1, groups.length), 1);
    checkLimit('cohortsPerClass', cohorts);
  }
}

import { LIMITS, sizesOf, type LimitName } from '../school/limits';
import type { School } from '../school/school';
import { FileError } from './file-error';

export function checkLimit(limit: LimitName, found: number): void {
  if (found > LIMITS[limit]) throw new FileError({ code: 'overLimit', limit, most: LIMITS[limit], found });
}

/** For a count that is given up as soon as it passes its limit, so that the total is not known. */
export function checkCount(limit: LimitName, soFar: number): void {
  if (soFar > LIMITS[limit]) throw new FileError({ code: 'overLimit', limit, most: LIMITS[limit] });
}

export function checkSchoolLimits(school: School): void {
  for (const [limit, size] of sizesOf(school)) checkLimit(limit, size);
}

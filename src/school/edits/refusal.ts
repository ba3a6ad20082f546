import type { LimitName } from '../limits';

export type RefusalReason =
  | { readonly code: 'overLimit'; readonly limit: LimitName; readonly most: number }
  | { readonly code: 'emptyName' }
  | { readonly code: 'noSubject' }
  | { readonly code: 'nameTaken'; readonly name: string }
  | { readonly code: 'notWholeNumber'; readonly text: string; readonly least: number; readonly most: number }
  | { readonly code: 'notBlocks'; readonly text: string; readonly hours: number }
  | { readonly code: 'blockTooLong'; readonly length: number; readonly periods: number }
  | { readonly code: 'notClockTime'; readonly text: string }
  | { readonly code: 'emptyWeek' };

/** An edit that was not made, and why. The school is as it was. */
export class Refusal extends Error {
  constructor(readonly reason: RefusalReason) {
    super(reason.code);
  }
}

import { el } from './el';
import { en } from './en';
import type { Language } from './wording';

/** English is the shape that every language must have, so a missing translation fails the type check. */
export type Messages = typeof en;

export const MESSAGES: Record<Language, Messages> = { en, el };

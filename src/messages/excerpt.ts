const LONGEST = 120;

/** A piece of a user's file, fit to quote: on one line, without control characters, and not endless. */
export function excerpt(text: string): string {
  const shown = text.slice(0, LONGEST).replace(/\p{Cc}+/gu, ' ');
  return text.length > LONGEST ? `${shown}…` : shown;
}

const LONGEST_QUOTE = 60;

/** Keeps a message readable when it quotes a very long cell. */
export const clip = (text: string): string =>
  text.length > LONGEST_QUOTE ? `${text.slice(0, LONGEST_QUOTE)}…` : text;

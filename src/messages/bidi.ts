const RIGHT_TO_LEFT = /[\p{Script=Arabic}\p{Script=Hebrew}]/u;

/**
 * Keeps a right-to-left name in its place in a sentence. Two in a row would otherwise be drawn in
 * reverse order, and an arrow between them would point from the new time to the old.
 */
export const isolated = (text: string): string => (RIGHT_TO_LEFT.test(text) ? `\u2068${text}\u2069` : text);

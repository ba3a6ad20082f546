const MOST_OCTETS = 75;

/** A TEXT value (RFC 5545, 3.3.11). */
export const escapeText = (text: string): string =>
  text
    .replace(/[\\;,]/g, '\\$&')
    .replace(/\r\n?|\n/g, '\\n')
    .replace(/\p{Cc}/gu, ' ');

function octetsOf(character: string): number {
  if (character.length > 1) return 4;
  return character < '\u0080' ? 1 : character < '\u0800' ? 2 : 3;
}

/** Lines are limited in bytes, not letters, and a Greek letter takes two (RFC 5545, 3.1). */
export function fold(line: string): string {
  let folded = '';
  let octets = 0;
  for (const character of line) {
    if (octets + octetsOf(character) > MOST_OCTETS) [folded, octets] = [`${folded}\r\n `, 1];
    folded += character;
    octets += octetsOf(character);
  }
  return `${folded}\r\n`;
}

export type Attributes = Readonly<Record<string, string>>;

/** An element to write. Text only ever enters as a value here, so it is always escaped. */
export interface Tag {
  readonly name: string;
  readonly attributes: Attributes;
  readonly content: string | readonly Tag[];
}

/** `false` and `undefined` are left out, so that a child can be conditional. */
type Content = string | number | boolean | readonly (Tag | false | undefined)[];

export function tag(name: string, content: Content = [], attributes: Attributes = {}): Tag {
  const kept = typeof content === 'object' ? content.filter((each): each is Tag => !!each) : String(content);
  return { name, attributes, content: kept };
}

/** XML 1.0 has no way to write control characters or half a surrogate pair, not even by number. */
const UNWRITABLE = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/gu;
const NAMED = new Map(Object.entries({ '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' }));

export function escapeXml(text: string): string {
  return text
    .replace(UNWRITABLE, '\uFFFD')
    .replace(/[&<>"\t\n\r]/g, (character) => NAMED.get(character) ?? `&#${character.charCodeAt(0)};`);
}

/** One element, indented with tabs, ending in a line break. */
function writeTag({ name, attributes, content }: Tag, depth = 0): string {
  const indent = '\t'.repeat(depth);
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escapeXml(value)}"`);
  const start = `${indent}<${name}${pairs.join('')}`;
  if (typeof content === 'string') return `${start}>${escapeXml(content)}</${name}>\n`;
  if (content.length === 0) return `${start}/>\n`;
  return `${start}>\n${content.map((each) => writeTag(each, depth + 1)).join('')}${indent}</${name}>\n`;
}

export const writeXml = (root: Tag): string => `<?xml version="1.0" encoding="UTF-8"?>\n${writeTag(root)}`;

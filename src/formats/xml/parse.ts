import { Parser } from 'saxen';
import type { LimitName } from '../../school/limits';
import { FileError } from '../file-error';
import { checkCount } from '../limits';

export interface XmlElement {
  readonly name: string;
  readonly parent?: XmlElement;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: readonly XmlElement[];
  /** Untrimmed; empty for an element that has children. */
  readonly text: string;
}

interface Building extends XmlElement {
  readonly parent?: Building;
  children: XmlElement[];
  text: string;
}

/** Shared, because most elements have no children or attributes, and a large file has millions of elements. */
const NO_CHILDREN: XmlElement[] = [];
const NO_ATTRIBUTES = {};
const ENTITIES = new Map(Object.entries({ amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }));
const LAST_CODE_POINT = 0x10ffff;
/** A list may hold headings and inactive entries too, so it is given up only at this multiple of its limit. */
const SURELY_OVER = 2;

/** saxen's own decoder garbles characters beyond U+FFFF. */
export function unescaped(text: string): string {
  if (!text.includes('&')) return text;
  return text.replace(/&(?:#(\d{1,7}|x[\da-fA-F]{1,6})|(\w{1,4}));/g, (whole, digits?: string, name = '') => {
    if (!digits) return ENTITIES.get(name) ?? whole;
    const code = Number(`0${digits}`);
    return code <= LAST_CODE_POINT ? String.fromCodePoint(code) : whole;
  });
}

function unescapedValues(attributes: Record<string, string>): XmlElement['attributes'] {
  let kept = NO_ATTRIBUTES;
  for (const key in attributes) {
    attributes[key] = unescaped(attributes[key]);
    kept = attributes;
  }
  return kept;
}

/**
 * The root element. Entities that a DOCTYPE declares are never expanded, so a file cannot blow itself up.
 * `lists` names the elements whose entries count towards a limit, so that a vast one is refused early.
 */
export function parseXml(text: string, lists: ReadonlyMap<string, LimitName> = new Map()): XmlElement {
  const top: Building = { name: '', attributes: {}, children: [], text: '' };
  let open = top;
  let depth = 0;
  let elements = 0;

  function fail(error: Error, context: () => { line: number }): never {
    const root = top.children.at(0);
    const ends = root && (depth === 0 || text.includes(`</${root.name}>`));
    if (!ends && /^(unclosed|unexpected end|missing closing)/.test(error.message))
      throw new FileError({ code: 'cutShort' });
    throw new FileError({ code: 'malformed', line: context().line + 1, detail: error.message });
  }

  const parser = new Parser();
  parser.on('openTag', (name, readAttributes) => {
    checkCount('nesting', ++depth);
    checkCount('elements', ++elements);
    const attributes = unescapedValues(readAttributes());
    const element: Building = { name, parent: open, attributes, children: NO_CHILDREN, text: '' };
    if (open.children === NO_CHILDREN) open.children = [element];
    else open.children.push(element);
    const limit = lists.get(open.name);
    if (limit) checkCount(limit, open.children.length / SURELY_OVER);
    open.text = '';
    open = element;
  });
  parser.on('closeTag', () => {
    depth--;
    // A list that grew by pushing holds spare room, which doubles the memory of a large file.
    if (open.children.length > 1) open.children = open.children.slice();
    open = open.parent ?? top;
  });
  parser.on('text', (part) => {
    if (open.children === NO_CHILDREN) open.text += unescaped(part);
  });
  parser.on('cdata', (part) => (open.text += part));
  parser.on('error', fail);
  parser.on('warn', fail);
  parser.parse(text);

  if (depth > 0 || top.children.length === 0) throw new FileError({ code: 'cutShort' });
  if (top.children.length > 1)
    throw new FileError({ code: 'malformed', detail: 'more than one root element' });
  return top.children[0];
}

import { FileError } from '../file-error';
import type { XmlElement } from './parse';

export const child = (element: XmlElement | undefined, name: string): XmlElement | undefined =>
  element?.children.find((each) => each.name === name);

/** Every element at the end of a path of names: `children(instance, 'Times', 'Time')`. */
export function children(element: XmlElement | undefined, name: string, ...rest: string[]): XmlElement[] {
  const found = element?.children.filter((each) => each.name === name) ?? [];
  return rest.length === 0 ? found : found.flatMap((each) => children(each, rest[0], ...rest.slice(1)));
}

/** A child's text, trimmed; undefined when the child is absent or blank. */
export const textOf = (element: XmlElement | undefined, name: string): string | undefined =>
  child(element, name)?.text.trim() || undefined;

function identity(element: XmlElement): string | undefined {
  const { Id, Reference } = element.attributes;
  return Id ?? Reference ?? textOf(element, 'Id') ?? textOf(element, 'Name');
}

/** Where an element is, in words that can be searched for in the file: `Event "E1" › Resources`. */
function placeOf(element: XmlElement): string {
  const { name, parent } = element;
  const id = identity(element);
  const siblings = children(parent, name);
  const position = siblings.length > 1 ? ` #${siblings.indexOf(element) + 1}` : '';
  const own = id === undefined ? name + position : `${name} "${id}"`;
  const standsAlone = id !== undefined && element.attributes.Reference === undefined;
  return standsAlone || !parent?.parent?.parent ? own : `${placeOf(parent)} › ${own}`;
}

export const missing = (element: XmlElement, field: string): FileError =>
  new FileError({ code: 'missing', place: placeOf(element), field });

export const badValue = (element: XmlElement, field: string, value: string): FileError =>
  new FileError({ code: 'badValue', place: placeOf(element), field, value });

export const unknownReference = (element: XmlElement, name: string): FileError =>
  new FileError({ code: 'unknownReference', place: placeOf(element), name });

export const duplicate = (element: XmlElement, name: string): FileError =>
  new FileError({ code: 'duplicate', place: placeOf(element), name });

export function requiredChild(element: XmlElement, name: string): XmlElement {
  const found = child(element, name);
  if (!found) throw missing(element, name);
  return found;
}

function requiredText(element: XmlElement, name: string): string {
  const text = textOf(element, name);
  if (text === undefined) throw missing(element, name);
  return text;
}

export function attribute(element: XmlElement, name: string): string {
  const value = element.attributes[name];
  if (value === undefined) throw missing(element, name);
  return value;
}

export interface NumberOptions {
  /** Zero when absent. */
  readonly min?: number;
  readonly max?: number;
  /** Stands for an absent child, which is otherwise an error. */
  readonly fallback?: number;
}

function numberOf(pattern: RegExp): (element: XmlElement, name: string, options?: NumberOptions) => number {
  return (element, name, { min = 0, max = Number.MAX_SAFE_INTEGER, fallback } = {}) => {
    if (fallback !== undefined && textOf(element, name) === undefined) return fallback;
    const text = requiredText(element, name);
    const value = Number(text);
    if (!pattern.test(text) || !(value >= min && value <= max)) throw badValue(element, name, text);
    return value;
  };
}

export const integer = numberOf(/^[+-]?\d+$/);
export const decimal = numberOf(/^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i);

export function oneOf<T extends string>(element: XmlElement, name: string, allowed: readonly T[]): T {
  const text = requiredText(element, name);
  const found = allowed.find((each) => each.toLowerCase() === text.toLowerCase());
  if (found === undefined) throw badValue(element, name, text);
  return found;
}

export function flag(element: XmlElement, name: string, fallback?: boolean): boolean {
  if (fallback !== undefined && textOf(element, name) === undefined) return fallback;
  return ['true', 'yes'].includes(oneOf(element, name, ['true', 'false', 'yes', 'no']));
}

import { LIMITS } from '../../school/limits';
import { FileError } from '../file-error';

/** Whether every string and bracket is closed. Refuses deep nesting before `JSON.parse` spends memory on it. */
function isComplete(text: string): boolean {
  let depth = 0;
  let inString = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') inString = !inString;
    else if (inString) at += character === '\\' ? 1 : 0;
    else if (character === '}' || character === ']') depth--;
    else if ((character === '{' || character === '[') && ++depth > LIMITS.nesting) {
      throw new FileError({ code: 'overLimit', limit: 'nesting', most: LIMITS.nesting });
    }
  }
  return depth <= 0 && !inString;
}

export function parseJson(text: string): unknown {
  const complete = isComplete(text);
  try {
    return JSON.parse(text);
  } catch (error) {
    const detail = error instanceof Error ? error.message : String(error);
    // Engines word this differently; where one gives a position before the end, the damage is there.
    const position = Number(/position (\d+)/.exec(detail)?.[1]);
    const end = text.trimEnd().length;
    if (!complete && !(position < end - 1) && !/^Unexpected token/.test(detail))
      throw new FileError({ code: 'cutShort' });
    const line = Number.isNaN(position) ? undefined : text.slice(0, position).split('\n').length;
    throw new FileError({ code: 'malformed', line, detail });
  }
}

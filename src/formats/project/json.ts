import { FileError } from '../file-error';
import { checkCount } from '../limits';

/** Whether every string and bracket is closed. Checks the limits before `JSON.parse` spends any memory. */
function isComplete(text: string): boolean {
  let depth = 0;
  let elements = 0;
  let inString = false;
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') inString = !inString;
    else if (inString) at += character === '\\' ? 1 : 0;
    else if (character === '}' || character === ']') depth--;
    else if (character === '{' || character === '[') {
      checkCount('nesting', ++depth);
      checkCount('elements', ++elements);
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

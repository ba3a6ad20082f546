import { sum } from '../../school/collections';
import type { Rect, Size, TextMark } from './page';

/** The width of a word at a size of one point, in the font that will draw it. */
export type Measure = (word: string, bold: boolean) => number;

export interface Span {
  readonly text: string;
  readonly colour: string;
  readonly bold?: boolean;
  /** Its size against the size that the whole text is fitted at. */
  readonly scale?: number;
  /** A term of a key: set apart from the span before it, and kept on one line with the next. */
  readonly isTerm?: boolean;
}

/** Spans that run on from each other, wrapping where they must. */
export type Paragraph = readonly Span[];

interface Run {
  readonly span: Span;
  text: string;
  /** Both at a size of one point. */
  readonly x: number;
  width: number;
}

export interface Fitted {
  readonly size: number;
  readonly height: number;
  readonly lines: readonly (readonly Run[])[];
}

interface Sizes {
  readonly largest: number;
  readonly smallest: number;
}

export type Align = 'start' | 'middle' | 'end';

const LEADING = 1.16;
/** From the top of a line to its baseline, which centres the capitals in the line. */
const BASELINE = 0.89;
const GAP_BETWEEN_SPANS = 0.4;
const GAP_BEFORE_TERM = 1.2;
const SIZE_STEP = 0.95;

const scaleOf = (span: Span): number => span.scale ?? 1;
const lineScale = (runs: readonly Run[]): number => Math.max(...runs.map((run) => scaleOf(run.span)));
const endOf = (runs: readonly Run[]): number => runs[runs.length - 1].x + runs[runs.length - 1].width;
const heightOf = (lines: Fitted['lines'], size: number): number => sum(lines.map(lineScale)) * LEADING * size;

/** A no-break space holds two words together. */
const wordsOf = (text: string): string[] => text.normalize().match(/(?:[^\p{Cc}\s]|\u00A0)+/gu) ?? [];

/** A line may also end after a hyphen, a slash or an underscore. */
const piecesOf = (word: string): string[] => word.split(/(?<=\p{L}{2}[-/_])(?=\p{L}{2})/u);

export const lettersOf = (text: string): string[] => text.match(/\P{M}\p{M}*|\p{M}+/gu) ?? [];

interface Piece {
  readonly span: Span;
  readonly text: string;
  readonly width: number;
  /** The gap before it, unless it begins a line. */
  readonly gap: number;
  readonly startsWord: boolean;
  /** For the first piece of a name, the width of the whole name: it is not broken if a line can hold it. */
  together: number;
}

function measured(paragraph: Paragraph, measure: Measure, split: (word: string) => string[]): Piece[] {
  const pieces: Piece[] = [];
  let first: Piece | undefined;
  for (const span of paragraph) {
    const widthOf = (text: string): number => measure(text, span.bold ?? false) * scaleOf(span);
    let gap = span.isTerm ? GAP_BEFORE_TERM : GAP_BETWEEN_SPANS;
    for (const word of wordsOf(span.text)) {
      if (word.startsWith('+')) first = undefined;
      for (const [index, text] of split(word).entries()) {
        const piece = {
          span,
          text,
          width: widthOf(text),
          gap: index ? 0 : gap,
          startsWord: !index,
          together: 0,
        };
        pieces.push(piece);
        if (first) first.together += piece.gap + piece.width;
        else first = Object.assign(piece, { together: piece.width });
      }
      if (word.endsWith(',')) first = undefined;
      gap = widthOf(' ');
    }
    if (!span.isTerm) first = undefined;
  }
  return pieces;
}

function wrap(pieces: readonly Piece[], width: number): Run[][] {
  const lines: Run[][] = [];
  for (const { span, text, width: own, gap, startsWord, together } of pieces) {
    const runs = lines.at(-1);
    const last = runs?.at(-1);
    const needed = together <= width ? Math.max(own, together) : own;
    if (!runs || endOf(runs) + gap + needed > width) {
      lines.push([{ span, text, x: 0, width: own }]);
    } else if (last?.span === span) {
      last.text += startsWord ? ` ${text}` : text;
      last.width += gap + own;
    } else {
      runs.push({ span, text, x: endOf(runs) + gap, width: own });
    }
  }
  return lines;
}

/** The largest size at which whole words fit the room, if there is one. */
export function fit(
  text: readonly Paragraph[],
  room: Size,
  sizes: Sizes,
  measure: Measure,
): Fitted | undefined {
  const paragraphs = text.map((paragraph) => measured(paragraph, measure, piecesOf));
  let widest = 0;
  let area = 0;
  for (const pieces of paragraphs) {
    for (const { width, span } of pieces) {
      widest = Math.max(widest, width);
      area += width * scaleOf(span) * LEADING;
    }
  }
  const smallest = Math.min(sizes.smallest, sizes.largest);
  // No larger size can hold the widest word, or all the words however they are packed.
  let size = Math.min(sizes.largest, room.width / widest, Math.sqrt((room.width * room.height) / area));
  while (size >= smallest) {
    const width = room.width / size;
    const lines = paragraphs.flatMap((pieces) => wrap(pieces, width));
    const height = heightOf(lines, size);
    if (height <= room.height) return { size, height, lines };
    if (size === smallest) break;
    size = Math.max(smallest, size * SIZE_STEP);
  }
  return undefined;
}

/** The last resort: breaks words anywhere, and ends in an ellipsis where the room does. */
function squeeze(text: readonly Paragraph[], room: Size, smallest: number, measure: Measure): Fitted {
  const size = Math.min(smallest, room.height / LEADING, room.width / 2);
  const width = room.width / size;
  const ellipsis = measure('…', true);
  const paragraphs = text.map((paragraph) =>
    measured(paragraph, measure, (word) =>
      measure(word, true) + ellipsis > width ? lettersOf(word) : [word],
    ),
  );
  const wrapAll = (within: number): Run[][] => paragraphs.flatMap((pieces) => wrap(pieces, within));
  const most = Math.max(1, Math.floor(room.height / (size * LEADING)));
  let lines = wrapAll(width);
  if (lines.length > most) {
    lines = wrapAll(width - ellipsis).slice(0, most);
    const last = lines[most - 1][lines[most - 1].length - 1];
    last.text += '…';
    last.width += measure('…', last.span.bold ?? false) * scaleOf(last.span);
  }
  return { size, height: heightOf(lines, size), lines };
}

/** Never fails and never overflows. */
export function fitOrSqueeze(text: readonly Paragraph[], room: Size, sizes: Sizes, measure: Measure): Fitted {
  return (
    fit(text, room, sizes, measure) ?? squeeze(text, room, Math.min(sizes.smallest, sizes.largest), measure)
  );
}

export const widthOf = ({ lines, size }: Fitted): number => Math.max(0, ...lines.map(endOf)) * size;

const SHARE: Record<Align, number> = { start: 0, middle: 0.5, end: 1 };

export function place(
  fitted: Fitted,
  rect: Rect,
  across: Align = 'middle',
  down: Align = 'middle',
): TextMark[] {
  const { size } = fitted;
  let top = rect.y + (rect.height - fitted.height) * SHARE[down];
  return fitted.lines.flatMap((runs) => {
    const left = rect.x + (rect.width - endOf(runs) * size) * SHARE[across];
    const y = top + lineScale(runs) * size * BASELINE;
    top += lineScale(runs) * size * LEADING;
    return runs.map(({ span, text, x, width }): TextMark => ({
      kind: 'text',
      x: left + x * size,
      y,
      width: width * size,
      text,
      size: size * scaleOf(span),
      bold: span.bold ?? false,
      colour: span.colour,
    }));
  });
}

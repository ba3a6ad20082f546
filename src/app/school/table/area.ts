export interface Position {
  readonly row: number;
  readonly column: number;
}

/** A rectangle of cells, its edges included. */
export interface Area {
  readonly top: number;
  readonly bottom: number;
  readonly left: number;
  readonly right: number;
}

export const areaBetween = (a: Position, b: Position): Area => ({
  top: Math.min(a.row, b.row),
  bottom: Math.max(a.row, b.row),
  left: Math.min(a.column, b.column),
  right: Math.max(a.column, b.column),
});

export const contains = (area: Area, { row, column }: Position): boolean =>
  row >= area.top && row <= area.bottom && column >= area.left && column <= area.right;

export const clamped = ({ row, column }: Position, bounds: Area): Position => ({
  row: Math.max(bounds.top, Math.min(bounds.bottom, row)),
  column: Math.max(bounds.left, Math.min(bounds.right, column)),
});

export const fromTo = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, index) => first + index);

const PAGE = 12;

const STEPS = new Map<string, Position>([
  ['ArrowUp', { row: -1, column: 0 }],
  ['ArrowDown', { row: 1, column: 0 }],
  ['ArrowLeft', { row: 0, column: -1 }],
  ['ArrowRight', { row: 0, column: 1 }],
  ['PageUp', { row: -PAGE, column: 0 }],
  ['PageDown', { row: PAGE, column: 0 }],
]);

type Keystroke = Pick<KeyboardEvent, 'key' | 'ctrlKey' | 'metaKey'>;

/** Where a key takes the cursor of a grid, as in a spreadsheet; undefined for a key that does not move it. */
export function moved(
  from: Position,
  { key, ctrlKey, metaKey }: Keystroke,
  bounds: Area,
): Position | undefined {
  const far = ctrlKey || metaKey;
  if (key === 'Home') return { row: far ? bounds.top : from.row, column: bounds.left };
  if (key === 'End') return { row: far ? bounds.bottom : from.row, column: bounds.right };
  const step = STEPS.get(key);
  if (!step) return undefined;
  const stride = far ? Number.MAX_SAFE_INTEGER : 1;
  return clamped({ row: from.row + step.row * stride, column: from.column + step.column * stride }, bounds);
}

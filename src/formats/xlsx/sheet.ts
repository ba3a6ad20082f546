export type Look = 'plain' | 'title' | 'heading' | 'box' | 'closed';

export interface SheetCell {
  readonly value: string | number;
  readonly look?: Look;
  /** `#rrggbb`, for a box. */
  readonly fill?: string;
  /** How many rows it is merged over. The cells that it covers are still given, for their borders. */
  readonly rowSpan?: number;
}

export interface SheetRow {
  readonly cells: readonly SheetCell[];
  /** In points. */
  readonly height?: number;
  readonly endsPage?: boolean;
}

/** A worksheet, laid out for A4 on its side. */
export interface Sheet {
  readonly name: string;
  /** In characters. */
  readonly widths: readonly number[];
  readonly rows: readonly SheetRow[];
  /** The first rows and columns that stay in view, and are printed on every page. */
  readonly headings?: { readonly rows: number; readonly columns: number };
  /** Which of the sheet's sides is scaled to one page. */
  readonly fit: 'width' | 'height';
  readonly filter?: boolean;
  /** Each column is formatted like its first value all the way down. */
  readonly forTyping?: boolean;
  readonly rightToLeft?: boolean;
}

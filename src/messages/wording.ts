export type Language = 'en' | 'el';

export interface Wording {
  number(value: number, decimals?: number): string;
  /** `count(2, 'gap', 'gaps')` is "2 gaps". */
  count(amount: number, one: string, many: string): string;
  /** "a, b and c" */
  list(items: readonly string[]): string;
  /** The locale's order, with 7A before 10A. */
  collate(a: string, b: string): number;
}

/** Each formatter is made on first use: together they would add to every start of the command line. */
export function wordingFor(language: Language): Wording {
  const numbers = new Map<number, Intl.NumberFormat>();
  let lists: Intl.ListFormat | undefined;
  let collator: Intl.Collator | undefined;
  function number(value: number, decimals = 2): string {
    const format =
      numbers.get(decimals) ?? new Intl.NumberFormat(language, { maximumFractionDigits: decimals });
    numbers.set(decimals, format);
    return format.format(value);
  }
  return {
    number,
    count: (amount, one, many) => `${number(amount)} ${amount === 1 ? one : many}`,
    list: (items) => (lists ??= new Intl.ListFormat(language === 'en' ? 'en-GB' : language)).format(items),
    collate: (a, b) => (collator ??= new Intl.Collator(language, { numeric: true })).compare(a, b),
  };
}

import { memoize } from './collections';
import type { Id, School } from './school';

/** As `#rrggbb`. `text` reads on `fill` at 7:1 or better; `edge` is the strong tone, for a stripe or a dot. */
export interface Tones {
  readonly fill: string;
  readonly edge: string;
  readonly text: string;
}

export interface SubjectColour {
  readonly light: Tones;
  readonly dark: Tones;
}

/** OKLCH hues. Pure red is left to faults. */
const HUES = [250, 150, 65, 305, 195, 355, 105, 275, 40, 220, 128, 330];

/** The conversion is Björn Ottosson's definition of Oklab. */
function hexOf(lightness: number, chroma: number, hue: number): string {
  const a = chroma * Math.cos((hue * Math.PI) / 180);
  const b = chroma * Math.sin((hue * Math.PI) / 180);
  const l = (lightness + 0.3963377774 * a + 0.2158037573 * b) ** 3;
  const m = (lightness - 0.1055613458 * a - 0.0638541728 * b) ** 3;
  const s = (lightness - 0.0894841775 * a - 1.291485548 * b) ** 3;
  const channels = [
    4.0767416621 * l - 3.3077115913 * m + 0.2309699292 * s,
    -1.2684380046 * l + 2.6097574011 * m - 0.3413193965 * s,
    -0.0041960863 * l - 0.7034186147 * m + 1.707614701 * s,
  ].map((linear) => {
    const encoded = linear <= 0.0031308 ? 12.92 * linear : 1.055 * linear ** (1 / 2.4) - 0.055;
    return Math.round(255 * Math.min(1, Math.max(0, encoded)));
  });
  return `#${channels.map((channel) => channel.toString(16).padStart(2, '0')).join('')}`;
}

/** Each hue comes pale, then deep, for a school with more subjects than hues. */
function colourOf(hue: number, deep: boolean): SubjectColour {
  return {
    light: {
      fill: deep ? hexOf(0.885, 0.062, hue) : hexOf(0.945, 0.034, hue),
      edge: hexOf(deep ? 0.52 : 0.66, 0.125, hue),
      text: hexOf(0.3, 0.06, hue),
    },
    dark: {
      fill: deep ? hexOf(0.385, 0.066, hue) : hexOf(0.31, 0.042, hue),
      edge: hexOf(deep ? 0.78 : 0.66, 0.115, hue),
      text: hexOf(0.95, 0.022, hue),
    },
  };
}

function preferredHue(id: Id): number {
  let hash = 0;
  for (let index = 0; index < id.length; index++) hash = (hash * 31 + id.charCodeAt(index)) >>> 0;
  return hash % HUES.length;
}

const coloursOf = memoize((subjects: School['subjects']): Map<Id, SubjectColour> => {
  const taken = new Set<number>();
  return new Map(
    subjects.map(({ id }, index) => {
      if (taken.size === HUES.length) taken.clear();
      let hue = preferredHue(id);
      while (taken.has(hue)) hue = (hue + 1) % HUES.length;
      taken.add(hue);
      return [id, colourOf(HUES[hue], Math.floor(index / HUES.length) % 2 === 1)];
    }),
  );
});

/** The first 24 subjects all differ, and none changes colour when one is renamed or added. */
export function subjectColour(school: School, subject: Id): SubjectColour {
  return coloursOf(school.subjects).get(subject) ?? colourOf(HUES[preferredHue(subject)], false);
}

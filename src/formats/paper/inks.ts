import type { Id, School } from '../../school/school';
import { subjectColour, type Tones } from '../../school/subject-colour';
import type { BoxMark, Stroke } from './page';

type Paint = Pick<BoxMark, 'fill' | 'stroke'>;

export interface Inks {
  readonly ink: string;
  /** For text of the second rank. */
  readonly quiet: string;
  /** Lines, from the heaviest to the lightest. */
  readonly border: Stroke;
  readonly rowRule: Stroke;
  readonly rule: Stroke;
  readonly faint: Stroke;
  /** The fill of a closed slot, which is struck through where there is none. */
  readonly closed?: string;
  /** The white kept around a lesson's box. With none, the boxes are the grid's own cells. */
  readonly gutter: number;
  lesson(subject: Id): Paint;
  wallLesson(subject: Id): Paint;
}

const BLACK = '#000000';
const WHITE = '#ffffff';

/** A photocopier turns greys to blots or to nothing, so only the weight of a line may carry meaning. */
const BLACK_AND_WHITE: Inks = {
  ink: BLACK,
  quiet: BLACK,
  border: { colour: BLACK, width: 1.1 },
  rowRule: { colour: BLACK, width: 0.5 },
  rule: { colour: BLACK, width: 0.3 },
  faint: { colour: BLACK, width: 0.25 },
  gutter: 0,
  lesson: () => ({ fill: WHITE, stroke: { colour: BLACK, width: 0.75 } }),
  wallLesson: () => ({ fill: WHITE, stroke: { colour: BLACK, width: 0.25 } }),
};

function inColour(school: School): Inks {
  const colours = (subject: Id): Tones => subjectColour(school, subject).light;
  return {
    ink: '#14181f',
    quiet: '#414955',
    border: { colour: '#59616e', width: 0.8 },
    rowRule: { colour: '#9aa1ac', width: 0.4 },
    rule: { colour: '#c9ced6', width: 0.4 },
    faint: { colour: '#dde0e6', width: 0.3 },
    closed: '#eceef1',
    gutter: 1.6,
    lesson: (subject) => ({
      fill: colours(subject).fill,
      stroke: { colour: colours(subject).edge, width: 0.4 },
    }),
    wallLesson: (subject) => ({ fill: colours(subject).fill, stroke: { colour: WHITE, width: 0.5 } }),
  };
}

export const inksFor = (school: School, colour: boolean): Inks =>
  colour ? inColour(school) : BLACK_AND_WHITE;

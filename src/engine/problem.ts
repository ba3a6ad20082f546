import { ensure, range, sum } from '../school/collections';
import { penaltiesOf } from '../school/cost';
import { leadOf } from '../school/meetings';
import type { Rule } from '../school/rule';
import type { School } from '../school/school';
import type { Placement } from '../school/timetable';
import { openSlots } from '../school/week';
import { masksOf, NONE } from './bits';
import { Domain, fittingStarts, harmlessStarts, roamingStarts } from './domain';
import { mustTerm, type Draft } from './draft';
import { Ledger } from './ledger';
import { compileLessons, compileRoomRule } from './lesson-terms';
import { compileAvailability, compileLimit } from './limits';
import { emptyLists, packLists } from './lists';
import { cutPieces } from './pieces';
import { packPrices, type Prices } from './prices';
import { compileRelation } from './relations';
import { Tables } from './tables';
import { Tracks } from './tracks';
import { wire, type Sight, type Wiring } from './wiring';

/** A school compiled for searching. It never changes, so any number of boards can share it. */
export interface Problem extends Draft {
  readonly pieceCount: number;
  readonly trackCount: number;
  readonly kindOf: Int32Array;
  readonly lengthOf: Int32Array;
  /** By piece: the track of its lesson's hours if the solver cuts them, else NONE. */
  readonly cutTrackOf: Int32Array;
  /** By piece: the hours of all its parts, and the tally that counts them while it has no place. */
  readonly hoursOf: Int32Array;
  readonly unplacedTally: Int32Array;
  /** By piece: its needs in `tracks.needs` run from here up to the next piece's. */
  readonly firstNeed: Int32Array;
  /** By cell: the periods in which a must keeps a room from being chosen. */
  readonly barred: Int32Array;
  readonly tables: Tables;
  readonly prices: Prices;
  /** Every start inside the open week. */
  readonly fitting: Domain;
  /** Where the swarms range: over the open week as the paper's do, but for lessons that musts pin to their times. */
  readonly roaming: Domain;
  /** Only the starts that a valid timetable could use. */
  readonly harmless: Domain;
  wiring(sight: Sight): Wiring;
}

export interface CompileOptions {
  /** The timetable to begin from. Its locked blocks cannot move. */
  readonly from?: readonly Placement[];
  /** Keeps the lengths of the blocks in `from`, even where the solver could cut them anew. */
  readonly keepBlocks?: boolean;
}

function compileRule(draft: Draft, rule: Rule): void {
  switch (rule.form) {
    case 'limit':
      return compileLimit(draft, rule);
    case 'relation':
      return compileRelation(draft, rule);
    case 'room':
      return compileRoomRule(draft, rule);
  }
}

function draftOf(school: School, { from = [], keepBlocks = false }: CompileOptions): Draft {
  const days = school.week.days.length;
  const periods = school.week.periods.length;
  const open = masksOf(openSlots(school.week), days, periods);
  const pieces = cutPieces(school, from, keepBlocks, open);
  const tracks = new Tracks(school, pieces);
  const ledger = new Ledger();
  const draft: Draft = {
    school,
    days,
    periods,
    open,
    pieces,
    tracks,
    ledger,
    barredPeriods: new Map(),
    barredStarts: new Map(),
  };
  compileLessons(draft);
  compileAvailability(draft);
  for (const rule of school.rules) compileRule(draft, rule);
  return draft;
}

export function compile(school: School, options: CompileOptions = {}): Problem {
  const draft = draftOf(school, options);
  const { pieces, tracks, ledger, days } = draft;
  const kindOf = Int32Array.from(pieces.all, (piece) => piece.kind);
  const tallyByKind = new Map<number, number>();
  const unplacedTally = Int32Array.from(pieces.all, ({ kind, parts }) =>
    ensure(tallyByKind, kind, () =>
      ledger.addTerm(mustTerm(school, 'unplaced', { kind: 'lessons', id: parts[0].lesson.id })),
    ),
  );
  const needs = emptyLists<number>(pieces.all.length);
  tracks.needs.forEach((need, index) => needs[need.piece].push(index));
  const barred = new Int32Array(days * tracks.all.length);
  for (const [track, masks] of draft.barredPeriods) {
    for (const day of range(days)) barred[day * tracks.all.length + track] = masks[day];
  }
  const fitting = fittingStarts(draft);
  const harmless = harmlessStarts(draft, fitting);
  const wirings = new Map<Sight, Wiring>();

  return {
    ...draft,
    pieceCount: pieces.all.length,
    trackCount: tracks.all.length,
    kindOf,
    lengthOf: Int32Array.from(pieces.all, (piece) => piece.length),
    cutTrackOf: Int32Array.from(pieces.all, ({ parts }) =>
      parts[0].range ? tracks.of([leadOf(parts.map((part) => part.lesson))]) : NONE,
    ),
    hoursOf: Int32Array.from(pieces.all, (piece) => sum(piece.parts.map((part) => part.length))),
    unplacedTally,
    firstNeed: packLists(needs).from,
    barred,
    tables: new Tables(ledger.tables, draft.periods),
    prices: packPrices(draft, penaltiesOf(school)),
    fitting: new Domain(kindOf, days, fitting),
    roaming: new Domain(kindOf, days, roamingStarts(draft, fitting, harmless)),
    harmless: new Domain(kindOf, days, harmless),
    wiring: (sight) => ensure(wirings, sight, () => wire(draft, sight)),
  };
}

import { NONE, startDay, startPeriod, UNPLACED, type Start } from '../../engine/bits';
import { Board } from '../../engine/board';
import { Chain, Reach } from '../../engine/chain';
import type { Random } from '../../engine/random';
import type { Snapshot } from '../../engine/snapshot';
import { openingOf, scatter } from '../place';
import type { Search } from '../search';
import { cellValue, EMPTY, hourIn, kindIn, type Cells, type Table } from './table';

/** A position that is only ever looked at: a personal or a global best. */
export class Memory {
  readonly cells: Cells;
  fitness: number;

  constructor(member: Member) {
    this.cells = member.cells.slice();
    this.fitness = member.fitness;
  }

  remember(member: Member): void {
    this.cells.set(member.cells);
    this.fitness = member.fitness;
  }
}

/** How to choose among swaps that would all bring the wanted lesson. */
export type Choice = 'fittest' | 'any';

/** A particle or a fish: a scored timetable, seen as the paper's table. It only ever swaps within rows. */
export class Member {
  readonly board: Board;
  readonly cells: Cells;
  /** Cells that have come to match `goal`, less those that have ceased to, since it was set. */
  gained = 0;
  private goal: Cells | undefined;
  private readonly chain: Chain;
  private readonly random: Random;
  private readonly optionPieces: Int32Array;
  private readonly optionStarts: Int32Array;
  private readonly leftStarts: Int32Array;
  private options = 0;

  /** The first member of a search that continues a timetable begins there; all others are random. */
  constructor(
    search: Search,
    private readonly table: Table,
    index: number,
  ) {
    const opening = openingOf(search, index === 0 && search.options.continues === true);
    this.random = search.random;
    this.board = scatter(new Board(search.problem).load(opening), search.random);
    this.chain = new Chain(this.board, search.problem.roaming);
    this.cells = new Int32Array(table.size).fill(EMPTY);
    this.optionPieces = new Int32Array(table.columns);
    this.optionStarts = new Int32Array(table.columns);
    this.leftStarts = new Int32Array(search.problem.pieceCount);
    this.board.starts.forEach((start, piece) => this.readCells(piece, start));
  }

  get fitness(): number {
    return this.board.scores.fitness;
  }

  aimAt(goal: Cells | undefined): void {
    this.goal = goal;
    this.gained = 0;
  }

  pieceAt(row: number, column: number): number {
    const start = this.table.startOf[column];
    return this.board.occupants.at(
      startDay(start) * this.board.problem.trackCount + this.table.trackOf[row],
      startPeriod(start),
    );
  }

  /** Attempts the paper's Swap(). Joined classes swap together, so a co-teaching stays whole. */
  attemptSwap(row: number, first: number, second: number): boolean {
    const base = row * this.table.columns;
    if (this.cells[base + first] === this.cells[base + second]) return false;
    const firstIsEmpty = this.cells[base + first] === EMPTY;
    const piece = this.pieceAt(row, firstIsEmpty ? second : first);
    const shift = this.table.startOf[second] - this.table.startOf[first];
    return this.attemptMove(piece, this.board.starts[piece] + (firstIsEmpty ? -shift : shift));
  }

  /**
   * Makes one cell hold what `source` has there, by a swap with a cell of the same row. Cells that
   * themselves differ from the source are preferred. False if no swap can do it.
   */
  match(source: Cells, cell: number, choice: Choice): boolean {
    this.listOptions(source, cell, true);
    if (this.options === 0) this.listOptions(source, cell, false);
    if (this.options === 0) return false;
    if (!(choice === 'any' ? this.attemptOption(this.random.below(this.options)) : this.attemptFittest()))
      return false;
    this.keep();
    return true;
  }

  keep(): void {
    const { move, kept, starts } = this.board;
    const { leftStarts } = this;
    for (let index = 0; index < move.size; index++) leftStarts[index] = kept.starts[move.pieces[index]];
    this.board.keep();
    for (let index = 0; index < move.size; index++) {
      this.readCells(move.pieces[index], leftStarts[index]);
      this.readCells(move.pieces[index], starts[move.pieces[index]]);
    }
  }

  goTo(snapshot: Snapshot): void {
    if (this.board.attemptToBe(snapshot)) this.keep();
  }

  private attemptMove(piece: number, to: Start): boolean {
    return this.chain.build(piece, to, Reach.classes) && this.board.attempt();
  }

  private listOptions(source: Cells, cell: number, misplacedOnly: boolean): void {
    const { table, cells } = this;
    const { starts } = this.board;
    const column = cell % table.columns;
    const base = cell - column;
    const wanted = source[cell];
    this.options = 0;
    if (wanted === EMPTY) {
      const piece = this.pieceAt(base / table.columns, column);
      for (let other = 0; other < table.columns; other++) {
        if (cells[base + other] !== EMPTY || (misplacedOnly && source[base + other] === EMPTY)) continue;
        this.addOption(piece, starts[piece] + table.startOf[other] - table.startOf[column]);
      }
      return;
    }
    const { from, items } = table.piecesOf;
    for (let entry = from[kindIn(wanted)]; entry < from[kindIn(wanted) + 1]; entry++) {
      const start = starts[items[entry]];
      if (
        start === UNPLACED ||
        (misplacedOnly && source[base + table.columnOf(start) + hourIn(wanted)] === wanted)
      )
        continue;
      this.addOption(items[entry], table.startOf[column] - hourIn(wanted));
    }
  }

  private addOption(piece: number, start: Start): void {
    this.optionPieces[this.options] = piece;
    this.optionStarts[this.options++] = start;
  }

  private attemptOption(option: number): boolean {
    return this.attemptMove(this.optionPieces[option], this.optionStarts[option]);
  }

  private attemptFittest(): boolean {
    let fittest = NONE;
    let least = Infinity;
    for (let option = 0; option < this.options; option++) {
      if (!this.attemptOption(option)) continue;
      if (this.fitness < least) {
        if (option === this.options - 1) return true;
        least = this.fitness;
        fittest = option;
      }
      this.board.undo();
    }
    return fittest !== NONE && this.attemptOption(fittest);
  }

  /** Reads afresh the cells that a piece covers, or covered, from `start` on. */
  private readCells(piece: number, start: Start): void {
    if (start === UNPLACED) return;
    const { table, cells, goal } = this;
    const { starts, problem } = this.board;
    const first = table.columnOf(start);
    for (let entry = table.rowsOf.from[piece]; entry < table.rowsOf.from[piece + 1]; entry++) {
      const row = table.rowsOf.items[entry];
      for (let hour = 0; hour < problem.lengthOf[piece]; hour++) {
        const occupant = this.pieceAt(row, first + hour);
        const value =
          occupant === NONE ? EMPTY : cellValue(problem.kindOf[occupant], start + hour - starts[occupant]);
        const cell = row * table.columns + first + hour;
        if (goal) this.gained += Number(value === goal[cell]) - Number(cells[cell] === goal[cell]);
        cells[cell] = value;
      }
    }
  }
}

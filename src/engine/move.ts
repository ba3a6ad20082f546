import { NONE, type Start } from './bits';

/** Some pieces and where they are to go. One object is filled again for every move. */
export class Move {
  size = 0;
  readonly pieces: Int32Array;
  readonly starts: Int32Array;
  /** A need that is to get `room`. Every other need keeps its room if it can, or takes a free one. */
  need = NONE;
  room = NONE;
  private readonly included: Uint8Array;

  constructor(pieceCount: number) {
    this.pieces = new Int32Array(pieceCount);
    this.starts = new Int32Array(pieceCount);
    this.included = new Uint8Array(pieceCount);
  }

  clear(): this {
    for (let index = 0; index < this.size; index++) this.included[this.pieces[index]] = 0;
    this.size = 0;
    this.need = NONE;
    return this;
  }

  add(piece: number, start: Start): this {
    this.included[piece] = 1;
    this.pieces[this.size] = piece;
    this.starts[this.size++] = start;
    return this;
  }

  has(piece: number): boolean {
    return this.included[piece] === 1;
  }

  withRoom(need: number, room: number): this {
    this.need = need;
    this.room = room;
    return this;
  }
}

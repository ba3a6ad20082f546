import { distinctCohortsOf } from '../school/cohorts';
import { append, ensure } from '../school/collections';
import { lookup } from '../school/lookup';
import { cohortRef, type Party, type PartyRef } from '../school/parties';
import { onlyRoom, roomNeeds, usableRooms } from '../school/rooms';
import type { Id, Lesson, School } from '../school/school';
import { NONE } from './bits';
import type { Pieces } from './pieces';

/** A piece fills this many periods of a track. */
export interface Use {
  readonly piece: number;
  readonly length: number;
}

/** The busy periods of a teacher, a cohort, a room or a set of lessons. Those with the same pieces share one. */
export interface Track {
  readonly uses: readonly Use[];
  /** For a room, the needs that may choose it. */
  readonly guests: number[];
  /** Everyone for whom an overlap here is a clash. */
  readonly owners: PartyRef[];
  /** The hours of one freely cut lesson, which may never overlap. */
  freelyCut: boolean;
  /** A row of the paper's table: a cohort, or a lesson that no class attends. */
  isRow: boolean;
}

/** A room that the solver chooses for one part of a piece. */
export interface Need {
  readonly piece: number;
  readonly lesson: Id;
  /** Its place among the lesson's `roomNeeds`. */
  readonly position: number;
  readonly length: number;
  /** Tracks. */
  readonly choices: readonly number[];
  readonly optional: boolean;
  /** The given timetable's room, if that is among the choices. */
  readonly given: number;
  readonly locked: boolean;
}

export class Tracks {
  readonly all: Track[] = [];
  readonly needs: Need[] = [];
  private readonly byUses = new Map<string, number>();
  private readonly needsByLesson = new Map<Id, number[]>();
  private readonly byRoom = new Map<Id, number>();

  constructor(
    private readonly school: School,
    private readonly pieces: Pieces,
  ) {
    for (const cohort of school.classes.flatMap(({ id }) => distinctCohortsOf(school, id))) {
      const track = this.all[this.of(cohort.lessons)];
      track.owners.push(cohortRef(school, cohort));
      track.isRow = true;
    }
    for (const { id } of school.teachers) {
      this.all[this.of(lookup(school).lessonsOf.get(id) ?? [])].owners.push({ kind: 'teacher', id });
    }
    for (const lesson of school.lessons) {
      if (pieces.rangeOf(lesson.id)) this.all[this.of([lesson])].freelyCut = true;
      if (lesson.attendees.length === 0) this.all[this.of([lesson])].isRow = true;
    }
    this.addRooms();
  }

  /** The track of whoever attends exactly these lessons. */
  of(lessons: readonly Lesson[]): number {
    const uses = this.usesOf(lessons);
    return ensure(this.byUses, uses.map(({ piece, length }) => `${piece}:${length}`).join(), () =>
      this.add(uses),
    );
  }

  ofRoom(room: Id): number {
    return this.byRoom.get(room) ?? NONE;
  }

  needsOf(lesson: Id): readonly number[] {
    return this.needsByLesson.get(lesson) ?? [];
  }

  ofParty({ ref, lessons }: Party): number {
    return ref.kind === 'room' ? this.ofRoom(ref.id) : this.of(lessons);
  }

  private add(uses: Use[]): number {
    return this.all.push({ uses, guests: [], owners: [], freelyCut: false, isRow: false }) - 1;
  }

  /** Lessons of one co-teaching are one use. Lessons that only start together are not, and so can clash. */
  private usesOf(lessons: readonly Lesson[]): Use[] {
    const shares = lessons.flatMap(({ id }) => this.pieces.sharesOf(id));
    shares.sort((a, b) => a.piece - b.piece || b.part.length - a.part.length);
    const repeatsMeeting = (index: number): boolean => {
      for (
        let earlier = index - 1;
        earlier >= 0 && shares[earlier].piece === shares[index].piece;
        earlier--
      ) {
        if (shares[earlier].part.meeting === shares[index].part.meeting) return true;
      }
      return false;
    };
    return shares
      .filter((_, index) => !repeatsMeeting(index))
      .map(({ piece, part }) => ({ piece, length: part.length }));
  }

  private addRooms(): void {
    const { school } = this;
    const residents = new Map<Id, Lesson[]>();
    const chosen = new Set<Id>();
    for (const lesson of school.lessons) {
      for (const need of roomNeeds(school, lesson)) {
        const room = onlyRoom(need);
        if (room === undefined) need.choices.forEach((choice) => chosen.add(choice));
        else append(residents, room, lesson);
      }
    }
    for (const { id } of school.rooms) {
      const lessons = residents.get(id) ?? [];
      const track = chosen.has(id) ? this.add(this.usesOf(lessons)) : this.of(lessons);
      this.all[track].owners.push({ kind: 'room', id });
      this.byRoom.set(id, track);
    }
    this.pieces.all.forEach(({ parts, locked, sources }, piece) => {
      for (const [part, { lesson, length }] of parts.entries()) {
        roomNeeds(school, lesson).forEach((need, position) => {
          if (onlyRoom(need) !== undefined) return;
          const choices = usableRooms(school, lesson, need).map((room) => this.ofRoom(room));
          const room = this.ofRoom(sources[part]?.rooms?.[position] ?? '');
          const given = choices.includes(room) ? room : NONE;
          for (const choice of choices) this.all[choice].guests.push(this.needs.length);
          append(this.needsByLesson, lesson.id, this.needs.length);
          this.needs.push({
            piece,
            lesson: lesson.id,
            position,
            length,
            choices,
            optional: need.optional ?? false,
            given,
            locked: locked && given !== NONE,
          });
        });
      }
    });
  }
}

/** Whether a piece holds the track alone, so that a chain must follow it. */
export const isHeld = (track: Track): boolean => track.owners.length > 0 || track.freelyCut || track.isRow;

import { Adviser, type Drop, type Outcome, type Pickup } from '../../../engine/adviser';
import type { Fault } from '../../../review/fault';
import { review, type Review } from '../../../review/review';
import type { School } from '../../../school/school';
import type { Placement } from '../../../school/timetable';

const WARM_UP_BLOCKS = 2;

/** Answers questions about the timetable that it was last shown. It lives in a worker. */
export class Counsel {
  private school?: School;
  private placements: readonly Placement[] = [];
  private adviser?: Adviser;
  private isWarm = false;

  /** The school is left out when it has not changed: copying a large one takes longer than answering. */
  show(placements: readonly Placement[], school = this.school): void {
    this.school = school;
    this.placements = placements;
    this.adviser = undefined;
  }

  review(): Review {
    return review(this.shownSchool(), this.placements);
  }

  /** Does the slow part of `drops` before a lesson is picked up. */
  prepare(): void {
    const adviser = this.advise();
    // A first answer takes several times as long as any later one, so it is given to nobody.
    if (!this.isWarm) for (const block of this.placements.slice(0, WARM_UP_BLOCKS)) adviser.drops(block);
    this.isWarm = true;
  }

  drops(pickup: Pickup): Drop[] {
    return this.advise().drops(pickup);
  }

  fixes(fault: Fault): Outcome[] {
    return this.advise().fixes(fault);
  }

  private advise(): Adviser {
    return (this.adviser ??= new Adviser(this.shownSchool(), this.placements));
  }

  private shownSchool(): School {
    if (!this.school) throw new Error('No school was shown');
    return this.school;
  }
}

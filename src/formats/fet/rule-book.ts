import { append, ensure, unique } from '../../school/collections';
import type { EachOf, Limit, Relation, RelationKind, RoomRule, Rule } from '../../school/rule';
import type { Availability, Id, Skipped } from '../../school/school';
import type { Slot } from '../../school/week';
import type { Activity, Constraint } from './file';

/** What a limit asks, without whom it binds or how strongly. */
export type Demand = Omit<Limit, 'id' | 'form' | 'who' | 'must' | 'weight' | 'label'>;

type Draft = Omit<Limit, 'id'> | Omit<Relation, 'id'> | Omit<RoomRule, 'id'>;

const LIGHTEST_WISH = 0.05;
const HEAVIEST_WISH = 3;

/** FET's percentages crowd below 100, so each nine counts for one: 90% weighs 1 and 99% weighs 2. */
function wishWeight(percent: number): number {
  const nines = Number((2 - Math.log10(100 - percent)).toFixed(2));
  return Math.min(HEAVIEST_WISH, Math.max(LIGHTEST_WISH, nines));
}

/** For the part of a wish that FET never breaks. */
export const asMust = (constraint: Constraint): Constraint => ({ ...constraint, percent: 100, must: true });

const strength = ({ must, percent, element }: Constraint): Pick<Rule, 'must' | 'weight' | 'label'> => ({
  must,
  weight: must ? 1 : wishWeight(percent),
  label: element.name,
});

const idsOf = (activities: readonly Activity[]): Id[] => activities.map(({ id }) => id);

function withMembers(draft: Draft, id: Id, lists: readonly (readonly Id[])[]): Rule {
  const members = unique(lists.flat());
  if (draft.form !== 'limit') return { id, ...draft, lessons: members };
  const { who } = draft;
  if (who.kind === 'lessonSets') return { id, ...draft, who: { ...who, sets: lists } };
  return { id, ...draft, who: who.ids ? { ...who, ids: members } : who };
}

/** Collects what constraints become. Those that differ only in whom they bind share one rule. */
export class RuleBook {
  readonly closed = new Set<Slot>();
  /** Activities that must start together. Most become co-teachings. */
  readonly simultaneous: { constraint: Constraint; activities: readonly Activity[] }[] = [];
  private readonly drafts = new Map<string, { draft: Draft; lists: (readonly Id[])[] }>();
  private readonly painted = new Map<Id, Slot[]>();
  private readonly skips = new Map<string, Set<object>>();

  private add(constraint: Constraint, draft: Draft, members: readonly Id[], apart = ''): void {
    if (constraint.percent === 0) return;
    ensure(this.drafts, JSON.stringify(draft) + apart, () => ({ draft, lists: [] })).lists.push(members);
  }

  limitEach(constraint: Constraint, who: EachOf, demand: Demand): void {
    if (who.ids?.length === 0) return;
    const anyone = who.ids ? { ...who, ids: [] } : who;
    this.add(constraint, { form: 'limit', ...strength(constraint), who: anyone, ...demand }, who.ids ?? []);
  }

  limitSet(constraint: Constraint, activities: readonly Activity[], demand: Demand): void {
    if (activities.length === 0) return;
    const who = { kind: 'lessonSets', sets: [] } as const;
    this.add(constraint, { form: 'limit', ...strength(constraint), who, ...demand }, idsOf(activities));
  }

  relate(constraint: Constraint, relation: RelationKind, related: readonly Activity[], days?: number): void {
    const judgesEach = relation === 'endsDay';
    if (related.length < (judgesEach ? 1 : 2)) return;
    const draft = { form: 'relation', ...strength(constraint), relation, lessons: [] } as const;
    const ids = idsOf(related);
    this.add(constraint, days === undefined ? draft : { ...draft, days }, ids, judgesEach ? '' : ids.join());
  }

  wishRooms(constraint: Constraint, activity: Activity, rooms: readonly Id[]): void {
    this.add(constraint, { form: 'room', ...strength(constraint), lessons: [], rooms }, [activity.id]);
  }

  keepFree(constraint: Constraint, who: EachOf, slots: readonly Slot[]): void {
    if (slots.length === 0) return;
    if (!constraint.must) {
      this.limitEach(constraint, who, { measure: 'hours', per: 'week', max: 0, within: slots });
      return;
    }
    for (const id of who.ids ?? []) {
      for (const slot of slots) append(this.painted, id, slot);
    }
  }

  skip(name: string, what: object): void {
    ensure(this.skips, name, () => new Set()).add(what);
  }

  withAvailability<T extends { id: Id }>(owner: T): T & Availability {
    const slots = this.painted.get(owner.id);
    return slots ? { ...owner, unavailable: unique(slots).sort((a, b) => a - b) } : owner;
  }

  rules(): Rule[] {
    return [...this.drafts.values()].map(({ draft, lists }, index) =>
      withMembers(draft, `rule-${index + 1}`, lists),
    );
  }

  skipped(): Skipped[] {
    return [...this.skips].map(([name, skipped]) => ({ name, count: skipped.size }));
  }
}

import { append, groupBy } from '../../../school/collections';
import type { Id } from '../../../school/school';
import { tag, type Tag } from '../../xml/write';
import { COST_FUNCTIONS } from '../constraints';
import type { Clause } from './clauses';
import { demandsOf, type Demand } from './demands';
import type { Plan } from './plan';
import { definition } from './tags';

export interface Written {
  readonly constraints: readonly Tag[];
  /** The rules, co-teachings and painted times that the file says only in part, or not at all. */
  readonly leftOut: readonly Id[];
  /** XHSTT's weights are whole numbers, so the file's costs are this many times the school's. */
  readonly scale: number;
}

const SCALES = [1, 10, 100, 1000];

const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < 1e-9;

/** A constraint judges each of its points once, so a point that is asked the same twice needs a second one. */
function batches(clauses: readonly Clause[]): Clause[][] {
  const batched = new Map<string, Clause[]>();
  for (const same of groupBy(clauses, (clause) => JSON.stringify(clause)).values()) {
    const { kind, fields, factor } = same[0];
    same.forEach((clause, repeat) => append(batched, JSON.stringify([kind, fields, factor, repeat]), clause));
  }
  return [...batched.values()];
}

function constraintTag(id: string, demand: Demand, batch: readonly Clause[], scale: number): Tag {
  const { must, weight, growth, label } = demand;
  const { kind, point, fields, factor = 1 } = batch[0];
  const costFunction = Object.entries(COST_FUNCTIONS).find(([, own]) => !must && own === growth)?.[0];
  return definition(
    `${kind}Constraint`,
    id,
    label ?? demand.id,
    tag('Required', must),
    tag('Weight', factor * (must ? 1 : Math.max(1, Math.round(weight * scale)))),
    tag('CostFunction', costFunction ?? 'Linear'),
    tag('AppliesTo', [
      tag(
        `${point.name}s`,
        batch.map((clause) => clause.point),
      ),
    ]),
    ...fields,
  );
}

export function writeConstraints(plan: Plan): Written {
  const demands = demandsOf(plan);
  const wishes = demands.filter(({ must, clauses }) => !must && clauses.length > 0);
  const scale =
    SCALES.find((each) => wishes.every(({ weight }) => isWhole(weight * each))) ?? Math.max(...SCALES);
  const isPricedAlike = ({ must, weight, growth, clauses }: Demand): boolean =>
    must || clauses.length === 0 || (growth !== 'paper' && isWhole(weight * scale));
  return {
    constraints: demands
      .flatMap((demand) => batches(demand.clauses).map((batch) => ({ demand, batch })))
      .map(({ demand, batch }, index) => constraintTag(`constraint-${index + 1}`, demand, batch, scale)),
    leftOut: demands.filter((demand) => !demand.exact || !isPricedAlike(demand)).map(({ id }) => id),
    scale,
  };
}

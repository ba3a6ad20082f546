import type { Rule } from '../../school/rule';

/** Each is worth five of the one before. The paper's weights fall on the first two. */
const WISH_WEIGHTS = { mild: 0.2, normal: 1, strong: 5, veryStrong: 25 };

type Wish = keyof typeof WISH_WEIGHTS;

export type Strength = Wish | 'must';

export const STRENGTHS: readonly Strength[] = ['mild', 'normal', 'strong', 'veryStrong', 'must'];

/** A weight from a file takes the name of the nearest strength, by ratio. */
export function strengthOf({ must, weight }: Pick<Rule, 'must' | 'weight'>): Strength {
  if (must) return 'must';
  const distance = (wish: Wish): number => Math.abs(Math.log(weight / WISH_WEIGHTS[wish]));
  return (Object.keys(WISH_WEIGHTS) as Wish[]).reduce((nearest, wish) =>
    distance(wish) < distance(nearest) ? wish : nearest,
  );
}

export const fieldsOf = (strength: Strength): Pick<Rule, 'must'> & Partial<Pick<Rule, 'weight'>> =>
  strength === 'must' ? { must: true } : { must: false, weight: WISH_WEIGHTS[strength] };

import type { School } from '../school';
import { buildExample } from './build';
import { LARGE, MEDIUM, SMALL } from './plans';

/** At the sizes of the paper's instances 3, 1 and 7. */
export const EXAMPLE_SIZES = ['small', 'medium', 'large'] as const;

export type ExampleSize = (typeof EXAMPLE_SIZES)[number];

const PLANS = { small: SMALL, medium: MEDIUM, large: LARGE };

/** An invented Greek gymnasium, under the paper's rules. */
export const exampleSchool = (size: ExampleSize = 'medium'): School => buildExample(PLANS[size]);

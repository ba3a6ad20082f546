import { z } from 'zod';
import { ENTRANT_METHODS, REFINEMENTS, type Comparison } from './comparison';
import type { Placement } from './timetable';
import './zod-without-eval';

const whole = z.number().int().nonnegative();
const amount = z.number().nonnegative();

const setup = z.object({
  entrants: z
    .array(
      z.object({
        method: z.enum(ENTRANT_METHODS),
        parameters: z.record(z.string(), z.number()),
        refine: z.enum(REFINEMENTS),
      }),
    )
    .min(1),
  budget: z.object({ unit: z.enum(['generations', 'seconds']), amount }),
  firstSeed: whole,
  seeds: whole,
  fitness: z.enum(['file', 'paper']),
});

const milestone = z.object({
  hard: amount,
  soft: z.number(),
  fitness: z.number(),
  count: amount,
  generation: amount,
  seconds: amount,
});

const run = z.object({
  entrant: whole,
  seed: whole,
  swarmEnd: milestone.optional(),
  final: milestone,
  secondsToValid: amount.nullable(),
  pace: z.array(whole).optional(),
  cutShort: z.boolean().optional(),
});

const trail = z.array(z.tuple([amount, amount, z.number(), amount]));

/** Takes the project's schema of a placement, which in turn needs this one. */
export function comparisonSchema(placement: z.ZodType<Placement>): z.ZodType<Comparison> {
  const placements = z.array(placement);
  return z
    .object({
      id: z.string(),
      kind: z.enum(['race', 'many']),
      date: z.iso.datetime(),
      setup,
      schoolFingerprint: z.string(),
      locked: placements,
      runs: z.array(run),
      best: z.array(z.object({ entrant: whole, seed: whole, placements, trail: trail.optional() })),
      crashes: z.array(z.string()),
    })
    .refine(
      (saved) => [...saved.runs, ...saved.best].every(({ entrant }) => entrant < saved.setup.entrants.length),
      { path: ['setup', 'entrants'] },
    );
}

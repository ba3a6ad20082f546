import type { ReactNode } from 'react';
import { setStrength } from '../../school/edits/rules';
import { PAPER_RULE, PAPER_WEIGHTS, PAPER_WISHES } from '../../school/paper';
import type { School, Weights as SchoolWeights } from '../../school/school';
import { useMessages } from '../store/preferences';
import { editSchool, useSchool } from '../store/project';
import { Button } from '../ui/Button';
import { NumberField } from '../ui/NumberField';

export const WEIGHT_FIELD = { minValue: 0, maxValue: 1_000_000, formatOptions: { maximumFractionDigits: 4 } };

/** BASE is raised to the number of days and to its own power: below 1 more faults would cost less. */
const BOUNDS: Record<keyof SchoolWeights, object> = {
  hard: { minValue: 0.01 },
  base: { minValue: 1, maxValue: 5 },
  unwanted: {},
};

const WISHES = ['lessonSpread', 'teacherGaps', 'teacherSpread'] as const;

const withPaperWeights = (school: School): School =>
  PAPER_WISHES.reduce((edited, { id, weight }) => setStrength(edited, [id], { weight }), {
    ...school,
    weights: PAPER_WEIGHTS,
  });

export function Weights(): ReactNode {
  const words = useMessages().rules.weights;
  const { weights, rules } = useSchool();
  const general = (name: keyof SchoolWeights): ReactNode => (
    <NumberField
      {...WEIGHT_FIELD}
      {...BOUNDS[name]}
      {...words[name]}
      value={weights[name]}
      onChange={(value) =>
        value >= 0 && editSchool((school) => ({ ...school, weights: { ...school.weights, [name]: value } }))
      }
    />
  );
  return (
    <div className="flex flex-col gap-3 pb-3">
      <div className="grid gap-x-4 gap-y-3 sm:grid-cols-3">
        {WISHES.map((name) => {
          const wish = rules.find(({ id }) => id === PAPER_RULE[name]);
          return (
            <NumberField
              key={name}
              {...WEIGHT_FIELD}
              {...words[name]}
              value={wish?.weight ?? NaN}
              isDisabled={!wish || wish.must}
              onChange={(weight) =>
                weight >= 0 && editSchool((school) => setStrength(school, [PAPER_RULE[name]], { weight }))
              }
            />
          );
        })}
        {general('hard')}
        {general('base')}
        {general('unwanted')}
      </div>
      <Button size="sm" onPress={() => editSchool(withPaperWeights)} className="self-start">
        {words.reset}
      </Button>
    </div>
  );
}

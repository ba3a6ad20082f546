import { ChevronDown } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from 'react-aria-components';
import { unique } from '../../school/collections';
import { setStrength } from '../../school/edits/rules';
import type { Rule } from '../../school/rule';
import { useMessages } from '../store/preferences';
import { editSchool } from '../store/project';
import { cx } from '../ui/cx';
import { Menu, MenuItem } from '../ui/Menu';
import { TONES } from '../ui/tone';
import { fieldsOf, strengthOf, STRENGTHS, type Strength } from './strength';

/** The strength of one rule, or of a whole group. */
export function StrengthMenu({ rules }: { rules: readonly Rule[] }): ReactNode {
  const words = useMessages().rules;
  const [first, second] = unique(rules.map(strengthOf));
  const text = second ? words.mixed : words.strengths[first];

  function choose(strength: Strength): void {
    // A rule already of that strength keeps its exact weight.
    const ids = rules.filter((rule) => strengthOf(rule) !== strength).map(({ id }) => id);
    editSchool((school) => setStrength(school, ids, fieldsOf(strength)));
  }
  const trigger = (
    <Button
      aria-label={`${words.strength}: ${text}`}
      className={cx(
        'inline-flex h-6 shrink-0 cursor-pointer items-center gap-1 rounded-full pr-1.5 pl-2.5 text-xs font-medium whitespace-nowrap',
        TONES[second ? 'neutral' : first === 'must' ? 'must' : 'wish'],
      )}
    >
      {text}
      <ChevronDown size={12} />
    </Button>
  );
  return (
    <Menu trigger={trigger} placement="bottom end">
      {STRENGTHS.toReversed().map((strength) => (
        <MenuItem key={strength} onAction={() => choose(strength)}>
          {words.strengths[strength]}
        </MenuItem>
      ))}
    </Menu>
  );
}

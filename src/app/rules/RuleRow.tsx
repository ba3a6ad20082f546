import { Trash2 } from 'lucide-react';
import { useEffect, useRef, type ReactNode } from 'react';
import { remove } from '../../school/edits/remove';
import type { Rule } from '../../school/rule';
import { toastDone } from '../school/apply-edit';
import { getMessages, useMessages } from '../store/preferences';
import { editSchool } from '../store/project';
import { IconButton } from '../ui/Button';
import { cx } from '../ui/cx';
import { SentenceText } from './SentenceText';
import { StrengthMenu } from './StrengthMenu';

export interface RowActions {
  /** The rule that a link leads to. */
  readonly focus?: string;
  readonly onEdit: (rule: Rule) => void;
}

export function removeRules(rules: readonly Rule[]): void {
  editSchool((school) =>
    remove(
      school,
      rules.map(({ id }) => id),
    ),
  );
  toastDone(getMessages().rules.removed(rules.length));
}

export function RuleRow({ rule, focus, onEdit }: RowActions & { rule: Rule }): ReactNode {
  const words = useMessages().rules;
  const sentence = useRef<HTMLButtonElement>(null);
  const isLinkedTo = rule.id === focus;
  useEffect(() => {
    if (!isLinkedTo) return;
    sentence.current?.scrollIntoView({ block: 'center' });
    sentence.current?.focus();
  }, [isLinkedTo]);
  return (
    <li
      className={cx(
        'flex items-center gap-1 border-t pr-2',
        isLinkedTo ? 'bg-accent-soft' : 'hover:bg-sunken/60',
      )}
    >
      <button
        ref={sentence}
        type="button"
        onClick={() => onEdit(rule)}
        className="min-w-0 flex-1 cursor-pointer px-3 py-2 text-left wrap-anywhere -outline-offset-2"
      >
        <SentenceText rule={rule} blankClassName="font-semibold" />
      </button>
      <StrengthMenu rules={[rule]} />
      <IconButton icon={Trash2} size="sm" label={words.remove} onPress={() => removeRules([rule])} />
    </li>
  );
}

import { ChevronRight, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { useMessages } from '../store/preferences';
import { Button, IconButton } from '../ui/Button';
import { cx } from '../ui/cx';
import type { RuleGroup } from './groups';
import { removeRules, RuleRow, type RowActions } from './RuleRow';
import { StrengthMenu } from './StrengthMenu';

/** A larger group starts folded, so that a school with hundreds of rules opens as a page of headings. */
const MOST_UNFOLDED = 4;
const PAGE = 20;

interface Props extends RowActions {
  readonly group: RuleGroup;
  readonly isSearching: boolean;
}

export function GroupCard({ group, isSearching, ...actions }: Props): ReactNode {
  const words = useMessages().rules;
  const { rules } = group;
  const linkedTo = rules.findIndex(({ id }) => id === actions.focus);
  const [wantsOpen, setOpen] = useState<boolean>();
  const [most, setMost] = useState(PAGE);
  const isOpen = wantsOpen ?? (isSearching || linkedTo >= 0 || rules.length <= MOST_UNFOLDED);
  const shown = rules.filter((_, index) => index < most || index === linkedTo);
  const title = `${words.topics[group.topic]} · ${words.matters[group.matter]}`;
  return (
    <section aria-label={title} className="card shrink-0 overflow-hidden">
      <div className="flex items-center gap-1 pr-2">
        <h3 className="min-w-0 flex-1">
          <button
            type="button"
            aria-expanded={isOpen}
            onClick={() => setOpen(!isOpen)}
            className="flex min-h-9 w-full cursor-pointer items-center gap-1.5 px-2 text-left text-xs font-medium text-muted -outline-offset-2 hover:text-ink"
          >
            <ChevronRight size={14} className={cx('transition-transform', isOpen && 'rotate-90')} />
            <span className="text-ink">{title}</span>
            {rules.length > 1 && <span className="tabular-nums">{words.count(rules.length)}</span>}
          </button>
        </h3>
        {rules.length > MOST_UNFOLDED && (
          <>
            <StrengthMenu rules={rules} />
            <IconButton
              icon={Trash2}
              size="sm"
              label={words.removeAll(rules.length)}
              onPress={() => removeRules(rules)}
            />
          </>
        )}
      </div>
      {isOpen && (
        <ul>
          {shown.map((rule) => (
            <RuleRow key={rule.id} rule={rule} {...actions} />
          ))}
        </ul>
      )}
      {isOpen && shown.length < rules.length && (
        <div className="border-t p-1">
          <Button variant="quiet" size="sm" onPress={() => setMost(most + PAGE * 5)}>
            {words.showMore(rules.length - shown.length)}
          </Button>
        </div>
      )}
    </section>
  );
}

import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { PAPER_RULES, putRule } from '../../school/edits/rules';
import { ofSchool, tryEdit } from '../school/apply-edit';
import { useMessages } from '../store/preferences';
import { useSchool } from '../store/project';
import { Button } from '../ui/Button';
import { Disclosure } from '../ui/Disclosure';
import { RuleRow, type RowActions } from './RuleRow';
import { SentenceText } from './SentenceText';
import { Weights } from './Weights';

/** The paper's rules. One that is not in use stays in sight, to be put back. */
export function StandardRules(actions: RowActions): ReactNode {
  const words = useMessages().rules;
  const { rules } = useSchool();
  return (
    <section aria-label={words.standard} className="card shrink-0 overflow-hidden">
      <div className="px-3 py-2">
        <h2 className="font-semibold">{words.standard}</h2>
        <p className="text-xs text-muted">{words.always}</p>
      </div>
      <ul>
        {PAPER_RULES.map((original) => {
          const rule = rules.find(({ id }) => id === original.id);
          if (rule) return <RuleRow key={rule.id} rule={rule} {...actions} />;
          return (
            <li key={original.id} className="flex items-center gap-2 border-t pr-2 text-muted">
              <p className="min-w-0 flex-1 px-3 py-2">
                <SentenceText rule={original} blankClassName="" />
              </p>
              <span className="text-xs whitespace-nowrap">{words.notInUse}</span>
              <Button
                size="sm"
                icon={Plus}
                onPress={() => tryEdit(ofSchool((school) => putRule(school, original)))}
              >
                {words.restore}
              </Button>
            </li>
          );
        })}
      </ul>
      <Disclosure title={words.weights.title} className="border-t px-3 text-xs">
        <Weights />
      </Disclosure>
    </section>
  );
}

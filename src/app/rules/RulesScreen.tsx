import { ArrowRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { Rule } from '../../school/rule';
import { DiagnosisStrip } from '../school/DiagnosisStrip';
import { useMessages } from '../store/preferences';
import { href, useRoute } from '../store/route';
import { LinkButton } from '../ui/Button';
import { ScreenHeader } from '../ui/ScreenHeader';
import { Gallery } from './Gallery';
import { OwnRules } from './OwnRules';
import { RuleDialog } from './RuleDialog';
import { SkippedRules } from './SkippedRules';
import { StandardRules } from './StandardRules';

export default function RulesScreen(): ReactNode {
  const { shell, rules: words } = useMessages();
  const [editing, setEditing] = useState<Rule>();
  const focus = useRoute().query.get('focus') ?? undefined;
  return (
    <>
      <ScreenHeader title={shell.steps.rules} description={words.description}>
        <LinkButton href={href('build')} variant="primary">
          {words.next}
          <ArrowRight size={16} />
        </LinkButton>
      </ScreenHeader>
      <div className="flex flex-1 gap-4 px-5 max-lg:flex-col lg:min-h-0">
        <div className="relative flex min-w-0 flex-col gap-2 lg:flex-1 lg:overflow-y-auto">
          <SkippedRules />
          <StandardRules focus={focus} onEdit={setEditing} />
          <OwnRules key={focus} focus={focus} onEdit={setEditing} />
        </div>
        <Gallery onChoose={setEditing} />
      </div>
      <DiagnosisStrip />
      {editing && <RuleDialog start={editing} onClose={() => setEditing(undefined)} />}
    </>
  );
}

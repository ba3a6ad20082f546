import type { ReactNode } from 'react';
import { sum } from '../../school/collections';
import { useMessages } from '../store/preferences';
import { editSchool, useSchool } from '../store/project';
import { Banner } from '../ui/Banner';
import { Button } from '../ui/Button';
import { confirm } from '../ui/confirm';

/** What the importer could not carry over. Only the user can say that the school does without it. */
export function SkippedRules(): ReactNode {
  const { number, rules } = useMessages();
  const words = rules.skipped;
  const { skipped } = useSchool();
  if (skipped.length === 0) return null;

  async function forget(): Promise<void> {
    if (!(await confirm({ title: words.forgetTitle, body: words.forgetBody, action: words.forget }))) return;
    editSchool((school) => ({ ...school, skipped: [] }));
  }
  return (
    <Banner tone="wish" title={words.title(sum(skipped.map(({ count }) => count)))} className="shrink-0">
      <p>{words.body}</p>
      <ul className="my-2 list-disc pl-5 text-xs wrap-anywhere">
        {skipped.map(({ name, count }, index) => (
          <li key={index}>{count > 1 ? `${name} × ${number(count)}` : name}</li>
        ))}
      </ul>
      <Button size="sm" onPress={forget}>
        {words.forget}
      </Button>
    </Banner>
  );
}

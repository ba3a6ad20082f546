import { useState, type ReactNode } from 'react';
import { sum } from '../../school/collections';
import { PAPER_WISHES } from '../../school/paper';
import type { Project } from '../../school/project';
import { useMessages } from '../store/preferences';
import { editSchool, useProject } from '../store/project';
import { href, useStep } from '../store/route';
import { Banner, STRIP } from '../ui/Banner';
import { Button, LinkButton } from '../ui/Button';
import { confirm } from '../ui/confirm';
import { Dialog } from '../ui/Dialog';

const addedWishes = ({ origin, school }: Project): string[] =>
  origin?.format === 'fet'
    ? PAPER_WISHES.map(({ id }) => id).filter((id) => school.rules.some((rule) => rule.id === id))
    : [];

/** How the school differs from the file that it came from. */
export function ImportNotices(): ReactNode {
  const { imported } = useMessages().shell;
  const skipped = useProject((project) => project.school.skipped);
  const wishCount = useProject((project) => addedWishes(project).length);
  const firstWish = useProject((project) => addedWishes(project).at(0));
  const isFromSheet = useProject((project) => project.origin === undefined);
  const step = useStep();
  const [isListed, setIsListed] = useState(false);
  const title = imported.skipped(sum(skipped.map(({ count }) => count)));

  async function clear(): Promise<void> {
    if (!(await confirm({ title: imported.clearTitle, body: imported.clearBody, action: imported.clear })))
      return;
    editSchool((school) => ({ ...school, skipped: [] }));
    setIsListed(false);
  }

  return (
    <>
      {skipped.length > 0 && (
        <Banner
          tone="wish"
          className={STRIP}
          actions={
            <Button size="sm" onPress={() => setIsListed(true)}>
              {imported.showSkipped}
            </Button>
          }
        >
          {title}. {imported.notChecked}
        </Banner>
      )}
      {wishCount > 0 && step === 'school' && (
        <Banner
          className={STRIP}
          actions={
            <LinkButton size="sm" href={href('rules', { focus: firstWish })}>
              {imported.showWishes}
            </LinkButton>
          }
        >
          {imported.addedWishes(wishCount)}
        </Banner>
      )}
      {isListed && (
        // Rows of a sheet can be typed in. A rule that Shoal lacks cannot, so that list stays.
        <Dialog
          title={title}
          onClose={() => setIsListed(false)}
          footer={isFromSheet && <Button onPress={() => void clear()}>{imported.clear}</Button>}
        >
          <p className="mb-3 text-muted">{imported.aboutSkipped}</p>
          <ul className="card divide-y" tabIndex={0}>
            {skipped.map(({ name, count }, index) => (
              <li key={index} className="flex justify-between gap-4 px-3 py-2">
                <span className="wrap-anywhere">{name}</span>
                <span className="shrink-0 text-muted tabular-nums">× {count}</span>
              </li>
            ))}
          </ul>
        </Dialog>
      )}
    </>
  );
}

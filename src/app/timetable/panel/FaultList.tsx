import { CircleAlert, CircleCheck, TriangleAlert } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import type { FaultGroup, Finding } from '../../../review/findings';
import { groupBy, sum } from '../../../school/collections';
import { namesOf } from '../../../school/names';
import { ownerOfParty } from '../../grid/owners';
import { useMessages } from '../../store/preferences';
import { useSchool } from '../../store/project';
import { href } from '../../store/route';
import { cx } from '../../ui/cx';
import { Disclosure } from '../../ui/Disclosure';
import { EmptyState } from '../../ui/EmptyState';
import { SegmentedControl } from '../../ui/SegmentedControl';
import { ownerQuery, type View } from '../view';
import { Capped } from './Capped';
import { FaultFixes } from './FaultFixes';

interface Section {
  readonly key: string;
  readonly title: string;
  readonly faults: readonly Finding[];
}

interface Props {
  readonly view: View;
  readonly groups: readonly FaultGroup[];
  /** The fault whose fixes are shown. */
  readonly open?: Finding;
}

/** With no more faults than this, every section starts open. */
const FEW_FAULTS = 12;

function FaultItem({ finding, view, isOpen }: { finding: Finding; view: View; isOpen: boolean }): ReactNode {
  const { faults, rules, timetable: words } = useMessages();
  const school = useSchool();
  const names = namesOf(school);
  const item = useRef<HTMLDivElement>(null);
  useEffect(() => {
    if (isOpen) item.current?.scrollIntoView({ block: 'nearest' });
  }, [isOpen]);
  const { source, key, party, must } = finding;
  const owner = ownerOfParty(school, party) ?? view.owner;
  return (
    <div ref={item} className={cx('scroll-mb-40 rounded-md', isOpen && 'my-1 bg-sunken')}>
      <a
        href={href('timetable', {
          ...ownerQuery(owner, view.isSheet),
          panel: 'faults',
          fault: isOpen ? undefined : key,
        })}
        aria-expanded={isOpen}
        className={cx(
          'flex items-start justify-between gap-2 rounded-md px-2 py-1.5 text-[0.8125rem] leading-snug wrap-anywhere hover:bg-sunken',
          isOpen && 'font-medium',
        )}
      >
        {faults.describe(finding, names)}
        {!isOpen && (
          <span aria-hidden className="shrink-0 pt-px text-xs font-medium text-accent">
            {words.faults.fix}
          </span>
        )}
      </a>
      {isOpen && (
        <div className="flex flex-col gap-2 px-2 pb-2">
          {source && (
            <a
              href={href('rules', { focus: source.id })}
              className="line-clamp-3 text-xs text-muted hover:underline"
            >
              {must ? words.faults.must : words.faults.wish}: {rules.sentence(source, names, school.week)}
            </a>
          )}
          <FaultFixes finding={finding} />
        </div>
      )}
    </div>
  );
}

function FaultSection({
  section,
  startsOpen,
  view,
  open,
}: Omit<Props, 'groups'> & { section: Section; startsOpen: boolean }): ReactNode {
  const holdsOpen = section.faults.some((finding) => finding === open);
  // A link to a fault opens its section again, whatever the user did with it before.
  const [toggled, setToggled] = useState<{ isExpanded: boolean; during?: string }>();
  const isExpanded = holdsOpen && toggled?.during !== view.fault ? true : (toggled?.isExpanded ?? startsOpen);
  if (holdsOpen && toggled?.during !== view.fault) setToggled({ isExpanded, during: view.fault });
  const isMust = section.faults.some(({ must }) => must);
  const Icon = isMust ? CircleAlert : TriangleAlert;
  return (
    <Disclosure
      isExpanded={isExpanded}
      onExpandedChange={(expanded) => setToggled({ isExpanded: expanded, during: view.fault })}
      title={
        <>
          <Icon size={14} className={isMust ? 'text-must' : 'text-wish'} />
          <span className={cx('min-w-0 py-1 wrap-anywhere', isMust && 'text-must')}>{section.title}</span>
        </>
      }
    >
      <div className="pb-1.5 pl-3">
        <Capped items={section.faults} pinned={(finding) => finding === open}>
          {(finding) => <FaultItem key={finding.key} {...{ finding, view }} isOpen={finding === open} />}
        </Capped>
      </div>
    </Disclosure>
  );
}

export function FaultList({ view, groups, open }: Props): ReactNode {
  const { faults, timetable } = useMessages();
  const words = timetable.faults;
  const school = useSchool();
  const [order, setOrder] = useState<'byKind' | 'byPerson'>('byKind');
  const all = groups.flatMap((group) => group.faults);
  if (all.length === 0) {
    return (
      <EmptyState icon={CircleCheck} title={words.none}>
        {words.noneBody}
      </EmptyState>
    );
  }
  const costOf = (section: Section): number => sum(section.faults.map(({ cost }) => cost));
  const sections: Section[] =
    order === 'byKind'
      ? groups.map((group) => ({ ...group, title: faults.group(group) }))
      : [...groupBy(all, ({ party }) => ownerOfParty(school, party)?.id ?? party.id)]
          .map(([key, own]) => ({ key, faults: own, title: `${namesOf(school).of(key)} (${own.length})` }))
          .sort((a, b) => costOf(b) - costOf(a));
  return (
    <>
      <SegmentedControl
        label={words.sortBy}
        options={(['byKind', 'byPerson'] as const).map((id) => ({ id, label: words[id] }))}
        value={order}
        onChange={setOrder}
        className="m-3 mb-1.5"
      />
      <div className="min-h-0 flex-1 overflow-auto px-2 py-1">
        <Capped items={sections} pinned={(section) => section.faults.some((finding) => finding === open)}>
          {(section) => (
            <FaultSection
              key={section.key}
              {...{ section, view, open }}
              startsOpen={all.length <= FEW_FAULTS || section === sections[0]}
            />
          )}
        </Capped>
      </div>
    </>
  );
}

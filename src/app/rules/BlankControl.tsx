import { ChevronDown } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { Button as AriaButton } from 'react-aria-components';
import { isOrdered } from '../../messages/rule-wording';
import type { Blank } from '../../messages/sentence';
import { orAbsent, patched } from '../../school/edits/lists';
import { stroked } from '../../school/edits/records';
import { namesOf } from '../../school/names';
import type { EachOf, LessonSets, Limit, Rule } from '../../school/rule';
import type { Id } from '../../school/school';
import { ChoiceList } from '../school/ChoiceList';
import { SlotPainter } from '../school/paint/SlotPainter';
import { useMessages } from '../store/preferences';
import { useSchool } from '../store/project';
import { Button } from '../ui/Button';
import { Checkbox } from '../ui/Checkbox';
import { cx } from '../ui/cx';
import { Popover } from '../ui/Popover';
import { optionsOf } from './choices';

interface Props<R extends Rule = Rule> {
  readonly rule: R;
  readonly part: Blank;
  readonly onChange: (rule: Rule) => void;
}

const BLANK = 'rounded-md border px-1.5 py-0.5 leading-6 font-medium';
const FILLED = 'border-accent/30 bg-accent-soft text-accent';

function Opening(props: { part: Blank; isEmpty?: boolean; children: ReactNode }): ReactNode {
  const words = useMessages().rules;
  const label = words.blanks[props.part.blank];
  const look = props.isEmpty ? 'border-dashed border-wish bg-wish-soft text-wish' : FILLED;
  const trigger = (
    <AriaButton
      aria-label={`${label}: ${props.part.text}`}
      className={cx(BLANK, look, 'cursor-pointer text-left')}
    >
      {props.part.text}
      <ChevronDown size={14} className="ml-1 inline" />
    </AriaButton>
  );
  return (
    <Popover label={label} trigger={trigger} className="flex w-96 max-w-[90vw] flex-col gap-2">
      {({ close }) => (
        <>
          {props.children}
          <Button onPress={close} className="self-end">
            {words.done}
          </Button>
        </>
      )}
    </Popover>
  );
}

interface NamesProps {
  readonly part: Blank;
  readonly kind: EachOf['kind'];
  readonly ids: readonly Id[] | undefined;
  readonly onChange: (ids: Id[]) => void;
  readonly children?: ReactNode;
}

function NamesBlank({ part, kind, ids, onChange, children }: NamesProps): ReactNode {
  const label = useMessages().rules.blanks[part.blank];
  const options = optionsOf(useSchool(), kind);
  return (
    <Opening part={part} isEmpty={ids?.length === 0}>
      {children}
      <ChoiceList label={label} options={options} value={ids ?? []} onChange={onChange} />
    </Opening>
  );
}

interface SetsProps extends Pick<LessonSets, 'sets'> {
  readonly part: Blank;
  readonly onChange: (sets: LessonSets['sets']) => void;
}

/** One set is made up of any lessons. Of an imported rule's many, some can be let off. */
function SetsBlank({ part, sets, onChange }: SetsProps): ReactNode {
  const label = useMessages().rules.blanks.who;
  const names = namesOf(useSchool());
  const [original] = useState(sets);
  if (original.length === 1) {
    return <NamesBlank part={part} kind="lessons" ids={sets[0]} onChange={(ids) => onChange([ids])} />;
  }
  const kept = new Set(sets);
  return (
    <Opening part={part} isEmpty={sets.length === 0}>
      <ChoiceList
        label={label}
        options={original.map((set, index) => ({ id: String(index), label: set.map(names.of).join(' + ') }))}
        value={original.flatMap((set, index) => (kept.has(set) ? String(index) : []))}
        onChange={(indexes) => onChange(indexes.map((index) => original[Number(index)]))}
      />
    </Opening>
  );
}

function WhoBlank({ rule, part, onChange }: Props<Limit>): ReactNode {
  const words = useMessages().rules;
  const { who } = rule;
  if (who.kind === 'lessonSets') {
    return (
      <SetsBlank
        part={part}
        sets={who.sets}
        onChange={(sets) => onChange({ ...rule, who: { ...who, sets } })}
      />
    );
  }
  const change = (changes: Partial<EachOf>): void => onChange({ ...rule, who: patched(who, changes) });
  if (part.blank === 'except') {
    return (
      <NamesBlank
        part={part}
        kind={who.kind}
        ids={orAbsent(who.except)}
        onChange={(ids) => change({ except: orAbsent(ids) })}
      />
    );
  }
  // Naming some clears the exceptions, which would otherwise cancel a name unseen.
  const name = (ids: Id[] | undefined): void => change({ ids, except: undefined });
  return (
    <NamesBlank
      part={part}
      kind={who.kind}
      ids={who.ids?.filter((id) => !who.except?.includes(id))}
      onChange={name}
    >
      <Checkbox isSelected={!who.ids} onChange={(isAll) => name(isAll ? undefined : [])}>
        {words.everyOne(who.kind)}
      </Checkbox>
    </NamesBlank>
  );
}

function TimesBlank({ rule, part, onChange }: Props<Limit>): ReactNode {
  const { rules, school: words } = useMessages();
  const field = part.blank === 'within' ? 'within' : 'outside';
  const slots = rule[field] ?? [];
  return (
    <Opening part={part} isEmpty={slots.length === 0}>
      <SlotPainter
        label={rules.blanks[field]}
        week={useSchool().week}
        brush="chosen"
        markOf={(slot) => (slots.includes(slot) ? 'chosen' : undefined)}
        onPaint={(stroke, mark) => onChange({ ...rule, [field]: stroked(slots, stroke, mark !== undefined) })}
      />
      <p className="text-xs text-muted">{words.painter.hint}</p>
    </Opening>
  );
}

/** While the field is being emptied to retype it, the rule keeps its last number. */
function NumberBlank({
  part,
  value,
  onChange,
}: {
  part: Blank;
  value: number;
  onChange: (value: number) => void;
}): ReactNode {
  const [isEmptied, setEmptied] = useState(false);
  return (
    <input
      inputMode="numeric"
      aria-label={useMessages().rules.blanks[part.blank]}
      value={isEmptied ? '' : value}
      onFocus={(event) => event.target.select()}
      onBlur={() => setEmptied(false)}
      onChange={({ target }) => {
        if (!/^\d{0,3}$/.test(target.value)) return;
        setEmptied(target.value === '');
        if (target.value !== '') onChange(Number(target.value));
      }}
      className={cx(BLANK, FILLED, 'w-11 text-center tabular-nums')}
    />
  );
}

/** One blank of a sentence, as the control that fills it. */
export function BlankControl({ rule, part, onChange }: Props): ReactNode {
  const words = useMessages().rules;
  const { blank } = part;
  if (rule.form === 'limit') {
    const props = { rule, part, onChange };
    if (blank === 'who' || blank === 'except') return <WhoBlank {...props} />;
    if (blank === 'within' || blank === 'outside') return <TimesBlank {...props} />;
    const bound = blank === 'min' ? 'min' : 'max';
    return (
      <NumberBlank
        part={part}
        value={rule[bound] ?? 0}
        onChange={(value) => onChange({ ...rule, [bound]: value })}
      />
    );
  }
  if (rule.form === 'room' && blank === 'rooms') {
    return (
      <NamesBlank
        part={part}
        kind="rooms"
        ids={rule.rooms}
        onChange={(rooms) => onChange({ ...rule, rooms })}
      />
    );
  }
  if (rule.form === 'relation' && blank === 'days') {
    return (
      <NumberBlank part={part} value={rule.days ?? 1} onChange={(days) => onChange({ ...rule, days })} />
    );
  }
  return (
    <NamesBlank
      part={part}
      kind="lessons"
      ids={rule.lessons}
      onChange={(lessons) => onChange({ ...rule, lessons })}
    >
      {rule.form === 'relation' && isOrdered(rule.relation) && (
        <p className="text-xs text-muted">{words.tickInOrder}</p>
      )}
    </NamesBlank>
  );
}

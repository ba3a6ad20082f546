import { useState, type ReactNode } from 'react';
import { addRule, isComplete, putRule } from '../../school/edits/rules';
import { namesOf } from '../../school/names';
import type { Rule } from '../../school/rule';
import { ofSchool, tryEdit } from '../school/apply-edit';
import { useMessages } from '../store/preferences';
import { getProject, useSchool } from '../store/project';
import { setQuery } from '../store/route';
import { Button } from '../ui/Button';
import { Checkbox } from '../ui/Checkbox';
import { Dialog } from '../ui/Dialog';
import { Disclosure } from '../ui/Disclosure';
import { NumberField } from '../ui/NumberField';
import { SegmentedControl } from '../ui/SegmentedControl';
import { BlankControl } from './BlankControl';
import { fieldsOf, strengthOf, STRENGTHS } from './strength';
import { WEIGHT_FIELD } from './Weights';

interface Editing {
  readonly rule: Rule;
  readonly onChange: (rule: Rule) => void;
}

function Sentence({ rule, onChange }: Editing): ReactNode {
  const school = useSchool();
  const parts = useMessages().rules.parts(rule, namesOf(school), school.week, true);
  return (
    <p className="rounded-lg bg-canvas px-4 py-3 text-base leading-10">
      {parts.map((part) =>
        typeof part === 'string' ? (
          part
        ) : (
          <BlankControl key={part.blank} rule={rule} part={part} onChange={onChange} />
        ),
      )}
    </p>
  );
}

function FinePoints({ rule, onChange }: Editing): ReactNode {
  const words = useMessages().rules;
  return (
    <Disclosure title={words.finePoints}>
      <div className="flex flex-col gap-2 pl-5">
        {rule.form === 'limit' && rule.min !== undefined && (
          <Checkbox
            isSelected={Boolean(rule.allowZero)}
            onChange={(allowZero) => onChange({ ...rule, allowZero })}
          >
            {words.allowZero[rule.per]}
          </Checkbox>
        )}
        {rule.form === 'limit' && ['teachers', 'classes', 'rooms'].includes(rule.who.kind) && (
          <Checkbox
            isSelected={Boolean(rule.excuseUnavailable)}
            onChange={(excuseUnavailable) => onChange({ ...rule, excuseUnavailable })}
          >
            {words.excuseUnavailable}
          </Checkbox>
        )}
        <NumberField
          {...WEIGHT_FIELD}
          label={words.exactWeight}
          description={words.growth[rule.growth ?? 'linear']}
          isDisabled={rule.must}
          value={rule.weight}
          onChange={(weight) => weight >= 0 && onChange({ ...rule, weight })}
          className="[&_input]:w-24"
        />
        {rule.label && <p className="text-xs wrap-anywhere text-muted">{words.calledInFile(rule.label)}</p>}
      </div>
    </Disclosure>
  );
}

/** Fills in a ready-made sentence, which has no id yet, or changes a rule of the school. */
export function RuleDialog({ start, onClose }: { start: Rule; onClose: () => void }): ReactNode {
  const { shell, rules: words } = useMessages();
  const [rule, setRule] = useState(start);
  const isNew = start.id === '';
  const spacesLessons = rule.form === 'relation' && rule.days !== undefined;
  const [apiece, setApiece] = useState(
    isNew && spacesLessons && start.form === 'relation' && start.days !== 1,
  );
  const isCrossed = rule.form === 'limit' && (rule.min ?? 0) > (rule.max ?? Infinity);

  function save(): void {
    if (!tryEdit(ofSchool((school) => (isNew ? addRule(school, rule, apiece) : putRule(school, rule)))))
      return;
    onClose();
    if (isNew) setQuery({ focus: getProject().school.rules.at(-1)?.id });
  }

  const footer = (
    <>
      {!isComplete(rule) && (
        <p className="mr-auto text-wish">{isCrossed ? words.crossedBounds : words.fillBlanks}</p>
      )}
      <Button onPress={onClose}>{shell.cancel}</Button>
      <Button variant="primary" isDisabled={!isComplete(rule)} onPress={save}>
        {isNew ? words.add : words.save}
      </Button>
    </>
  );
  return (
    <Dialog title={isNew ? words.newRule : words.changeRule} size="lg" onClose={onClose} footer={footer}>
      <div className="flex flex-col gap-4">
        <Sentence rule={rule} onChange={setRule} />
        {isNew && spacesLessons && (
          <Checkbox isSelected={apiece} onChange={setApiece}>
            {words.apiece}
          </Checkbox>
        )}
        {rule.form === 'limit' && rule.length !== undefined && (
          <p className="text-xs text-muted">{words.needsFreeBlocks}</p>
        )}
        <div className="flex flex-col gap-1.5">
          <SegmentedControl
            label={words.strength}
            showLabel
            options={STRENGTHS.map((id) => ({ id, label: words.strengths[id] }))}
            value={strengthOf(rule)}
            onChange={(strength) =>
              strength !== strengthOf(rule) && setRule({ ...rule, ...fieldsOf(strength) })
            }
          />
          <p className="text-xs text-muted">{rule.must ? words.mustMeans : words.wishMeans}</p>
        </div>
        <FinePoints rule={rule} onChange={setRule} />
      </div>
    </Dialog>
  );
}

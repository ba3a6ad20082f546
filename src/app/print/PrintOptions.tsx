import type { ReactNode } from 'react';
import { PAPERS, type Paper } from '../../formats/paper/page';
import { useMessages } from '../store/preferences';
import { useProject } from '../store/project';
import { href } from '../store/route';
import { Checkbox } from '../ui/Checkbox';
import { SegmentedControl } from '../ui/SegmentedControl';
import { TextField } from '../ui/TextField';
import { OwnerChoice } from './OwnerChoice';
import { kindsOffered } from './print-job';
import type { ChangeSettings, PrintSettings } from './settings';

interface Props {
  readonly settings: PrintSettings;
  readonly onChange: ChangeSettings;
  /** Options of the chosen printout alone, shown first. */
  readonly children?: ReactNode;
}

export function PrintOptions({ settings, onChange, children }: Props): ReactNode {
  const { print } = useMessages();
  const { school, term } = useProject();
  const { what } = settings;
  const hasTimes = school.week.periods.some((period) => period.start);
  return (
    <section
      aria-label={print.options}
      className="grid shrink-0 grid-cols-1 content-start gap-x-6 gap-y-4 p-0.5 sm:max-lg:grid-cols-2 lg:w-76 lg:overflow-y-auto"
    >
      <div className="flex flex-col gap-2">
        {children}
        {kindsOffered(school, what).map((kind) => (
          <OwnerChoice
            key={kind}
            kind={kind}
            choice={settings[kind]}
            onChange={(choice) => onChange({ [kind]: choice })}
          />
        ))}
      </div>
      <div className="flex flex-wrap content-start gap-3">
        <SegmentedControl
          label={print.paperSize}
          showLabel
          className="flex-auto"
          options={(Object.keys(PAPERS) as Paper[]).map((id) => ({ id, label: id }))}
          value={settings.paper}
          onChange={(paper) => onChange({ paper })}
        />
        {what === 'weeks' && (
          <SegmentedControl
            label={print.perPage}
            showLabel
            className="flex-auto"
            options={([1, 2, 4] as const).map((id) => ({ id, label: String(id) }))}
            value={settings.perPage}
            onChange={(perPage) => onChange({ perPage })}
          />
        )}
        <SegmentedControl
          label={print.ink}
          showLabel
          className="w-full"
          options={[
            { id: 'colour', label: print.colour },
            { id: 'black', label: print.blackAndWhite },
          ]}
          value={settings.colour ? 'colour' : 'black'}
          onChange={(ink) => onChange({ colour: ink === 'colour' })}
        />
      </div>
      <div className="flex flex-col gap-3">
        <TextField
          label={print.titleField}
          placeholder={what === 'changes' ? print.paper.changes : print.paper.timetable}
          value={settings.title}
          onChange={(title) => onChange({ title })}
        />
        <TextField
          label={print.validFromField}
          type="date"
          value={settings.validFrom ?? term?.start ?? ''}
          onChange={(validFrom) => onChange({ validFrom })}
        />
      </div>
      <div className="flex flex-col gap-1">
        <Checkbox isSelected={settings.schoolName} onChange={(schoolName) => onChange({ schoolName })}>
          {print.schoolName}
        </Checkbox>
        {what !== 'changes' && (
          <Checkbox
            isSelected={hasTimes && settings.clockTimes}
            isDisabled={!hasTimes}
            onChange={(clockTimes) => onChange({ clockTimes })}
          >
            {print.clockTimes}
          </Checkbox>
        )}
        {what !== 'changes' && !hasTimes && (
          <a className="link ml-6 text-xs" href={href('school/week')}>
            {print.addClockTimes}
          </a>
        )}
      </div>
    </section>
  );
}

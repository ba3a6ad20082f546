import { RotateCcw } from 'lucide-react';
import type { ReactNode } from 'react';
import { PRESETS, type ParameterName } from '../../runs/methods';
import { isSwarm, parametersOf } from '../../runs/parameters';
import { REFINEMENTS, type Entrant } from '../../school/comparison';
import { useMessages } from '../store/preferences';
import { Button } from '../ui/Button';
import { NumberField } from '../ui/NumberField';
import { Select } from '../ui/Select';

type Settings = Pick<Entrant, 'parameters' | 'refine'>;

interface Props {
  readonly entrant: Entrant;
  /** A parameter that is set elsewhere. */
  readonly without?: ParameterName;
  readonly onChange: (settings: Settings) => void;
}

const ROW = 'grid grid-cols-[1fr_auto] items-center gap-x-4 border-t py-2';

/** Generated from the solver's own description of its parameters. */
export function ParameterForm({ entrant, without, onChange }: Props): ReactNode {
  const words = useMessages().build.methods;
  const { method, parameters, refine } = entrant;
  if (!isSwarm(method)) return null;
  const fields = parametersOf(method).filter(([name]) => name !== without);

  /** An emptied field goes back to the paper's value, and the paper's values are not stored. */
  function set(values: Entrant['parameters']): void {
    const changed = fields.filter(
      ([name, { paper }]) => Number.isFinite(values[name]) && values[name] !== paper,
    );
    onChange({ refine, parameters: Object.fromEntries(changed.map(([name]) => [name, values[name]])) });
  }

  return (
    <div className="@container">
      <div className="grid gap-x-8 @3xl:grid-cols-2">
        {fields.map(([name, { paper, min, max, whole }]) => (
          <div key={name} className={ROW}>
            <div>
              <p>
                <span className="mr-2 font-medium">{words.parameters[name].name}</span>
                <span className="text-xs whitespace-nowrap text-muted">{words.bounds(min, max, paper)}</span>
              </p>
              <p className="text-xs text-muted">{words.parameters[name].explanation}</p>
            </div>
            <NumberField
              hideLabel
              label={words.parameters[name].name}
              description={<span className="sr-only">{words.parameters[name].explanation}</span>}
              value={parameters[name] ?? paper}
              minValue={min}
              maxValue={max}
              step={whole ? 1 : 0.0001}
              formatOptions={{ maximumFractionDigits: whole ? 0 : 4 }}
              onChange={(value) => set({ ...parameters, [name]: value })}
              className={name in parameters ? 'w-28 gap-0! font-semibold' : 'w-28 gap-0!'}
            />
          </div>
        ))}
        <div className={ROW}>
          <div>
            <p className="font-medium">{words.refinement}</p>
            <p className="text-xs text-muted">{words.refinementHint}</p>
          </div>
          <Select
            hideLabel
            label={words.refinement}
            options={REFINEMENTS.map((id) => ({ id, label: words.refinements[id] }))}
            value={refine}
            onChange={(chosen) => onChange({ parameters, refine: chosen })}
            className="w-48"
          />
        </div>
      </div>
      <div className="flex flex-wrap gap-2 pt-2">
        <Button size="sm" icon={RotateCcw} onPress={() => onChange({ parameters: {}, refine: 'week' })}>
          {words.reset}
        </Button>
        {Object.entries(PRESETS[method] ?? {}).map(([name, values]) => (
          <Button key={name} size="sm" onPress={() => set(values)}>
            {words.presets.get(name) ?? name}
          </Button>
        ))}
      </div>
    </div>
  );
}

import { Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { entrantNames } from '../../messages/comparison-text';
import { ENTRANT_METHODS, type Entrant } from '../../school/comparison';
import { ParameterForm } from '../build/ParameterForm';
import { SeedField } from '../build/SeedField';
import { penOf, PENS } from '../chart/pens';
import { PenStroke } from '../chart/PenStroke';
import { useMessages } from '../store/preferences';
import { Button, IconButton } from '../ui/Button';
import { Menu, MenuItem } from '../ui/Menu';
import { SegmentedControl } from '../ui/SegmentedControl';
import { entrantOf, useDraft } from './draft';

/** Every run has one core, which makes `auto` the same as annealing. */
const OFFERED = ENTRANT_METHODS.filter((method) => method !== 'auto');
const WISHES = ['file', 'paper'] as const;

const setEntrants = (entrants: readonly Entrant[]): void => useDraft.setState({ entrants });

export function MethodsTab(): ReactNode {
  const messages = useMessages();
  const words = messages.compare.setup;
  const { kinds } = messages.build.methods;
  const { entrants, firstSeed, fitness } = useDraft();
  const names = entrantNames(entrants, messages);
  return (
    <>
      <div className="flex flex-wrap items-start gap-x-8 gap-y-3">
        <div className="flex w-72 flex-col items-start gap-1 pt-5">
          <Menu
            trigger={
              <Button icon={Plus} isDisabled={entrants.length >= PENS.length}>
                {words.add}
              </Button>
            }
          >
            {OFFERED.map((method) => (
              <MenuItem key={method} onAction={() => setEntrants([...entrants, entrantOf(method)])}>
                {kinds[method].name}
              </MenuItem>
            ))}
          </Menu>
          <p className="text-xs text-muted">{words.addHint}</p>
        </div>
        <div className="flex flex-col items-start gap-1">
          <SegmentedControl
            showLabel
            label={words.wishes}
            options={WISHES.map((id) => ({ id, label: words.fitness[id] }))}
            value={fitness}
            onChange={(chosen) => useDraft.setState({ fitness: chosen })}
          />
          <p className="text-xs text-muted">{words.wishesHint}</p>
        </div>
        <SeedField
          label={words.firstSeed}
          description={words.firstSeedHint}
          value={firstSeed}
          onChange={(seed) => useDraft.setState({ firstSeed: seed })}
        />
      </div>
      <div className="grid items-start gap-4 lg:grid-cols-2">
        {entrants.map((entrant, index) => (
          <section key={index} aria-label={names[index]} className="card p-4 pt-3">
            <div className="flex items-center gap-2">
              <PenStroke pen={penOf(index)} />
              <h2 className="text-base font-semibold whitespace-nowrap">{names[index]}</h2>
              <p className="mr-auto text-muted">{kinds[entrant.method].title}</p>
              <IconButton
                icon={X}
                label={words.remove(names[index])}
                isDisabled={entrants.length <= 2}
                onPress={() => setEntrants(entrants.toSpliced(index, 1))}
              />
            </div>
            <p className="pb-2 text-muted">{kinds[entrant.method].explanation}</p>
            <ParameterForm
              entrant={entrant}
              without="generations"
              onChange={(settings) => setEntrants(entrants.with(index, { ...entrant, ...settings }))}
            />
          </section>
        ))}
      </div>
      <p className="text-muted">{words.generationsElsewhere}</p>
    </>
  );
}

import { useState, type ReactNode } from 'react';
import { CODE_PAGES, type CodePage } from '../../formats/sheet/code-page';
import type { Doubts, Loss, Remark } from '../../formats/sheet/doubt';
import { missingFields, offerLayout, withFirstRow, withRole } from '../../formats/sheet/layout';
import type { Choice } from '../../formats/sheet/reading';
import { useMessages } from '../store/preferences';
import { Banner } from '../ui/Banner';
import { Checkbox } from '../ui/Checkbox';
import { NumberField } from '../ui/NumberField';
import { Select } from '../ui/Select';
import { MappedTable, type Marks } from './MappedTable';
import { lacksColumns } from './plan';

interface Props {
  readonly choices: readonly Choice[];
  readonly onChange: (choices: readonly Choice[]) => void;
  readonly doubts?: Doubts;
  readonly codePage?: CodePage;
  readonly onCodePage: (codePage: CodePage) => void;
}

function marksOf(doubts: Doubts | undefined, sheet: string | undefined): Marks {
  const rowsOf = (all: readonly (Loss | Remark)[] = []): number[] =>
    all
      .flatMap((doubt) =>
        'place' in doubt
          ? [doubt.place]
          : 'spellings' in doubt
            ? doubt.spellings.slice(1).map(({ place }) => place)
            : [],
      )
      .filter((place) => place.sheet === undefined || place.sheet === sheet)
      .map(({ row }) => row);
  return new Map([
    ...rowsOf(doubts?.remarks).map((row) => [row, 'wish'] as const),
    ...rowsOf(doubts?.losses).map((row) => [row, 'must'] as const),
  ]);
}

/** One sheet at a time, with what each of its columns is taken for. */
export function SheetMapping({ choices, onChange, doubts, codePage, onCodePage }: Props): ReactNode {
  const { preview, fields, codePages } = useMessages().sheets;
  const [shown, setShown] = useState(() => choices.findIndex(({ included }) => included));
  const [onlyDoubtful, setOnlyDoubtful] = useState(false);
  const { table, included, layout = offerLayout(table) } = choices[shown];
  const change = (patch: Partial<Choice>): void =>
    onChange(choices.with(shown, { table, included, layout, ...patch }));
  const marks = marksOf(doubts, table.name);
  const incomplete = choices.find(lacksColumns);

  function startAt(number: number): void {
    if (Number.isNaN(number)) return;
    // Empty rows are not kept, so a step up has to reach past them.
    const isUp = number < table.rows[layout.firstRow]?.number;
    const reached = isUp ? table.rows.findLast((row) => row.number <= number)?.number : number;
    change({ layout: withFirstRow(table, layout, reached ?? number) });
  }

  return (
    <>
      <div className="flex flex-wrap items-end gap-x-4 gap-y-2">
        {choices.length > 1 && (
          <>
            <Select
              label={preview.sheet}
              className="w-52"
              value={shown}
              onChange={setShown}
              options={choices.map((choice, id) => ({
                id,
                label: choice.table.name ?? '',
                description: choice.included ? preview.included : preview.notIncluded,
              }))}
            />
            <Checkbox
              className="mb-1"
              isSelected={included}
              onChange={(value) => change({ included: value })}
            >
              {preview.include}
            </Checkbox>
          </>
        )}
        <NumberField
          label={preview.firstRow}
          className="w-44"
          minValue={1}
          step={1}
          formatOptions={{ useGrouping: false }}
          value={table.rows[layout.firstRow]?.number ?? NaN}
          onChange={startAt}
        />
        {codePage && (
          <Select
            label={preview.codePage}
            className="w-48"
            value={codePage}
            onChange={onCodePage}
            options={CODE_PAGES.map((id) => ({ id, label: codePages[id], description: id }))}
          />
        )}
        {marks.size > 0 && (
          <Checkbox className="mb-1 ml-auto" isSelected={onlyDoubtful} onChange={setOnlyDoubtful}>
            {preview.onlyDoubtful}
          </Checkbox>
        )}
      </div>
      {incomplete?.layout && (
        <Banner tone="wish">
          {preview.missing(
            missingFields(incomplete.layout).map((field) => fields[field]),
            choices.length > 1 ? incomplete.table.name : undefined,
          )}
        </Banner>
      )}
      <MappedTable
        table={table}
        layout={layout}
        marks={marks}
        onlyMarked={onlyDoubtful && marks.size > 0}
        onRole={(column, role) => change({ layout: withRole(layout, column, role) })}
      />
    </>
  );
}

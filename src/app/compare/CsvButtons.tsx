import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Comparison } from '../../school/comparison';
import { getLanguage, useMessages } from '../store/preferences';
import { useSchool } from '../store/project';
import { Button } from '../ui/Button';
import { download } from '../ui/download';
import { runRows, tableRows } from './csv';

const SHEETS = { table: tableRows, runs: runRows };

export function CsvButtons({ comparison }: { comparison: Comparison }): ReactNode {
  const messages = useMessages();
  const { name } = useSchool();

  async function save(sheet: keyof typeof SHEETS): Promise<void> {
    const { csvBytes } = await import('../../formats/csv/bytes');
    // A Greek Excel reads 7.4 as a date, and 7,4 as a number.
    const decimal = new Intl.NumberFormat(getLanguage(), { useGrouping: false });
    const rows = SHEETS[sheet](comparison, messages).map((row) =>
      row.map((cell) => (typeof cell === 'number' ? decimal.format(cell) : cell)),
    );
    const bytes = csvBytes(rows, messages.exports.words.separator);
    download(`${messages.compare.csv[sheet].file} - ${name}.csv`, bytes);
  }

  return (['table', 'runs'] as const).map((sheet) => (
    <Button key={sheet} size="sm" icon={Download} onPress={() => void save(sheet)}>
      {messages.compare.csv[sheet].action}
    </Button>
  ));
}

import { Download } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Comparison } from '../../school/comparison';
import { useMessages } from '../store/preferences';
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
    const bytes = csvBytes(SHEETS[sheet](comparison, messages), messages.exports.words.separator);
    download(`${messages.compare.csv[sheet].file} - ${name}.csv`, bytes);
  }

  return (['table', 'runs'] as const).map((sheet) => (
    <Button key={sheet} size="sm" icon={Download} onPress={() => void save(sheet)}>
      {messages.compare.csv[sheet].action}
    </Button>
  ));
}

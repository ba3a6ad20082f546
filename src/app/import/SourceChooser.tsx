import { Download, FolderOpen } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { FileTrigger } from 'react-aria-components';
import { FIELDS } from '../../formats/sheet/vocabulary';
import { useMessages } from '../store/preferences';
import { Button } from '../ui/Button';
import { download } from '../ui/download';
import { TextField } from '../ui/TextField';

const COLUMNS = FIELDS.filter((field) => field !== 'division');
const EXTENSIONS = ['.xlsx', '.xlsm', '.csv', '.tsv', '.txt'];

/** The three ways to begin: a file, pasted cells, or the template, which is also shown as the example. */
export function SourceChooser({ onFile }: { onFile: (file: File) => void }): ReactNode {
  const { dialog, fields, template } = useMessages().sheets;
  const [typed, setTyped] = useState('');
  const headings = COLUMNS.map((field) => fields[field]);
  const takeText = (text: string): void => onFile(new File([text], dialog.pastedName));

  async function downloadTemplate(): Promise<void> {
    const { writeTemplate } = await import('../../formats/xlsx/template');
    download(`${template.name}.xlsx`, writeTemplate(template.name, [headings, ...template.rows]));
  }

  return (
    <>
      <p>{dialog.intro}</p>
      <div
        className="overflow-x-auto rounded-lg border"
        role="region"
        aria-label={dialog.example}
        tabIndex={0}
      >
        <table className="w-full text-xs whitespace-nowrap">
          <thead className="bg-sunken text-left">
            <tr>
              {headings.map((heading) => (
                <th key={heading} className="px-2 py-1.5 font-semibold">
                  {heading}
                </th>
              ))}
            </tr>
          </thead>
          <tbody className="text-muted">
            {template.rows.map((row, at) => (
              <tr key={at} className="border-t">
                {row.map((cell, column) => (
                  <td key={column} className="px-2 py-1">
                    {cell}
                  </td>
                ))}
              </tr>
            ))}
          </tbody>
        </table>
      </div>
      <p className="text-xs text-muted">{dialog.hints}</p>
      <div className="flex flex-wrap gap-2">
        <FileTrigger acceptedFileTypes={EXTENSIONS} onSelect={(files) => files?.[0] && onFile(files[0])}>
          <Button variant="primary" icon={FolderOpen}>
            {dialog.chooseFile}
          </Button>
        </FileTrigger>
        <Button icon={Download} onPress={downloadTemplate}>
          {dialog.downloadTemplate}
        </Button>
      </div>
      <div className="flex items-end gap-2">
        <TextField
          label={dialog.paste}
          rows={3}
          className="flex-1"
          value={typed}
          onChange={setTyped}
          onPaste={(event) => {
            const text = event.clipboardData.getData('text/plain');
            if (typed !== '' || text.trim() === '') return;
            event.preventDefault();
            takeText(text);
          }}
        />
        {typed.trim() !== '' && <Button onPress={() => takeText(typed)}>{dialog.readTyped}</Button>}
      </div>
    </>
  );
}

import { ArrowRightLeft, Globe, ListChecks, Sheet } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { ExportWords } from '../../formats/export-words';
import { cautionFor } from '../../formats/paper/caution';
import { currentTimetable } from '../../school/project';
import { useMessages } from '../store/preferences';
import { useProject } from '../store/project';
import { Banner } from '../ui/Banner';
import { Select } from '../ui/Select';
import { CalendarCard } from './CalendarCard';
import { ExportCard, type Offer } from './ExportCard';
import { csvFile, fetFile, webPageFile, workbookFile, xhsttFile } from './files';

/** Excel separates cells with semicolons wherever numbers have decimal commas. */
const localSeparator = (): ExportWords['separator'] => ((0.5).toLocaleString().includes(',') ? ';' : ',');

/** Every file that the school and its current timetable can be saved as, but for PDF and Shoal's own. */
export default function ExportPanel(): ReactNode {
  const messages = useMessages();
  const { panel } = messages.exports;
  const project = useProject();
  const timetable = currentTimetable(project);
  const [separator, setSeparator] = useState(() =>
    messages.exports.words.separator === ';' ? ';' : localSeparator(),
  );
  const words = { ...messages.exports.words, separator };
  const caution =
    timetable && cautionFor({ school: project.school, placements: timetable.placements }, words.paper);
  const tables = (of: typeof timetable): Offer[] => [
    { label: panel.excel, make: () => workbookFile(project, of, words) },
    { label: panel.csv, make: () => csvFile(project, of, words) },
  ];
  const otherPrograms = [
    { label: 'XHSTT', make: () => xhsttFile(project, timetable, messages) },
    ...(project.origin?.format === 'fet' ? [{ label: 'FET', make: () => fetFile(project, timetable) }] : []),
  ];

  return (
    <div className="mx-auto flex w-full max-w-4xl flex-col gap-3">
      {caution && <Banner tone="wish">{caution.reason}</Banner>}
      <div className="card divide-y">
        {timetable && (
          <>
            <ExportCard icon={Sheet} {...panel.timetable} offers={tables(timetable)} />
            <CalendarCard timetable={timetable} />
            <ExportCard
              icon={Globe}
              {...panel.webPage}
              offers={[{ label: panel.html, make: () => webPageFile(project, timetable, words) }]}
            />
          </>
        )}
        <ExportCard icon={ListChecks} {...panel.lessons} offers={tables(undefined)} />
        <ExportCard icon={ArrowRightLeft} {...panel.otherPrograms} offers={otherPrograms} />
      </div>
      <Select
        label={panel.separator}
        description={panel.separatorHint}
        className="w-72"
        value={separator}
        onChange={setSeparator}
        options={[
          { id: ',', label: panel.comma },
          { id: ';', label: panel.semicolon },
        ]}
      />
    </div>
  );
}

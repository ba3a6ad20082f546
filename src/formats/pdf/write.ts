// Inlined, so that the bundled command line needs no file beside it.
import regular from '@expo-google-fonts/source-sans-3/400Regular/SourceSans3_400Regular.ttf?inline';
import bold from '@expo-google-fonts/source-sans-3/600SemiBold/SourceSans3_600SemiBold.ttf?inline';
import type { Project } from '../../school/project';
import type { Timetable } from '../../school/timetable';
import { DEFAULT_PAGE_OPTIONS, type PaperWords, type PrintJob } from '../paper/job';
import { ownersOf } from '../paper/owners';
import { drawPdf, type Pdf } from './draw';

function bytesOf(dataUrl: string): Uint8Array {
  const binary = atob(dataUrl.slice(dataUrl.indexOf(',') + 1));
  return new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index));
}

/** A page for each class, then for each teacher. */
export function writePdf(project: Project, timetable: Timetable, words: PaperWords): Promise<Pdf> {
  const { school, term } = project;
  const job: PrintJob = {
    school,
    placements: timetable.placements,
    content: {
      kind: 'weeks',
      owners: [...ownersOf(school, 'class'), ...ownersOf(school, 'teacher')],
      perPage: 1,
    },
    options: { ...DEFAULT_PAGE_OPTIONS, validFrom: term?.start },
  };
  return drawPdf(job, words, { regular: bytesOf(regular), bold: bytesOf(bold) });
}

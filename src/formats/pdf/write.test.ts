import { extractText, getDocumentProxy } from 'unpdf';
import { describe, expect, it } from 'vitest';
import { print as el } from '../../messages/el/print';
import { print as en } from '../../messages/en/print';
import type { School } from '../../school/school';
import type { Placement } from '../../school/timetable';
import { fullSchool, fullTimetable } from '../../testing/full-school';
import { at, lesson, schoolOf } from '../../testing/schools';
import { writePdf } from './write';

/** Read back by pdf.js, which shares no code with the writer. */
async function written(school: School, placements: Placement[], words = en.paper) {
  const timetable = { id: 't', name: 'T', placements };
  const project = { school, timetables: [timetable], term: { start: '2026-09-14' } };
  const { bytes, unsupported } = await writePdf(project, timetable, words);
  const source = new TextDecoder('latin1').decode(bytes);
  const pdf = await getDocumentProxy(bytes);
  const { text } = await extractText(pdf);
  return { pdf, source, unsupported, pages: text.map((page) => page.replace(/\s+/g, ' ')) };
}

function teaching(subject: string) {
  const school = schoolOf([lesson('a', 'T1', '7A', 1)], { subjects: [{ id: 'subject-a', name: subject }] });
  return written(school, [at('a', 0, 0)]);
}

describe('the PDF', () => {
  it('has a landscape A4 page and a bookmark for each class, then each teacher', async () => {
    const school = fullSchool(2);
    const { pdf, pages } = await written(school, fullTimetable(2), el.paper);
    const names = [school.classes, school.teachers].flatMap((all) =>
      all.map(({ name }) => name).sort(el.paper.compare),
    );
    expect(pages.map((page, index) => page.slice(0, names[index].length))).toEqual(names);
    expect((await pdf.getOutline())!.map(({ title }) => title)).toEqual(names);
    expect((await pdf.getPage(1)).view).toEqual([0, 0, 841.89, 595.28]);
    expect(pages[0]).toContain('Ισχύει από 14 Σεπτεμβρίου 2026');
    for (const { name } of school.subjects) expect(pages[0]).toContain(name);
  });

  it('embeds both of its fonts and uses no other', async () => {
    const { source } = await teaching('Maths');
    expect(source.match(/\/FontFile2/g)).toHaveLength(2);
    expect(new Set(source.match(/(?<=\/BaseFont \/(\w+\+)?)[\w-]+\n/g))).toEqual(
      new Set(['SourceSans3-Regular\n', 'SourceSans3-SemiBold\n']),
    );
  });

  it.each([
    'Ευρωπαϊκή Ἱστορία',
    'Български їґђқ',
    'Tiếng Việt Đạo đức',
    'Științe și română',
    '=SUM(A1) <b>R&D</b> (\\)',
  ])('holds %s as real text', async (subject) => {
    const { pages, unsupported } = await teaching(subject.normalize('NFD'));
    expect(pages[0]).toContain(subject);
    expect(pages[0]).not.toContain(en.paper.lettersMissing);
    expect(unsupported).toEqual([]);
  });

  it.each(['رياضيات', 'עברית', '数学'])(
    'reports that it cannot set %s, and says so on the page',
    async (subject) => {
      const { pages, unsupported } = await teaching(subject);
      expect(unsupported).toEqual([subject]);
      expect(pages[0]).toContain(en.paper.lettersMissing);
    },
  );

  it('can be opened even for a school with nobody in it', async () => {
    expect((await written(schoolOf([]), [])).pdf.numPages).toBe(1);
  });
});

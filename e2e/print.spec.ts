import type { Project } from '../src/school/project';
import { fullSchool, fullTimetable } from '../src/testing/full-school';
import { at, lesson, schoolOf } from '../src/testing/schools';
import { expect, test } from './pages/app';
import { PrintPage, squash } from './pages/print';

const A4_LANDSCAPE = [842, 595];

function fullProject(classes: number): Project {
  return {
    school: fullSchool(classes),
    timetables: [{ id: 'now', name: 'September', placements: fullTimetable(classes) }],
  };
}

test('the browser and the PDF give the same landscape page for each class, then each teacher', async ({
  app,
  page,
}) => {
  const project = fullProject(2);
  const { classes, teachers, name } = project.school;
  const print = new PrintPage(app);
  await print.open(project);
  await print.expectPages(classes.length + teachers.length);

  const screenTitle = await page.title();
  const printed = await print.printed();
  const names = [classes, teachers]
    .flatMap((all) => all.map((each) => each.name).sort(print.words.paper.compare))
    .map(squash);
  expect(printed.pages.map((page, index) => page.slice(0, names[index]?.length))).toEqual(names);
  expect(printed.size).toEqual(A4_LANDSCAPE);
  expect(await print.downloaded()).toEqual({ ...printed, name: `${name} – Weekly timetable.pdf` });
  await expect(page).toHaveTitle(screenTitle);
});

test('options reach the paper, in the language of the page, and outlive a reload', async ({ app, page }) => {
  const print = new PrintPage(app);
  await print.open(fullProject(3));
  await print.toggle('teacher');
  await print.choose('class', ['Β1', 'Β3']);
  await print.option('A3').click();
  await print.option('2').click();
  await print.option(print.words.blackAndWhite).click();
  await page.getByLabel(print.words.titleField).fill('<b>Autumn</b>');
  await page.getByLabel(print.words.validFromField).fill('2026-09-14');
  await app.setLanguage('el');
  await page.reload();

  await expect(print.sheets).toHaveAccessibleName('Β1, Β3');
  await expect(print.option(print.words.blackAndWhite)).toBeChecked();
  const { pages, size } = await print.printed();
  expect(size).toEqual([842, 1191]);
  expect(pages).toEqual([expect.stringContaining(squash('<b>Autumn</b> · Ισχύει από 14 Σεπτεμβρίου 2026'))]);
});

test('a draft says so, on the wall sheet and in the list of changes', async ({ app }) => {
  const school = schoolOf([lesson('maths', 'T1', '7A', 2)]);
  const timetables = [
    { id: 'old', name: 'September', placements: [at('maths', 0, 0), at('maths', 1, 0)] },
    { id: 'new', name: 'November', placements: [at('maths', 0, 0), at('maths', 0, 0)] },
  ];
  const print = new PrintPage(app);
  await print.open({ school, timetables, published: 'old', current: 'new' });
  await expect(app.main.getByText(print.words.marked('DRAFT'))).toBeVisible();
  await app.expectAccessible();

  await print.showTab('wall');
  await expect(print.sheets.first()).toHaveAccessibleName('Classes');
  await expect(print.sheets.first()).toContainText('DRAFT');
  await print.showTab('changes');
  await expect(print.sheets).toContainText(/DRAFT.*7A.*Day 2 1Day 1 1/);
});

test('Arabic is left to the browser, which sets it from the right', async ({ app, page }) => {
  const base = schoolOf([lesson('a', 'T1', '7A', 1)], { subjects: [{ id: 'subject-a', name: 'رياضيات 2' }] });
  const school = { ...base, week: { ...base.week, days: ['الأحد', 'الاثنين'] } };
  const print = new PrintPage(app);
  await print.open({ school, timetables: [{ id: 'now', name: 'September', placements: [at('a', 0, 0)] }] });

  const subject = print.sheets.first().getByText('رياضيات');
  const [firstLetter, digit] = await subject.evaluate((text: SVGTextElement) =>
    [0, text.getNumberOfChars() - 1].map((index) => text.getExtentOfChar(index).x),
  );
  expect(firstLetter).toBeGreaterThan(digit);

  await app.button(print.words.downloadPdf).click();
  await expect(page.getByRole('dialog', { name: print.words.script.title })).toContainText('Save as PDF');
  const { pages } = await print.downloaded(print.words.script.anyway);
  expect(pages[0]).toContain(squash(print.words.paper.lettersMissing));
});

test('of well over a hundred pages, only those near the view are drawn', async ({ app }) => {
  const project = fullProject(40);
  const print = new PrintPage(app);
  await print.open(project);
  await print.expectPages(40 + project.school.teachers.length);
  await print.preview.getByRole('listitem').nth(39).scrollIntoViewIfNeeded();
  await expect(print.preview.getByRole('img', { name: 'Β40' })).toBeVisible();
  expect(await print.sheets.count()).toBeLessThan(8);
});

test('Ctrl+P on the Timetable step prints a clean page for each class', async ({ app }) => {
  const print = new PrintPage(app);
  await print.open(fullProject(2));
  await app.goTo('timetable');
  await expect(app.main.getByText('Μαθηματικά').first()).toBeVisible();
  const { pages, size } = await print.printed();
  expect(pages.map((text) => text.slice(0, 7))).toEqual(['Β1Class', 'Β2Class']);
  expect(size).toEqual(A4_LANDSCAPE);
});

test('without a timetable, the screen leads to Build', async ({ app }) => {
  await app.openExample();
  await app.goTo('print');
  await expect(app.main.getByRole('link', { name: app.messages.print.noTimetable.action })).toHaveAttribute(
    'href',
    '#/build',
  );
});

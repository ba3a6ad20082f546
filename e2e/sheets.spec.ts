import { parse } from 'csv-parse/sync';
import { strFromU8, unzipSync } from 'fflate';
import readExcelFile from 'read-excel-file/node';
import { AWKWARD_PROJECT, FORMULA, GREEK_TEACHER, MARKUP } from '../src/testing/awkward-school';
import { inCodePage, sheetFixture, workbookOf } from '../src/testing/sheets';
import { expect, test } from './pages/app';
import { ExportPanel, ImportDialog } from './pages/sheets';

test('a messy file shows its doubtful rows, and look-alike names can be merged', async ({ app }) => {
  const messy = sheetFixture('lessons.csv')
    .replace('Α1,,Λογοτεχνία', 'A1,,Λογοτεχνία')
    .replace('Ιστορικός,2', 'Ιστορικός,δύο')
    .replaceAll(',', ';');
  const buffer = Buffer.from(inCodePage(`Αναθέσεις\n\n${messy}`, 'windows-1253'));
  await app.chooseFile({ name: 'Γυμνάσιο.csv', mimeType: 'text/csv', buffer });
  const preview = new ImportDialog(app);
  await preview.expectSummary('7 classes · 19 teachers · 98 lessons · 208 hours');
  await expect(preview.doubts).toHaveText([/Row 7: left out, as “δύο”/, /“Α1” \(row 4\) and “A1” \(row 5\)/]);
  await app.expectAccessible();

  await app.button(/^Merge as “Α1”/).click();
  await preview.expectSummary('6 classes · 19 teachers · 98 lessons · 208 hours');
  await preview.accept('new');
  await expect(app.page).toHaveTitle(/Γυμνάσιο/);
});

test('pasted cells without headings get their columns from the user', async ({ app }) => {
  const preview = new ImportDialog(app);
  await preview.open();
  await preview.paste('7A\tArt 1\tArt\t2\r\n7B\tArt 1\tPottery\t2\r\n');
  await preview.expectSummary('2 classes · 2 teachers · 2 lessons · 4 hours');
  await preview.takeColumnFor('B', 'Teacher');
  await expect(preview.dialog).toContainText('Choose which column holds Subject');
  await expect(app.button('Create the school')).toBeDisabled();
  await preview.takeColumnFor('C', 'Subject');
  await preview.expectSummary('2 classes · 1 teacher · 2 lessons · 4 hours');
  await preview.accept('new');
});

test('a wrong file is explained, the template imports, and sheets can be chosen', async ({ app }) => {
  const preview = new ImportDialog(app);
  await preview.open();
  await preview.chooseFile('old.xls', Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0));
  await expect(preview.dialog.getByRole('alert')).toContainText('Save it as .xlsx or CSV');
  await app.expectAccessible();

  const template = await preview.downloadTemplate();
  await preview.chooseFile(template.name, template.bytes);
  await preview.expectSummary('2 classes · 6 teachers · 5 lessons · 12 hours');

  await app.button('Choose another').click();
  const year = (name: string) => [
    ['Class', 'Subject', 'Teacher', 'Hours'],
    [name, 'Art', 'Art 1', 2],
  ];
  await preview.chooseFile('years.xlsx', await workbookOf(year('7A'), year('8A')));
  await preview.expectSummary('2 classes · 1 teacher · 2 lessons · 4 hours');
  await preview.showSheet('Sheet2');
  await preview.dialog.getByText('Import this sheet').click();
  await preview.expectSummary('1 class · 1 teacher · 1 lesson · 2 hours');
});

test("next term's list updates the school and keeps its timetable", async ({ app }) => {
  const { panel } = app.messages.exports;
  const exports = new ExportPanel(app);
  await app.openProject(AWKWARD_PROJECT);
  await exports.open();
  const list = await exports.download(panel.lessons, 'CSV');

  await app.goTo('school');
  await app.button(app.messages.sheets.dialog.open).first().click();
  const preview = new ImportDialog(app);
  await preview.chooseFile(list.name, list.bytes.toString().replace('@Other', '@Newcomer'));
  await app.button('1 lesson changed').click();
  await expect(preview.dialog).toContainText(`${MARKUP} (7A): @Other → @Newcomer`);
  await preview.accept('update');

  await exports.open();
  const placements = parse((await exports.download(panel.timetable, 'CSV')).bytes, { bom: true, from: 2 });
  expect(placements.map((row) => [row[0], row[8]])).toEqual([
    ['Monday', GREEK_TEACHER],
    ['Tuesday', "'@Newcomer"],
    ['Wednesday', GREEK_TEACHER],
  ]);
});

test('every export downloads, and the web page reads on a phone', async ({ app, page }) => {
  const { panel } = app.messages.exports;
  const exports = new ExportPanel(app);
  await app.openProject(AWKWARD_PROJECT);
  await exports.open();
  await expect(app.main).toContainText('The term’s dates are not set');
  await app.expectAccessible();

  const workbook = await readExcelFile((await exports.download(panel.timetable, 'Excel')).bytes);
  expect(workbook[0].data[3]).toEqual(['Monday', '1', FORMULA]);
  expect((await exports.download(panel.otherPrograms, 'XHSTT')).bytes.toString()).toContain('<Solution ');

  await page.getByLabel(panel.calendar.start).fill('2026-09-14');
  await page.getByLabel(panel.calendar.end).fill('2026-12-22');
  const calendars = unzipSync((await exports.download(panel.calendar, 'Calendar')).bytes);
  expect(Object.keys(calendars)).toHaveLength(3);
  expect(strFromU8(calendars['Classes/7A.ics'])).toContain('DTSTART:20260914T081500');
  await exports.chooseCalendar('@Other');
  expect(
    (await exports.download(panel.calendar, 'Calendar')).bytes.toString().match(/UNTIL=20261222/g),
  ).toHaveLength(1);

  const body = (await exports.download(panel.webPage, 'Web page')).bytes;
  const address = new URL('website.html', page.url()).href;
  const phone = await page.context().newPage();
  await phone.route(address, (route) => route.fulfill({ contentType: 'text/html', body }));
  await phone.setViewportSize({ width: 360, height: 700 });
  await phone.goto(address);
  await expect(phone).toHaveTitle(`${AWKWARD_PROJECT.school.name} – Weekly timetable`);
  await phone.getByRole('link', { name: '7A' }).click();
  await expect(phone.getByRole('listitem')).toContainText([FORMULA, MARKUP, FORMULA]);
  expect(await phone.evaluate(() => document.documentElement.scrollWidth)).toBe(360);
});

import { lesson, schoolOf } from '../src/testing/schools';
import { expect, test } from './pages/app';
import { SchoolPage } from './pages/school';

const small = {
  school: schoolOf([
    lesson('maths', 'Ann', '7A', 4),
    lesson('art', 'Bob', '7A', 2),
    lesson('music', 'Bob', '7B', 2),
  ]),
  timetables: [],
};

test('a school with both kinds of co-teaching is typed in from nothing, and solved', async ({ app }) => {
  const school = new SchoolPage(app);
  await app.startEmpty();
  await school.typeRows([
    ['7A, 7B', 'Maths', 'Maths 1', '2+1+1'],
    ['7A', 'History', 'History 1', '2'],
    ['7b', 'his', 'his', '3'],
  ]);
  await school.expectRow(2, ['7B', 'Maths', 'Maths 1', '4', '2+1+1']);
  await school.expectRow(4, ['7B', 'History', 'History 1', '3']);
  await expect(school.details.getByRole('listitem')).toHaveText(['7B7 of 35', 'History 15 of 35']);

  await school.open('Co-teachings');
  await app.main.getByRole('button', { name: 'A class split between subjects' }).click();
  await app.expectAccessible();
  await school.addCoTeaching(
    'A class split between subjects',
    ['7A'],
    [
      ['French', 'French 1'],
      ['German', 'German 1'],
    ],
  );
  await app.button('New co-teaching').click();
  await school.addCoTeaching(
    'Classes joined and regrouped',
    ['7A', '7B'],
    [
      ['English', 'English 1', 'Beginners'],
      ['', 'English 2', 'Advanced'],
    ],
  );
  await school.expectRow(1, ['Split class', '7A', 'French, German']);
  await school.expectRow(2, ['Joined classes', '7A, 7B', 'English']);

  await school.open('Classes');
  await school.expectRow(1, ['7A', 'French / German; Beginners / Advanced', '', '', '10 of 35']);

  await app.goTo('build');
  await app.button('Build timetable').click();
  await expect(app.main.getByText('No clashes').first()).toBeVisible();
});

test('a reload in the middle of typing loses nothing', async ({ app, page }) => {
  const school = new SchoolPage(app);
  await app.openProject(small);
  await app.goTo('school');
  await school.cell(1, 2).click();
  await page.keyboard.type('Carol');
  await page.reload();
  await expect(school.cell(1, 2)).toHaveText('Carol');

  await app.button('Add').click();
  await page.keyboard.type('8A');
  await page.reload();
  await expect(school.cell(4, 0)).toHaveText('8A');
  await school.cell(4, 1).click();
  await page.keyboard.type('Drama\n');
  await school.expectRow(4, ['8A', 'Drama']);
});

test('cells are pasted, refused, sorted and searched as in a spreadsheet', async ({ app, page }) => {
  const school = new SchoolPage(app);
  await app.openProject(small);
  await app.goTo('school');
  await app.button('Add').click();
  await school.paste('8A\tDrama\tCarol\t1\n8B\tDrama\tCarol\t5\n');
  await school.expectRow(5, ['8B', 'Drama', 'Carol', '5']);
  await page.keyboard.press('ControlOrMeta+z');
  await expect(school.tab('Lessons')).toContainText('3');
  await page.keyboard.press('ControlOrMeta+y');
  await expect(school.tab('Lessons')).toContainText('5');

  await school.cell(1, 3).click();
  await page.keyboard.type('many\n');
  await expect(school.grid.getByRole('alert')).toHaveText('Write a whole number from 1 to 35, not “many”.');
  await app.expectAccessible();
  await page.keyboard.press('Escape');
  await page.keyboard.press('Shift+ArrowDown');
  await page.keyboard.press('ControlOrMeta+d');
  await expect(school.cell(2, 3)).toHaveText('4');

  await app.button('Hours').click();
  await school.expectRow(1, ['8A', 'Drama']);
  await page.getByRole('searchbox').fill('bob 7b');
  await school.expectRow(1, ['7B', 'subject-music']);
  await expect(app.main.getByText('1 of 5 rows')).toBeVisible();
});

test('availability is painted by mouse, keyboard and finger, a stroke a step', async ({ app, page }) => {
  const school = new SchoolPage(app);
  await app.openProject(small);
  await page.goto('./#/school/teachers?focus=Bob');
  await expect(page.getByRole('textbox', { name: 'Teacher, row 2' })).toBeFocused();
  await school.slot('Day 1 1').hover();
  await page.mouse.down();
  await school.slot('Day 2 3').hover();
  await page.mouse.up();
  await school.expectRow(2, ['Bob', 'subject-art, subject-music', '4 of 29', '6 unavailable']);

  await page.getByRole('radio', { name: 'Rather not' }).click();
  await school.slot('Day 5 6').focus();
  await page.keyboard.press('Shift+ArrowDown');
  await page.keyboard.press('Space');
  await expect(school.cell(2, 3)).toHaveText('6 unavailable, 2 rather not');
  await app.button('Undo').click();
  await expect(school.cell(2, 3)).toHaveText('6 unavailable');

  await school.swipe('Day 3 1', 'Day 5 1');
  await expect(school.cell(2, 3)).toHaveText('6 unavailable, 3 rather not');
});

test('a class is copied with its lessons, and deleting one says what goes with it', async ({ app, page }) => {
  const school = new SchoolPage(app);
  await app.openProject(small);
  await page.goto('./#/school/classes');
  await app.button('Copy class').click();
  await page.getByRole('dialog').getByRole('button', { name: 'Copy class' }).click();
  await school.expectRow(2, ['7C', '', '', '', '6 of 35']);

  await school.cell(1, 0).click();
  await page.keyboard.press('Delete');
  const question = page.getByRole('alertdialog', { name: 'Delete 7A?' });
  await expect(question).toContainText('2 lessons are deleted');
  await question.getByRole('button', { name: 'Delete' }).click();
  await expect(school.cell(1, 0)).toHaveText('7C');
  await expect(page.getByRole('textbox', { name: 'Class, row 1' })).toBeFocused();
});

test('ticked lessons are changed together and given to other classes', async ({ app, page }) => {
  const school = new SchoolPage(app);
  await app.openProject(small);
  await page.goto('./#/school/lessons?focus=art');
  await school.cell(2, 2).click();
  await school.grid.getByRole('checkbox', { name: 'subject-maths' }).click();
  await school.grid.getByRole('checkbox', { name: 'subject-art' }).click();
  await page.keyboard.type('Carol\n');
  await expect(school.cell(1, 2)).toHaveText('Carol');
  await expect(school.cell(3, 2)).toHaveText('Bob');

  await app.button('Give to classes').click();
  await page.getByRole('option', { name: '7B' }).click();
  await app.button('Give to 1 class').click();
  await school.expectRow(2, ['7B', 'subject-maths', 'Carol', '4']);
  await school.expectRow(4, ['7B', 'subject-art', 'Carol', '2']);
});

test('the week gains a period and a break, and the totals follow', async ({ app, page }) => {
  const school = new SchoolPage(app);
  await app.openProject(small);
  await page.goto('./#/school/week');
  await page.getByText('Add a period…').click();
  await page.keyboard.type('Late');
  await page.keyboard.press('Tab');
  await page.keyboard.type('14.20\n');
  await expect(page.getByRole('grid', { name: 'Periods' })).toContainText('Late14:20');
  await school.slot('Day 5 Late').click();
  await app.expectAccessible();
  await school.open('Teachers');
  await expect(school.cell(1, 2)).toHaveText('4 of 39');
});

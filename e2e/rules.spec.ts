import { PAPER_WISHES } from '../src/school/paper';
import { lesson, schoolOf } from '../src/testing/schools';
import { expect, test } from './pages/app';
import { RulesPage } from './pages/rules';

const lessons = [lesson('maths', 'Ann', '7A', 4), lesson('art', 'Bob', '7A', 2)];

test('a ready-made sentence is filled in, changed and found again', async ({ app, page }) => {
  const rules = new RulesPage(app);
  await app.openProject({ school: schoolOf(lessons), timetables: [] });
  await app.goTo('rules');
  await rules.gallery.getByRole('button', { name: 'at most 5 hours a day' }).click();
  await rules.tick('Exceptions', ['Bob']);
  await page.getByRole('textbox', { name: 'At most' }).fill('3');
  await page.getByRole('radio', { name: 'Must' }).click();
  await app.expectAccessible();
  await app.button('Add rule').click();
  const added = rules.rule('Every teacher except Bob has at most 3 hours a day');
  await expect(added).toContainText('Must');

  await rules.gallery.getByRole('button', { name: 'have no lessons at these times' }).click();
  await expect(app.button('Add rule')).toBeDisabled();
  await rules.tick('For whom', ['Ann']);
  await page.getByRole('button', { name: 'Times:' }).click();
  await page.getByRole('columnheader', { name: 'Day 5' }).click();
  await app.button('Done').click();
  await app.button('Add rule').click();
  await expect(rules.rule('Ann has no lessons on Day 5')).toContainText('Wish');

  await page.getByRole('searchbox').fill('bob');
  await expect(rules.rule('Ann has no lessons')).toBeHidden();
  await added.getByRole('button', { name: 'Every teacher' }).click();
  await page.getByRole('textbox', { name: 'At most' }).fill('4');
  await app.button('Save').click();
  await expect(rules.rule('except Bob has at most 4 hours')).toBeVisible();
});

test('the paper’s wishes are weighed, removed and restored, beside what a file left out', async ({
  app,
  page,
}) => {
  const rules = new RulesPage(app);
  const school = schoolOf(lessons, { rules: PAPER_WISHES, skipped: [{ name: 'UnknownRule', count: 3 }] });
  await app.openProject({ school, timetables: [] });
  await app.goTo('rules');
  await expect(app.main.getByText('UnknownRule × 3')).toBeVisible();
  await page.getByRole('button', { name: 'Exact weights' }).click();
  const weight = page.getByRole('textbox', { name: 'TEPW' });
  await weight.fill('6');
  await weight.press('Enter');
  const gaps = rules.rule('Every teacher has no gaps');
  await expect(gaps).toContainText('Strong wish');
  await app.expectAccessible();

  await gaps.getByRole('button', { name: 'Remove the rule' }).click();
  await expect(weight).toBeDisabled();
  await app.main
    .getByRole('listitem')
    .filter({ hasText: 'has no gaps' })
    .getByRole('button', { name: 'Use' })
    .click();
  await expect(weight).toHaveValue('0.06');
});

import { slotsOfDay } from '../src/school/week';
import { fullSchool, fullTimetable } from '../src/testing/full-school';
import { expect, SMALL_PROJECT, test, withUnavailable } from './pages/timetable';

test('a count leads to its cells and to fixes, and the table shows the worst week', async ({
  timetable,
  app,
  page,
}) => {
  await timetable.open();
  await timetable.result.getByRole('link', { name: '2 teacher gaps' }).click();
  await expect(timetable.grid.getByRole('group', { name: 'Week of History 1' })).toBeVisible();
  await expect(timetable.grid.getByRole('img', { name: /^Gap/ })).toHaveCount(2);
  const best = timetable.panel.getByRole('list', { name: 'Best fixes' }).getByRole('listitem').first();
  await expect(best).toContainText('Removes 2 teacher gaps: History 1');
  await app.expectAccessible();
  await best.getByRole('button', { name: 'Apply' }).click();
  await expect(timetable.result).toContainText('every wish met');

  await timetable.undo();
  await page.getByRole('tab', { name: 'Teachers' }).click();
  await expect(timetable.panel.getByRole('row').nth(1)).toHaveAccessibleName('History 1 2 1 2 1 1 2');
});

test('the sheet draws only the rows in sight, and lights a lesson’s kin', async ({ timetable, page }) => {
  const school = fullSchool(36);
  await timetable.open({ school, timetables: [{ id: 'full', name: 'Full', placements: fullTimetable(36) }] });
  await timetable.view('Whole school');
  const rows = timetable.grid.getByRole('group');
  await rows.first().getByRole('button', { name: /,/ }).first().hover();
  await expect(rows.first().locator('[data-lesson]:not([data-lit])')).toHaveCount(0);
  await expect(rows.nth(12).locator('[data-lesson]:not([data-lit])').first()).toBeAttached();
  expect(await rows.count()).toBeLessThan(school.teachers.length / 2);

  const last = school.teachers
    .map(({ name }) => name)
    .sort(new Intl.Collator('en', { numeric: true }).compare)
    .at(-1);
  await page.mouse.wheel(0, 100_000);
  await expect(rows.last()).toHaveAccessibleName(`Week of ${last}`);
});

test('Improve leaves locked lessons alone, and is one step to undo', async ({ timetable, app }) => {
  await timetable.open();
  await timetable.choose('Locks', 'Lock 7A');
  await timetable.choose('Locks', 'Lock Mon');
  await app.button('Improve').click();
  await expect(timetable.result).toContainText('every wish met');
  await timetable.view('Whole school');
  for (const when of ['Mon 1', 'Mon 2'])
    await expect(timetable.card('Maths', `${when}, locked`)).toBeVisible();
  await expect(timetable.card('Science', 'Tue 1–2, locked')).toBeVisible();
  await timetable.undo();
  await expect(timetable.result).toContainText('2 teacher gaps');
  await timetable.choose('Locks', /Unlock all/);
  await expect(timetable.grid.getByRole('button', { name: /locked$/ })).toHaveCount(0);
  await app.expectAccessible();
});

test('Repair shows whom it moves first, and its changes are listed against the published timetable', async ({
  timetable,
  app,
  page,
}) => {
  const { school } = SMALL_PROJECT;
  const changed = withUnavailable(school, 'Music 1', slotsOfDay(school.week, 1));
  await timetable.open({ ...SMALL_PROJECT, school: changed, published: 'autumn' });
  const proposal = timetable.dialog('Repair moves 1 lesson');
  await app.button('Repair').click();
  await expect(proposal.getByRole('group', { name: 'Music 1' })).toContainText('Tue 2 →');
  await app.expectAccessible();
  await app.button('Cancel').click();
  await expect(timetable.result).toContainText('1 hour at an unavailable time');

  await app.button('Repair').click();
  await app.button('Accept the repair').click();
  await expect(timetable.result).toContainText('No clashes');
  await expect(app.button('Timetables: Autumn, revised')).toBeVisible();
  await expect(page.getByRole('tab', { name: 'Changes' })).toHaveAttribute('aria-selected', 'true');
  await timetable.view('By class');
  await expect(timetable.panel.getByRole('group', { name: '7B' })).toContainText('Music (7B)Tue 2 →');
  await expect(timetable.panel.getByRole('link', { name: 'Print the changes' })).toBeVisible();
});

test('a published lesson that goes to another teacher is listed for both, until it is published again', async ({
  timetable,
  app,
  page,
}) => {
  await timetable.open({ ...SMALL_PROJECT, published: 'autumn' });
  await app.goTo('school');
  await page.getByRole('gridcell', { name: 'Music 1', exact: true }).click();
  await page.keyboard.type('Supply');
  await page.keyboard.press('Enter');
  await app.goTo('timetable');
  await page.getByRole('tab', { name: 'Changes' }).click();
  await expect(timetable.panel.getByRole('group', { name: 'Music 1' })).toContainText('no longer on Tue 2');
  await expect(timetable.panel.getByRole('group', { name: 'Supply' })).toContainText('new on Tue 2');
  await app.button('Publish').click();
  await expect(timetable.panel).toContainText('This is the published timetable.');
});

test('timetables are duplicated, renamed, published, compared and deleted', async ({
  timetable,
  app,
  page,
}) => {
  await timetable.open();
  const versions = timetable.dialog('Timetables');
  await app.button('Timetables: Autumn').click();
  await timetable.choose('More for Autumn', 'Duplicate');
  await timetable.choose('More for Autumn, copy', 'Rename');
  await page.getByRole('textbox', { name: 'Name' }).fill('Winter');
  await page.keyboard.press('Enter');
  await versions.getByRole('listitem', { name: 'Autumn' }).getByRole('button', { name: 'Publish' }).click();
  await expect(versions.getByRole('listitem', { name: 'Autumn' })).toContainText('Published');
  await timetable.choose('More for Autumn', 'Compare');
  await expect(timetable.panel).toContainText('No differences.');
  await timetable.drag(timetable.card('Art'), timetable.mark('Wed 2'));
  await expect(timetable.panel.getByRole('group', { name: 'Art 1' })).toContainText('Mon 2 → Wed 2');
  await expect(timetable.card('Art', 'Wed 2')).toHaveAccessibleName(/marked/);

  await app.button('Timetables: Winter').click();
  await timetable.choose('More for Winter', 'Delete');
  await app.button('Delete').click();
  await versions.getByRole('button', { name: 'Autumn', exact: true }).click();
  await expect(timetable.card('Art', 'Mon 2')).toBeVisible();
});

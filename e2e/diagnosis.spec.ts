import { oddRingSchool } from '../src/testing/odd-ring';
import { lesson, schoolOf } from '../src/testing/schools';
import { expect, test } from './pages/app';
import { DiagnosisPage } from './pages/diagnosis';
import { SchoolPage } from './pages/school';

test('a proof gives its arithmetic, leads to its place and follows each edit', async ({ app }) => {
  const diagnosis = new DiagnosisPage(app);
  const lessons = [lesson('maths', 'Maths 1', '7A', 20), lesson('algebra', 'Maths 1', '7B', 16)];
  await app.openProject({ school: schoolOf(lessons), timetables: [] });
  await app.goTo('build');
  await expect(diagnosis.proofs).toContainText('Maths 1 has 36 hours of lessons, but only 35 periods');
  await app.expectAccessible();

  await diagnosis.proofs.getByRole('link', { name: 'Maths 1' }).click();
  const school = new SchoolPage(app);
  await expect(school.tab('Teachers')).toHaveAttribute('aria-selected', 'true');

  await school.open('Lessons');
  await school.grid.getByRole('gridcell', { name: '16', exact: true }).click();
  await app.page.keyboard.type('15');
  await app.page.keyboard.press('Enter');
  await expect(diagnosis.panel).toHaveText(app.messages.diagnosis.noObstacle);
  await app.page.keyboard.press('ControlOrMeta+z');
  await expect(diagnosis.proofs).toContainText('36 hours');
});

test('a search that fails without a proof leads to the likely cause', async ({ app }) => {
  const diagnosis = new DiagnosisPage(app);
  await app.openProject({ school: oddRingSchool(), timetables: [] });
  await app.goTo('build');
  await diagnosis.buildForOneSecond();
  await expect(diagnosis.stuck.getByRole('listitem').first()).toBeVisible();

  await diagnosis.findCause();
  await expect(diagnosis.cause).toContainText(app.messages.diagnosis.cause.unproved, { timeout: 60_000 });
  await expect(diagnosis.cause.getByRole('link')).toHaveText(Array(5).fill(/ring/));
  await app.expectAccessible();

  await diagnosis.cause.getByRole('link').first().click();
  await app.goTo('build');
  await expect(diagnosis.cause.getByRole('link')).toHaveCount(5);
});

import { exampleSchool } from '../src/school/examples';
import { at, lesson, schoolOf, weekOf } from '../src/testing/schools';
import { crashWorkers, expect, test, TINY_PROJECT } from './pages/build';

test('every method builds a timetable, each saved beside the last', async ({ app, build }) => {
  const { result, methods } = build.words;
  await build.open(TINY_PROJECT);
  await build.start();
  await expect(build.result).toContainText('No clashes · 2 repeated lessons');
  await expect(build.result).toContainText(result.optimal);

  for (const [index, method] of (['anneal', 'pso', 'afs'] as const).entries()) {
    await build.choose(method, method === 'anneal' ? {} : { [methods.parameters.generations.name]: 20 });
    await build.start();
    await expect(build.result).toContainText(result.savedAs(`Timetable ${index + 2}`));
    await expect(build.result).toContainText(result.ready);
    await expect(build.result).toContainText(methods.kinds[method].name);
  }
  await app.expectAccessible();

  await build.result.getByRole('link', { name: '2 repeated lessons' }).click();
  await expect(app.page).toHaveURL(/#\/timetable\?fault=/);
});

test('a run outlives its screen, and stopping keeps its best', async ({ app, build }) => {
  const { run, result } = build.words;
  await build.startEndless();
  await app.button(run.pause).click();
  await app.goTo('rules');
  await app.page.getByRole('link', { name: run.building }).click();
  await app.button(run.resume).click();
  await app.button(run.stop).click();
  await expect(build.result).toContainText(result.stopped);
  await expect(build.result).toContainText(result.savedAs('Timetable 1'));
});

test('a crashed worker gives a message and loses nothing', async ({ app, build }) => {
  const { result } = build.words;
  await build.startEndless();
  await crashWorkers(app);
  await expect(app.main.getByRole('alert')).toContainText(result.crashKept);
  await expect(app.main.getByRole('alert')).toContainText('out of memory');
  await expect(build.result).toContainText(result.savedAs('Timetable 1'));
});

test('a reload in mid-run keeps the best timetable so far', async ({ app, build }) => {
  await build.startEndless();
  await app.page.reload();
  await expect(app.page.getByText(build.words.recovered)).toBeVisible();
  await expect(app.main).toContainText(build.words.keepsTimetable(build.words.interruptedName));
});

test('a run that ends while another school is open is saved with its own', async ({ app, build }) => {
  await build.startEndless();
  await app.startEmpty();
  await crashWorkers(app);
  await app.goTo('build');
  await expect(app.main).toContainText(build.words.empty.title);
  await app.start();
  await app.main.getByText(exampleSchool().name).click();
  await app.goTo('build');
  await expect(app.main).toContainText(build.words.keepsTimetable('Timetable 1'));
});

test('locked lessons stay, even where they make the school impossible', async ({ app, build }) => {
  const school = schoolOf([lesson('Maths', 'T', '7A', 1), lesson('Art', 'T', '7B', 1)], {
    week: weekOf(2, 2),
  });
  const placements = [at('Maths', 1, 1, { locked: true }), at('Art', 1, 1, { locked: true })];
  await build.open({ school, timetables: [{ id: 'autumn', name: 'Autumn', placements }] });
  await expect(app.main).toContainText(build.words.keepsLocks(2));
  await build.choose('auto', { [build.words.settings.seconds]: 1 });
  await build.start();
  await expect(build.result).toContainText(build.words.result.invalid);
  await expect(app.main.getByRole('alert')).toContainText(app.messages.diagnosis.impossible(1));
});

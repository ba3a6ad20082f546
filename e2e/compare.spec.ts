import { crashWorkers, fillNumber } from './pages/build';
import { expect, test } from './pages/compare';

test('a race ends in a verdict, and its timetables can be compared and adopted', async ({ app, compare }) => {
  const { words } = compare;
  const { chart } = app.messages.build;
  await compare.open();
  await compare.setGenerations(30);
  await compare.run(words.race.start);
  await expect(app.main).toContainText('PSO and AFS tied, with a fitness of 2.47');
  await expect(compare.entrant('PSO')).toContainText('No clashes · 2 repeated lessons');
  await expect(compare.entrant('AFS')).toContainText(words.swarm.activity);
  await expect(app.main.getByRole('table', { name: chart.title })).toContainText(chart.becameValid);
  await app.expectAccessible();
  expect((await compare.download(chart.saveImage)).toString('latin1', 1, 4)).toBe('PNG');

  await compare.tab('timetables');
  await expect(app.main.getByRole('status')).toContainText('in both');
  await compare.entrant(words.timetables.right).getByRole('button', { name: words.use }).click();
  await expect(app.page.getByText(/“AFS, seed \d+” is now your timetable/)).toBeVisible();
  await app.expectAccessible();
});

test('a race can be paused and stopped', async ({ app, compare }) => {
  const { run } = app.messages.build;
  await compare.open();
  await compare.setGenerations(10_000_000);
  await app.button(compare.words.race.start).click();
  await expect(compare.entrant('AFS')).toContainText(compare.words.swarm.title);
  await app.button(run.pause).click();
  await expect(app.main).toContainText(run.paused);
  await app.button(run.stop).click();
  await expect(app.main).toContainText(compare.words.race.cutShort);
  await expect(app.button(compare.words.use)).toHaveCount(2);

  await app.button(compare.words.race.again).click();
  await expect(app.button(run.pause)).toBeVisible();
  for (const name of ['PSO', 'AFS'])
    await expect(compare.entrant(name)).toContainText(compare.words.swarm.title);
  await crashWorkers(app);
  await expect(app.main.getByRole('alert')).toContainText('2 runs stopped unexpectedly');
  await expect(app.button(compare.words.use)).toHaveCount(2);
});

test('a preset changes the parameters, and the paper’s come back', async ({ app, compare }) => {
  const { parameters, reset } = app.messages.build.methods;
  await compare.open();
  await compare.tab('methods');
  const stepRatio = app.main.getByRole('textbox', { name: parameters.stepRatio.name });
  await app.button('Bolder fish').click();
  await expect(stepRatio).toHaveValue('0.188');
  await app.button(reset).last().click();
  await expect(stepRatio).toHaveValue('0.047');
});

test('many runs give a table that is exported, saved and repeatable', async ({ app, compare }) => {
  const { words } = compare;
  const { methods } = app.messages.build;
  await compare.open();
  await compare.tab('methods');
  await app.button(words.setup.add).click();
  await app.page.getByRole('menuitem', { name: 'PSO' }).click();
  await fillNumber(compare.entrant('PSO 2'), methods.parameters.particles.name, 4);
  await app.expectAccessible();

  await compare.tab('many');
  await compare.setGenerations(20);
  await fillNumber(app.main, words.setup.seeds, 2);
  await compare.run(words.many.start);
  await expect(app.main).toContainText(words.verdict.none(['PSO 1', 'AFS', 'PSO 2']));
  await expect(app.main).toContainText('PSO 2 (Particles: 4)');

  await app.main.getByRole('button', { name: words.published.label }).click();
  await app.page.getByRole('option', { name: 'Instance 4' }).click();
  await expect(compare.results.getByRole('row').last()).toContainText(
    ['AFS', 100, '–', 9, 23, 14.5, 3.2].join(''),
  );
  await app.expectAccessible();
  const csv = (await compare.download(words.csv.table.action)).toString();
  expect(csv).toMatch(/^AFS,[^\n]*,2,2,2,2,2,0,2\.47,2\.47,2\.47,0,/m);

  await app.page.reload();
  await app.button(words.repeat.title).click();
  await app.button(words.repeat.of('AFS', 2)).click();
  await expect(app.main).toContainText(words.repeat.same);
});

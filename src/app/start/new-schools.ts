import { range } from '../../school/collections';
import type { ExampleSize } from '../../school/examples';
import { newSchool } from '../../school/paper';
import { createSchool } from '../keeping/schools';
import { getMessages } from '../store/preferences';
import { href } from '../store/route';

const PERIODS = 7;

/** An example is complete, so it opens where the button is. */
export async function tryExample(size: ExampleSize): Promise<void> {
  const { exampleSchool } = await import('../../school/examples');
  await createSchool({ school: exampleSchool(size), timetables: [] }, href('build'));
}

export async function startEmpty(): Promise<void> {
  const { name, days, period } = getMessages().shell.newSchool;
  const week = { days, periods: range(PERIODS).map((index) => ({ name: period(index + 1) })), closed: [] };
  await createSchool({ school: newSchool(name, week), timetables: [] });
}

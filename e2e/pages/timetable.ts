import type { Locator, Page } from '@playwright/test';
import { PAPER_WISHES } from '../../src/school/paper';
import type { Project } from '../../src/school/project';
import type { Lesson, School } from '../../src/school/school';
import { slotAt } from '../../src/school/week';
import { at, lesson, schoolOf, weekOf } from '../../src/testing/schools';
import { expect, test as base, type App } from './app';

const DAYS = ['Mon', 'Tue', 'Wed'];

const taught = (subject: string, attendee: string, hours: number, more: Partial<Lesson> = {}) =>
  lesson(`${subject}-${attendee}`, `${subject} 1`, attendee, hours, { subject, ...more });

const school = schoolOf(
  [
    ...['7A', '7B'].flatMap((name) => [taught('Maths', name, 1), taught('Art', name, 1)]),
    taught('Science', '7A', 2, { blocks: [2], rooms: [{ choices: ['Lab 1', 'Lab 2', 'Lab 3'] }] }),
    taught('French', '7A', 1),
    taught('German', '7A', 1),
    taught('History', '7B', 2),
    taught('Music', '7B', 1, { rooms: [{ choices: ['Lab 2'] }] }),
  ],
  {
    week: { ...weekOf(3, 4), days: DAYS },
    coTeachings: [{ id: 'languages', lessons: ['French-7A', 'German-7A'] }],
    rules: PAPER_WISHES.filter(({ measure }) => measure === 'gaps'),
  },
);

export function withUnavailable(given: School, teacher: string, unavailable: number[]): School {
  const teachers = given.teachers.map((each) => (each.id === teacher ? { ...each, unavailable } : each));
  return { ...given, teachers };
}

/** Valid, with two gaps for History 1. Maths and Art cross on Monday, so swapping them takes a chain. */
export const SMALL_PROJECT: Project = {
  school: withUnavailable(school, 'Maths 1', [slotAt(2, 3)]),
  timetables: [
    {
      id: 'autumn',
      name: 'Autumn',
      placements: [
        ...[at('Maths-7A', 0, 0), at('Art-7A', 0, 1), at('Art-7B', 0, 0), at('Maths-7B', 0, 1)],
        at('Science-7A', 1, 0, { length: 2, rooms: ['Lab 1'] }),
        ...[at('French-7A', 2, 0), at('German-7A', 2, 0)],
        ...[at('History-7B', 1, 0), at('Music-7B', 1, 1, { rooms: ['Lab 2'] }), at('History-7B', 1, 3)],
      ],
    },
  ],
};

type Point = { x: number; y: number };

async function centreOf(target: Locator): Promise<Point> {
  await expect(target).toBeVisible();
  const { x, y, width, height } = (await target.boundingBox())!;
  return { x: x + width / 2, y: y + height / 2 };
}

export class TimetablePage {
  readonly page: Page;
  readonly grid: Locator;
  readonly result: Locator;
  readonly tray: Locator;
  readonly panel: Locator;
  readonly hint: Locator;

  constructor(readonly app: App) {
    this.page = app.page;
    this.grid = this.page.getByRole('application');
    this.result = this.page.getByRole('status', { name: 'Result' });
    this.tray = this.page.getByRole('region', { name: 'Tray' });
    this.panel = this.page.getByRole('complementary');
    this.hint = this.page.getByRole('tooltip');
  }

  async open(project = SMALL_PROJECT): Promise<void> {
    await this.app.openProject(project);
    await this.app.goTo('timetable');
    await expect(this.result).toHaveAttribute('aria-busy', 'false');
  }

  /** `card('Maths', 'Mon 1')` */
  card(subject: string, when = ''): Locator {
    return this.grid.getByRole('button', { name: new RegExp(`^${subject},.* ${when}`) });
  }

  /** What a period says while a lesson is in hand. */
  mark(when: string): Locator {
    return this.grid.getByRole('img', { name: new RegExp(`^${when}, `) });
  }

  dialog(name: string | RegExp): Locator {
    return this.page.getByRole('dialog', { name });
  }

  async view(name: string): Promise<void> {
    await this.page.getByRole('radio', { name, exact: true }).click();
  }

  async choose(menu: string, item: string | RegExp): Promise<void> {
    await this.app.button(menu).click();
    await this.page.getByRole('menuitem', { name: item }).click();
    await expect(this.page.getByRole('menu')).toBeHidden();
  }

  async undo(): Promise<void> {
    await this.app.button('Undo').click();
  }

  async pickUp(card: Locator): Promise<void> {
    const { x, y } = await centreOf(card);
    await this.page.mouse.move(x, y);
    await this.page.mouse.down();
    await this.page.mouse.move(x + 8, y);
  }

  async carryTo(target: Locator): Promise<void> {
    const { x, y } = await centreOf(target);
    await this.page.mouse.move(x, y);
  }

  async drag(card: Locator, target: Locator): Promise<void> {
    await this.pickUp(card);
    await this.carryTo(target);
    await this.page.mouse.up();
  }

  /** Rests a finger on the card until it lifts. Playwright itself can only tap. */
  async dragByTouch(card: Locator, target: Locator): Promise<void> {
    const session = await this.page.context().newCDPSession(this.page);
    const touch = (type: 'touchStart' | 'touchMove' | 'touchEnd', ...touchPoints: Point[]) =>
      session.send('Input.dispatchTouchEvent', { type, touchPoints });
    await touch('touchStart', await centreOf(card));
    await touch('touchMove', await centreOf(target));
    await expect(this.hint).toBeVisible();
    await touch('touchEnd');
  }
}

export const test = base.extend<{ timetable: TimetablePage }>({
  timetable: ({ app }, use) => use(new TimetablePage(app)),
});

export { expect };

import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { print as el } from '../../messages/el/print';
import { print as en } from '../../messages/en/print';
import { range } from '../../school/collections';
import type { School } from '../../school/school';
import type { Placement } from '../../school/timetable';
import { slotAt } from '../../school/week';
import { fullSchool, fullTimetable } from '../../testing/full-school';
import { PAPER_FONT_FILES } from '../../testing/paper-fonts';
import { at, lesson, schoolOf, weekOf } from '../../testing/schools';
import { typefaceOf } from '../pdf/typeface';
import { DEFAULT_PAGE_OPTIONS, type Content, type PageOptions, type PerPage } from './job';
import { layOut } from './layout';
import { ownersOf } from './owners';
import { printableArea, type Mark, type Page, type Printout, type Rect, type TextMark } from './page';
import { weekCells } from './week-cells';

const { measure } = typefaceOf(PAPER_FONT_FILES);

const everyone = (school: School) => [...ownersOf(school, 'class'), ...ownersOf(school, 'teacher')];
const weeks = (school: School, perPage: PerPage = 1): Content => ({
  kind: 'weeks',
  owners: everyone(school),
  perPage,
});

function lay(
  school: School,
  placements: Placement[],
  content = weeks(school),
  options: Partial<PageOptions> = {},
  words = en.paper,
) {
  return layOut(
    { school, placements, content, options: { ...DEFAULT_PAGE_OPTIONS, ...options } },
    words,
    measure,
  );
}

const textsOf = (marks: Mark[]) => marks.filter((mark) => mark.kind === 'text');
const wordsOf = (marks: TextMark[]) =>
  marks
    .map((mark) => mark.text)
    .join(' ')
    .replaceAll('\u00A0', ' ');
const read = (page: Page) => wordsOf(textsOf(page.marks()));
const lessonBoxes = (marks: Mark[]) =>
  marks.filter((mark) => mark.kind === 'box').filter((box) => box.fill && box.stroke);

/** Measured afresh, so that a wrong width in the layout cannot hide an overflow. */
function rectOf(mark: Mark): Rect {
  if (mark.kind === 'box') return mark;
  if (mark.kind === 'line') {
    const [x, y] = [Math.min(mark.x, mark.toX), Math.min(mark.y, mark.toY)];
    return { x, y, width: Math.abs(mark.toX - mark.x), height: Math.abs(mark.toY - mark.y) };
  }
  const width = measure(mark.text, mark.bold) * mark.size;
  return { x: mark.x, y: mark.y - mark.size * 0.72, width, height: mark.size * 0.92 };
}

const SLACK = 0.5;
const within = (a: Rect, b: Rect) =>
  a.x >= b.x - SLACK &&
  a.y >= b.y - SLACK &&
  a.x + a.width <= b.x + b.width + SLACK &&
  a.y + a.height <= b.y + b.height + SLACK;
const touch = (a: Rect, b: Rect) =>
  a.x + SLACK < b.x + b.width &&
  b.x + SLACK < a.x + a.width &&
  a.y + SLACK < b.y + b.height &&
  b.y + SLACK < a.y + a.height;
const textsIn = (box: Rect, marks: Mark[]) => textsOf(marks).filter((text) => touch(rectOf(text), box));

/** Marks outside the margins, texts on top of each other, and texts that stick out of a lesson's box. */
function blemishes({ size, pages }: Printout): Mark[] {
  return pages.flatMap((page) => {
    const marks = page.marks();
    const texts = textsOf(marks).map((mark) => ({ mark, rect: rectOf(mark) }));
    const boxes = lessonBoxes(marks);
    const misplaced = texts.filter(
      ({ rect }, index) =>
        texts.some((other, each) => each < index && touch(rect, other.rect)) ||
        boxes.some((box) => touch(rect, box) && !within(rect, box)),
    );
    return [
      ...marks.filter((mark) => !within(rectOf(mark), printableArea(size))),
      ...misplaced.map(({ mark }) => mark),
    ];
  });
}

const SUBJECTS = [
  'Κοινωνική και Πολιτική Αγωγή',
  'Matemáticas Aplicadas',
  'Информационни технологии',
  'Religionsunterricht',
];
const TEACHERS = [
  'Καθηγήτρια Κοινωνιολογίας 1',
  'Profesora de Matemáticas 2',
  'Преподавател 3',
  'Religionslehrerin 4',
];

function splitClass(ways: number, length = 1) {
  const groups = range(ways).map((n) => ({ id: `g${n}`, name: `Set ${n + 1}` }));
  const lessons = range(ways).map((n) => lesson(`s${n}`, `t${n}`, `g${n}`, length, { blocks: [length] }));
  const school = schoolOf(lessons, {
    classes: [{ id: '7A', name: '7A', divisions: [{ groups }] }],
    subjects: range(ways).map((n) => ({ id: `subject-s${n}`, name: SUBJECTS[n % 4] })),
    teachers: range(ways).map((n) => ({ id: `t${n}`, name: TEACHERS[n % 4] })),
  });
  return { school, placements: lessons.map(({ id }) => at(id, 1, 2, { length })) };
}

const full = { school: fullSchool(4), placements: fullTimetable(4) };
const tiny = schoolOf([lesson('maths', 'T1', '7A', 2)]);
const tinyPlacements = [at('maths', 0, 0), at('maths', 1, 0)];

describe('weeks on paper', () => {
  it('gives each class, then each teacher, a landscape page, in the order of the language', () => {
    const school = schoolOf([
      lesson('a', 'Ωδική', '10A', 1),
      lesson('b', 'άλγεβρα', '7A', 1),
      lesson('c', 'Βιολογία', '7A', 1),
    ]);
    const { pages, size } = lay(school, [], weeks(school), {}, el.paper);
    expect(pages.map((page) => page.title)).toEqual(['7A', '10A', 'άλγεβρα', 'Βιολογία', 'Ωδική']);
    expect(size).toEqual({ width: 841.89, height: 595.28 });
    expect(read(pages[0])).toContain('Ωρολόγιο πρόγραμμα');
  });

  it('names every lesson in full, each in a box of its own', () => {
    const { school, placements } = full;
    for (const owner of everyone(school)) {
      const marks = lay(school, placements, { kind: 'weeks', owners: [owner], perPage: 1 }).pages[0].marks();
      const said = lessonBoxes(marks).map((box) => wordsOf(textsIn(box, marks)));
      const cells = weekCells(school, placements, owner);
      expect(said).toHaveLength(cells.length);
      for (const [index, { text }] of cells.entries()) {
        for (const name of [text.subject, ...text.teachers]) expect(said[index]).toContain(name);
      }
    }
  });

  it.each([
    ['A4', 1],
    ['Letter', 2],
    ['Letter', 4],
    ['A3', 4],
  ] as const)('keeps everything in its place on %s, %i to a page', (paper, perPage) => {
    const { school, placements } = full;
    const printout = lay(school, placements, weeks(school, perPage), { paper, validFrom: '2026-09-14' });
    expect(printout.pages).toHaveLength(4 / perPage + Math.ceil(school.teachers.length / perPage));
    expect(blemishes(printout)).toEqual([]);
    expect(printout.pages.map(read).join()).not.toContain('…');
  });

  it.each([
    [4, 1],
    [4, 2],
    [6, 1],
  ])('fits a %i-way co-teaching of %i periods with long names, unshortened and readable', (ways, length) => {
    const { school, placements } = splitClass(ways, length);
    const printout = lay(school, placements);
    const marks = printout.pages[0].marks();
    const texts = lessonBoxes(marks).map((box) => textsIn(box, marks));
    expect(texts.map((own) => wordsOf(own).replaceAll(' ·', ''))).toEqual(
      range(ways).map((n) => `${SUBJECTS[n % 4]} ${TEACHERS[n % 4]} Set ${n + 1}`),
    );
    expect(
      texts
        .map((own) =>
          own.filter(
            (text) => text.text.endsWith('·') && !own.some((next) => next.y === text.y && next.x > text.x),
          ),
        )
        .flat(),
    ).toEqual([]);
    expect(Math.min(...texts.flat().map((text) => text.size))).toBeGreaterThan(5.5);
    expect(blemishes(printout)).toEqual([]);
  });

  it('sets two lessons at once side by side', () => {
    const { school, placements } = splitClass(2);
    const short = {
      ...school,
      subjects: school.subjects.map((each) => ({ ...each, name: 'French' })),
      teachers: school.teachers.map((each) => ({ ...each, name: each.id })),
    };
    const [left, right] = lessonBoxes(lay(short, placements).pages[0].marks());
    expect(right.y).toBe(left.y);
    expect(right.x).toBeGreaterThanOrEqual(left.x + left.width);
  });

  it('names only its own group and the joined classes in the week of a class', () => {
    const divided = (id: string) => ({
      id,
      name: id,
      divisions: [{ groups: [{ id: `${id}1`, name: 'Beginners' }] }],
    });
    const school = schoolOf([lesson('en', 'T1', '7A1', 1, { attendees: ['7A1', '7B1'] })], {
      classes: ['7A', '7B'].map(divided),
    });
    const [first, , teacher] = lay(school, [at('en', 0, 0)]).pages.map(read);
    expect(first).toContain('subject-en T1 Beginners + 7B');
    expect(teacher).toContain('7A Beginners, 7B Beginners subject-en');
  });

  it("takes the subject's short name only when its name cannot be read", () => {
    const name = 'Donaudampfschifffahrtsgesellschaftskunde';
    const school = { ...tiny, subjects: [{ id: 'subject-maths', name, short: 'DDSG' }] };
    expect(read(lay(school, tinyPlacements).pages[0])).toContain(name);
    expect(read(lay(school, tinyPlacements, weeks(school, 4)).pages[0])).toContain('DDSG');
  });

  it('prints the school, title, date and clock times only as asked', () => {
    const { school, placements } = full;
    const page = (options: Partial<PageOptions>) =>
      read(lay(school, placements, weeks(school), options).pages[0]);
    const all = page({ title: 'Autumn', validFrom: '2026-09-14' });
    const none = page({ schoolName: false, clockTimes: false, validFrom: '' });
    for (const text of [school.name, 'Autumn', 'Valid from 14 September 2026', '08:15–09:00']) {
      expect(all).toContain(text);
      expect(none).not.toContain(text);
    }
  });

  it('uses nothing but black and white when asked', () => {
    const school = { ...tiny, week: { ...tiny.week, closed: [slotAt(4, 6)] } };
    for (const content of [weeks(school), { kind: 'wall', owners: everyone(school) } as const]) {
      const marks = lay(school, tinyPlacements, content, { colour: false }).pages[0].marks();
      expect(new Set(JSON.stringify(marks).match(/#\w+/g))).toEqual(new Set(['#000000', '#ffffff']));
    }
  });

  it('runs the days from the right for a school that names them in Arabic', () => {
    const school = { ...tiny, week: { ...tiny.week, days: ['الأحد', 'الاثنين'] } };
    const texts = textsOf(lay(school, tinyPlacements).pages[0].marks());
    const [first, second] = school.week.days.map((day) => texts.find((mark) => mark.text === day)!.x);
    expect(first).toBeGreaterThan(second);
  });
});

describe('a timetable that is not final', () => {
  const contents = (school: School): Content[] => [
    weeks(school),
    { kind: 'wall', owners: everyone(school) },
    { kind: 'changes', owners: everyone(school), since: { placements: [] } },
  ];
  const allPages = (school: School, placements: Placement[]) =>
    contents(school).flatMap((content) => lay(school, placements, content).pages.map(read));

  it('is a draft on every page, and a valid one on none', () => {
    for (const page of allPages(tiny, [at('maths', 0, 0), at('maths', 0, 0)]))
      expect(page).toContain('DRAFT');
    for (const page of allPages(tiny, tinyPlacements)) expect(page).not.toMatch(/DRAFT|CHECKED/);
  });

  it('says so when rules of its file were skipped', () => {
    for (const page of allPages({ ...tiny, skipped: [{ name: 'Rule', count: 3 }] }, tinyPlacements)) {
      expect(page).toMatch(/NOT FULLY CHECKED.*3 items/);
    }
  });
});

describe('the wall sheet', () => {
  it('holds a small school on one page, and explains its codes', () => {
    const { school, placements } = full;
    const printout = lay(school, placements, { kind: 'wall', owners: ownersOf(school, 'class') });
    expect(printout.pages).toHaveLength(1);
    expect(lessonBoxes(printout.pages[0].marks())).toHaveLength(placements.length);
    for (const { name } of [...school.subjects, ...school.teachers])
      expect(read(printout.pages[0])).toContain(name);
    expect(blemishes(printout)).toEqual([]);
  });

  it('stands upright where that keeps many teachers on one page', () => {
    const school = schoolOf(range(64).map((n) => lesson(`s-${n}`, `T${n}`, '7A', 1)));
    const { size, pages } = lay(
      school,
      [],
      { kind: 'wall', owners: ownersOf(school, 'teacher') },
      { paper: 'A3' },
    );
    expect([pages.length, size.width]).toEqual([1, 841.89]);
  });

  it('tiles by whole days and rows, and repeats the headers on each tile', () => {
    const week = weekOf(6, 10);
    const lessons = range(40).map((n) => lesson(`s-${n}`, `T${n}`, `C${n}`, 6));
    const school = schoolOf(lessons, { week });
    const placements = lessons.flatMap(({ id }, n) => range(6).map((day) => at(id, day, n % 10)));
    const printout = lay(school, placements, { kind: 'wall', owners: ownersOf(school, 'teacher') });
    expect(printout.pages.map((page) => [read(page).match(/Day \d/g), read(page).match(/\bT\d+/g)])).toEqual(
      [0, 20].flatMap((first) =>
        [week.days.slice(0, 3), week.days.slice(3)].map((days) => [
          days,
          range(20).map((n) => `T${first + n}`),
        ]),
      ),
    );
    expect(printout.pages.flatMap((page) => lessonBoxes(page.marks()))).toHaveLength(placements.length);
    expect(blemishes(printout)).toEqual([]);
  });
});

describe('the list of changes', () => {
  it('says where a lesson was and is, to its class and to its teacher', () => {
    const before = [at('maths', 0, 0), at('maths', 3, 4)];
    const [page] = lay(tiny, tinyPlacements, {
      kind: 'changes',
      owners: everyone(tiny),
      since: { placements: before },
    }).pages;
    expect(read(page)).toContain('7A Class Was Now subject-maths T1 Day 4 5 Day 2 1');
    expect(read(page)).toContain('T1 Teacher Was Now subject-maths 7A Day 4 5 Day 2 1');
  });

  it('runs on over pages under repeated headings, and loses no row', () => {
    const { school, placements } = full;
    const printout = lay(school, placements, {
      kind: 'changes',
      owners: ownersOf(school, 'class'),
      since: { placements: [] },
    });
    const pages = printout.pages.map(read);
    expect(pages.join(' ').match(/\bNew\b/g)).toHaveLength(placements.length);
    expect(pages[1]).toContain('(continued)');
    expect(blemishes(printout)).toEqual([]);
  });

  it('says so when nothing changed', () => {
    const [page] = lay(tiny, tinyPlacements, {
      kind: 'changes',
      owners: everyone(tiny),
      since: { placements: tinyPlacements },
    }).pages;
    expect(read(page)).toContain(en.paper.noChanges);
  });
});

it('never overflows or drops a lesson, whatever the names, the week and the clashes', () => {
  const name = fc.string({ unit: fc.constantFrom(...'WWmiaΩжệ1   -/'), maxLength: 70, size: 'max' });
  const placement = fc
    .tuple(fc.nat(2), fc.nat(1), fc.nat(3), fc.integer({ min: 1, max: 3 }))
    .map(([n, day, period, length]) => at(`s${n}`, day, period, { length }));
  const check = fc.property(
    fc.array(name, { minLength: 8, maxLength: 8 }),
    fc.tuple(fc.integer({ min: 2, max: 31 }), fc.integer({ min: 4, max: 30 })),
    fc.array(placement, { maxLength: 12 }),
    fc.constantFrom(1, 2, 4, 'wall', 'changes'),
    (names, [days, periods], placements, form) => {
      const base = schoolOf(
        range(3).map((n) => lesson(`s${n}`, `t${n}`, '7A', 4)),
        { name: names[6], week: weekOf(days, periods) },
      );
      const school = {
        ...base,
        classes: [{ ...base.classes[0], name: names[7] }],
        subjects: base.subjects.map((each, n) => ({ ...each, name: names[n] })),
        teachers: base.teachers.map((each, n) => ({ ...each, name: names[n + 3] })),
      };
      const owners = ownersOf(school, 'class');
      const content: Content =
        typeof form === 'number'
          ? { kind: 'weeks', owners, perPage: form }
          : { kind: form, owners, since: { placements: [] } };
      const printout = lay(school, placements, content, { title: names[0] });
      expect(blemishes(printout)).toEqual([]);
      const boxes = printout.pages.flatMap((page) => lessonBoxes(page.marks()));
      expect(boxes).toHaveLength(form === 'changes' ? 0 : placements.length);
    },
  );
  fc.assert(check, { seed: 7, numRuns: 40 });
});

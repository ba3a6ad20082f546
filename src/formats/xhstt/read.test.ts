import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { review } from '../../review/review';
import { namesOf } from '../../school/names';
import { problemOf } from '../../testing/file-problem';
import { dataFiles, dataPath, SHOAL_DATA } from '../../testing/shared-data';
import { judge } from '../../testing/xhstt-judge';
import { readXhstt } from './read';

const SMALL = readFileSync(new URL('fixtures/small.xml', import.meta.url), 'utf8');

const refs = (name: string, ids: string) =>
  `<${name}s>${ids.replace(/(\S+)/g, `<${name} Reference="$1"/>`)}</${name}s>`;
const between = (min: number, max: number, of = '') =>
  `<Minimum${of}>${min}</Minimum${of}><Maximum${of}>${max}</Maximum${of}>`;
const DAYS = refs('TimeGroup', 'Mon Tue Wed');

/** The small school with one more wish, of weight 100. */
const wishing = (kind: string, appliesTo: string, body = '', growth = 'Linear') =>
  SMALL.replace(
    '</Constraints>',
    `<${kind}Constraint Id="x"><Required>false</Required><Weight>100</Weight><CostFunction>${growth}</CostFunction>
     <AppliesTo>${appliesTo}</AppliesTo>${body}</${kind}Constraint></Constraints>`,
  );
const scoresOf = (text: string) => {
  const { school, timetables } = readXhstt(text);
  return timetables.map(({ placements }) => review(school, placements)).map(({ hard, soft }) => [hard, soft]);
};

describe('a small XHSTT school', () => {
  const { school } = readXhstt(SMALL);

  it('has its week, with the short day closed, and its atoms gathered into classes', () => {
    expect(school.week).toMatchObject({ days: ['Mon', 'Tue', 'Wed'], closed: [203] });
    expect(school.classes.map(({ name, divisions }) => [name, divisions[0]?.groups.length])).toEqual([
      ['7A', 2],
      ['7B', undefined],
    ]);
    expect(school.teachers[0].unavailable).toEqual([200, 201, 202]);
  });

  it('has a lesson for each course, with blocks, rooms and co-teachings in place of rules', () => {
    expect(school.lessons.map(({ id, hours, blocks }) => [namesOf(school).of(id), hours, blocks])).toEqual([
      ['Maths (7A)', 2, undefined],
      ['French (7A_F)', 1, undefined],
      ['German (7A_G)', 1, undefined],
      ['Science (7B)', 3, [2, 1]],
      ['History (7B)', 2, undefined],
      ['Assembly (7B, 7A)', 1, undefined],
    ]);
    expect(school.lessons[3].rooms).toEqual([{ choices: ['r-Lab1', 'r-Lab2'] }]);
    expect(school.coTeachings).toMatchObject([{ lessons: ['e-F', 'e-G'] }]);
    expect(school.rules.map(({ label }) => label)).toEqual(['SpreadEvents', 'LimitIdleTimes']);
    expect(school.skipped).toEqual([]);
  });

  it('costs 10 for Maths twice on Monday and 3 for each of the two gaps between', () => {
    expect(scoresOf(SMALL)).toEqual([[0, 16]]);
  });

  it.each([
    [
      'a broken link',
      '"G"><Duration>1</Duration><Time Reference="Tue1"',
      '"G"><Duration>1</Duration><Time Reference="Tue3"',
    ],
    ['an unavailable time', '<Time Reference="Mon4"/>', '<Time Reference="Wed2"/>'],
    ['the wrong room', '<Resource Reference="Lab2"><Role>', '<Resource Reference="Hall"><Role>'],
    ['an event without a time', '<Time Reference="Mon3"/>', ''],
  ])('is invalid with %s', (_, right, wrong) => {
    expect(scoresOf(SMALL.replace(right, wrong))[0][0]).toBeGreaterThan(0);
  });

  it.each([
    ['<Duration>3<', '<Duration>0<', { code: 'badValue', place: 'Event "S"', field: 'Duration' }],
    ['<Duration>3<', '<Duration>99999<', { code: 'overLimit', limit: 'hours' }],
    [
      '<Resource Reference="T1"/>',
      '<Resource Reference="T9"/>',
      { place: 'Event "M1" › Resources', name: 'T9' },
    ],
    ['<Event Id="M2">', '<Event Id="M1">', { code: 'duplicate', name: 'M1' }],
    ['<Weight>3</Weight>', '', { code: 'missing', field: 'Weight' }],
    ['"H"><Duration>2<', '"H"><Duration>3<', { code: 'badValue', field: 'Duration', value: '3' }],
  ])('names the fault when %s is changed', async (right, wrong, problem) => {
    expect(await problemOf(() => readXhstt(SMALL.replace(right, wrong)))).toMatchObject(problem);
  });
});

describe('each kind of constraint', () => {
  const [science, atoms] = [refs('Event', 'S'), refs('ResourceGroup', '7A')];
  const spread = `<TimeGroups><TimeGroup Reference="First">${between(0, 1)}</TimeGroup>
    <TimeGroup Reference="Wed">${between(2, 9)}</TimeGroup></TimeGroups>`;
  const pair =
    '<EventPairs><EventPair><FirstEvent Reference="F"/><SecondEvent Reference="H"/></EventPair></EventPairs>';
  const CASES: [string, number, string][] = [
    [
      'a double where singles are wanted',
      2,
      wishing('SplitEvents', science, between(1, 1, 'Duration') + between(3, 3, 'Amount')),
    ],
    [
      'a double too few',
      1,
      wishing('DistributeSplitEvents', science, `<Duration>2</Duration>${between(2, 2)}`),
    ],
    [
      'a double at a bad start, squared',
      4,
      wishing('PreferTimes', science, refs('TimeGroup', 'Tue'), 'Quadratic'),
    ],
    ['windows with their own bounds', 5, wishing('SpreadEvents', refs('EventGroup', 'All'), spread)],
    ['a link that is only wished', 2, wishing('LinkEvents', refs('EventGroup', 'Maths'))],
    ['events out of order', 1, wishing('OrderEvents', pair, '', 'Step')],
    [
      'hours in another room',
      2,
      wishing('PreferResources', science, `${refs('Resource', 'Lab2')}<Role>Lab</Role>`),
    ],
    ['unwanted times, for each atom', 6, wishing('AvoidUnavailableTimes', atoms, refs('TimeGroup', 'First'))],
    ['gaps, squared for each atom', 8, wishing('LimitIdleTimes', atoms, DAYS + between(0, 0), 'Quadratic')],
    ['a day too many', 1, wishing('ClusterBusyTimes', refs('Resource', 'T1 T2'), DAYS + between(0, 1))],
    [
      'short days but not free ones',
      1,
      wishing('LimitBusyTimes', refs('Resource', 'T1 T2'), DAYS + between(2, 4)),
    ],
  ];

  it.each(CASES)('prices %s', (_, units, text) => {
    expect(readXhstt(text).school.skipped).toEqual([]);
    expect(scoresOf(text)).toEqual([[0, 16 + 100 * units]]);
  });

  it.skipIf(!SHOAL_DATA)('is priced so by the judge too', () => {
    expect(judge(CASES.map(([, , text]) => [text]))).toEqual(
      CASES.map(([, units]) => [[0, 16 + 100 * units]]),
    );
  });

  it.each([
    ['AvoidSplitAssignments', refs('EventGroup', 'All'), '<Role>Lab</Role>'],
    ['LimitWorkload', refs('Resource', 'Lab1'), between(0, 1)],
    ['LimitIdleTimes', atoms, refs('TimeGroup', 'First') + between(0, 0)],
    ['Unheard', science, ''],
  ])('lists a %s that it cannot carry', (kind, appliesTo, body) => {
    expect(readXhstt(wishing(kind, appliesTo, body)).school.skipped).toEqual([
      { name: `${kind}Constraint`, count: 1 },
    ]);
  });

  it('says where it is stricter than the file', () => {
    const { skipped } = readXhstt(SMALL.replace(/(AssignTime<\/Name><Required>)true/, '$1false')).school;
    expect(skipped).toEqual([{ name: 'Event without a required AssignTimeConstraint', count: 6 }]);
  });
});

describe.skipIf(!SHOAL_DATA)('the shared schools', () => {
  const read = (name: string) => readFileSync(dataPath('xhstt', name), 'utf8');

  it.each(dataFiles('xhstt', '.xml').filter((name) => name !== 'australia.xml'))(
    '%s scores as published',
    (name) => {
      const rows = read('costs.tsv')
        .trim()
        .split('\n')
        .map((row) => row.split('\t'));
      const published = rows
        .find(([file]) => file === name)![3]
        .split(' ')
        .map((cost) => cost.split('/').map(Number));
      const { school, timetables } = readXhstt(read(name));
      const reviews = timetables.map(({ placements }) => review(school, placements));
      expect(reviews.map(({ hard, soft }) => [hard, soft])).toEqual(published);
      expect(school.skipped).toEqual([]);
    },
  );

  it('lists the teachers that australia.xml leaves to the solver', () => {
    const { skipped } = readXhstt(read('australia.xml')).school;
    expect(skipped.map(({ name }) => name)).toContain('AssignResourceConstraint');
  });
});

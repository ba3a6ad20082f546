import { ensure, groupBy, unique } from '../../school/collections';
import type { Subject } from '../../school/school';
import type { Event, Resource } from './instance';

export interface People {
  teachers(event: Event): readonly Resource[];
  atoms(event: Event): readonly Resource[];
  readonly classNames: ReadonlySet<string>;
  className(atom: Resource): string;
}

const LONGEST_NAME_TIDIED = 200;

const sameRun = (a = '', b = ''): boolean => /^(\p{L}{2}|\d{2})$/u.test(a + b);

function withoutName(text: string, name: string): string {
  for (let at = text.indexOf(name); at >= 0; at = text.indexOf(name, at + 1)) {
    const end = at + name.length;
    if (!sameRun(text[at - 1], text[at]) && !sameRun(text[end - 1], text[end])) {
      return `${text.slice(0, at)}_${text.slice(end)}`;
    }
  }
  return text;
}

/** A code such as `MAT-7A_2` loses its counters and separators. A name in plain words is left alone. */
function wordsOf(text: string, { classNames }: People): string {
  if (!text.includes('_')) return text;
  return text
    .split(/[\s_,-]+/)
    .filter((word) => /^\p{L}/u.test(word) && !classNames.has(word))
    .join(' ');
}

/** XHSTT has no subjects. What is left of a course's name without its classes and teachers is the nearest. */
function subjectName(event: Event, people: People): string {
  const title = event.course?.name ?? event.name;
  if (title.length > LONGEST_NAME_TIDIED) return title;
  const labelled = /\bSubject:\s*(\S+)/.exec(title);
  if (labelled) return labelled[1];
  const rest = [...event.resources.map(({ name }) => name), ...people.atoms(event).map(people.className)]
    .sort((a, b) => b.length - a.length)
    .reduce(withoutName, title);
  return wordsOf(rest, people) || wordsOf(people.teachers(event).at(0)?.name ?? '', people) || title;
}

/** Courses of the same pupils get different subjects, or a rule against repeating one would mix them up. */
export function subjectsOf(events: readonly Event[], people: People): Map<Event, Subject> {
  const subjects = new Map<string, Subject>();
  const lastNumbers = new Map<Resource, Map<string, number>>();
  const subjectOf = new Map<Event, Subject>();
  const courseOf = (event: Event): unknown =>
    event.course ?? JSON.stringify([subjectName(event, people), event.resources.map(({ id }) => id)]);

  for (const course of groupBy(events, courseOf).values()) {
    const stem = subjectName(course[0], people);
    const theirs = unique(course.flatMap(people.atoms)).map((atom) =>
      ensure(lastNumbers, atom, () => new Map()),
    );
    const number = 1 + theirs.reduce((last, numbers) => Math.max(last, numbers.get(stem) ?? 0), 0);
    for (const numbers of theirs) numbers.set(stem, number);
    const name = number === 1 ? stem : `${stem} ${number}`;
    const subject = ensure(subjects, name, () => ({ id: `subject-${subjects.size + 1}`, name }));
    for (const event of course) subjectOf.set(event, subject);
  }
  return subjectOf;
}

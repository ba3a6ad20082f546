import { groupBy } from '../../../school/collections';
import { withPaperWishes } from '../../../school/paper';
import type { Lesson, School } from '../../../school/school';
import { startOf, type Placement } from '../../../school/timetable';
import { blocksOfSources } from '../../merge-lessons';
import type { XmlElement } from '../../xml/parse';
import { tag, type Tag } from '../../xml/write';
import type { Event } from '../instance';
import type { Context } from '../translation';
import type { Piece } from './tags';

export function copyOf({ name, attributes, children, text }: XmlElement): Tag {
  return tag(
    name,
    children.length > 0 || text === '' ? children.map(copyOf) : text,
    attributes as Tag['attributes'],
  );
}

/** Equal for equal schools, whatever order a saved file gave their fields. */
const fingerprint = (school: School): string =>
  JSON.stringify({ ...school, name: '' }, (_, value: unknown) =>
    typeof value !== 'object' || value === null || Array.isArray(value)
      ? value
      : Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))),
  );

export function likeness(school: School, original: School): 'same' | 'paperWishes' | 'edited' {
  const own = fingerprint(school);
  if (own === fingerprint(original)) return 'same';
  return own === fingerprint(withPaperWishes(original)) ? 'paperWishes' : 'edited';
}

/** The blocks that fit a lesson's hours. XHSTT has no way to write a surplus. */
export function withinHours(lesson: Lesson, blocks: readonly Placement[] = []): Placement[] {
  let hours = 0;
  return blocks.filter(({ length }) => (hours += length) <= lesson.hours);
}

/** A timetable in the ids of the file that its school came from. */
export function originalPieces(school: School, placements: readonly Placement[], context: Context): Piece[] {
  const { events, times, resources } = context.instance;
  const eventOf = new Map(events.all.map((event) => [event.id, event]));
  const timeAt = new Map(times.all.map((time) => [time.slot, time]));
  const resourceOf = new Map(resources.all.map(({ key, id }) => [key, id]));

  function pieceOf(event: Event, block: Placement): Piece {
    const start = timeAt.get(startOf(block));
    const fits = timeAt.has(startOf(block) + block.length - 1);
    const assigned = context.needsOf(event).flatMap(({ role }, index) => {
      const resource = resourceOf.get(block.rooms?.[index] ?? '');
      return role.resource || role.name === undefined || resource === undefined
        ? []
        : { role: role.name, resource };
    });
    return { event: event.id, duration: block.length, time: fits ? start?.id : undefined, assigned };
  }

  const blocksOf = groupBy(placements, ({ lesson }) => lesson);
  return school.lessons.flatMap((lesson) => {
    const sources = (lesson.sourceIds ?? []).flatMap((id) => eventOf.get(id) ?? []);
    const blocks = withinHours(lesson, blocksOf.get(lesson.id));
    if (sources.length === 1) return blocks.map((block) => pieceOf(sources[0], block));
    const lengths = sources.map(({ duration }) => duration);
    return blocksOfSources(lengths, blocks).flatMap((block, index) =>
      block ? pieceOf(sources[index], block) : [],
    );
  });
}

import { groupBy } from '../../../school/collections';
import { tag, type Tag } from '../../xml/write';

export const reference = (name: string, id: string, content: Tag[] = []): Tag =>
  tag(name, content, { Reference: id });

/** `<Events><Event Reference=…/></Events>`, or nothing for no ids. */
export const references = (name: string, ids: readonly string[]): Tag | false =>
  ids.length > 0 &&
  tag(
    `${name}s`,
    ids.map((id) => reference(name, id)),
  );

export const definition = (element: string, id: string, name: string, ...content: (Tag | false)[]): Tag =>
  tag(element, [tag('Name', name), ...content], { Id: id });

export interface Piece {
  readonly event: string;
  readonly duration: number;
  readonly time?: string;
  readonly assigned: readonly { readonly role: string; readonly resource: string }[];
}

function pieceTag({ event, duration, time, assigned }: Piece): Tag {
  const resources = assigned.map(({ role, resource }) =>
    reference('Resource', resource, [tag('Role', role)]),
  );
  return tag(
    'Event',
    [
      tag('Duration', duration),
      time !== undefined && reference('Time', time),
      resources.length > 0 && tag('Resources', resources),
    ],
    { Reference: event },
  );
}

export interface Solution {
  readonly name: string;
  readonly pieces: readonly Piece[];
}

export function archiveTag(instance: Tag, solutions: readonly Solution[]): Tag {
  const groups = [...groupBy(solutions, ({ name }) => name || 'Shoal')].map(([name, same]) => {
    const about = tag('MetaData', [tag('Contributor', 'Shoal'), tag('Date', ''), tag('Description', name)]);
    const tags = same.map(({ pieces }) =>
      reference('Solution', instance.attributes.Id, [tag('Events', pieces.map(pieceTag))]),
    );
    return tag('SolutionGroup', [about, ...tags], { Id: name });
  });
  return tag('HighSchoolTimetableArchive', [
    tag('Instances', [instance]),
    groups.length > 0 && tag('SolutionGroups', groups),
  ]);
}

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

export function archiveTag(instance: Tag, solution: Solution | undefined): Tag {
  const groups = (each: Solution): Tag => {
    const about = tag('MetaData', [
      tag('Contributor', 'Shoal'),
      tag('Date', ''),
      tag('Description', each.name),
    ]);
    const events = reference('Solution', instance.attributes.Id, [tag('Events', each.pieces.map(pieceTag))]);
    return tag('SolutionGroups', [tag('SolutionGroup', [about, events], { Id: each.name || 'Shoal' })]);
  };
  return tag('HighSchoolTimetableArchive', [tag('Instances', [instance]), solution && groups(solution)]);
}

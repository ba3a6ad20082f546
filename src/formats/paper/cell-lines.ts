import type { Cell, OwnerKind } from './week-cells';

/** A lesson in full, the leading line first: the subject for pupils, and the class for anybody else. */
export function cellLines(text: Cell['text'], kind: OwnerKind): string[] {
  const [attendees, teachers, rooms] = [text.attendees, text.teachers, text.rooms].map((names) =>
    names.join(', '),
  );
  const lines =
    kind === 'class'
      ? [text.subject, teachers, attendees, rooms]
      : [attendees, text.subject, teachers, rooms];
  return lines.filter(Boolean);
}

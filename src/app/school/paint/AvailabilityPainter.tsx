import type { ReactNode } from 'react';
import { create } from 'zustand';
import { paint, type Paint } from '../../../school/edits/records';
import { lookup } from '../../../school/lookup';
import type { Availability, Id } from '../../../school/school';
import type { Slot } from '../../../school/week';
import { useMessages } from '../../store/preferences';
import { editSchool, useSchool } from '../../store/project';
import { SegmentedControl } from '../../ui/SegmentedControl';
import { SlotPainter, type Mark } from './SlotPainter';

const PAINTS: readonly Paint[] = ['unavailable', 'unwanted', 'free'];

/** The brush stays in hand from one teacher, and one tab, to the next. */
const useBrush = create<{ brush: Paint }>(() => ({ brush: 'unavailable' }));

/** Paints teachers, classes, groups, rooms or lessons. Of several, it shows what they all have. */
export function AvailabilityPainter({ ids }: { ids: readonly Id[] }): ReactNode {
  const words = useMessages().school.painter;
  const school = useSchool();
  const { brush } = useBrush();
  const { teachers, classes, groups, rooms, lessons } = lookup(school);
  const owners = ids.flatMap(
    (id): Availability | [] =>
      teachers.get(id) ?? classes.get(id) ?? groups.get(id) ?? rooms.get(id) ?? lessons.get(id) ?? [],
  );
  const markOf = (slot: Slot): Mark | undefined =>
    (['unavailable', 'unwanted'] as const).find((kind) =>
      owners.every((owner) => owner[kind]?.includes(slot)),
    );
  return (
    <div className="flex flex-col gap-1.5">
      <SegmentedControl
        label={words.brush}
        showLabel
        options={PAINTS.map((id) => ({ id, label: words.marks[id] }))}
        value={brush}
        onChange={(next) => useBrush.setState({ brush: next })}
        className="text-xs"
      />
      <SlotPainter
        label={words.availability}
        week={school.week}
        brush={brush === 'free' ? undefined : brush}
        markOf={markOf}
        onPaint={(slots, mark) => editSchool((edited) => paint(edited, ids, slots, mark ? brush : 'free'))}
      />
      <p className="text-xs text-muted">{words.hint}</p>
    </div>
  );
}

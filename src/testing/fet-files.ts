import { tag, writeXml, type Tag } from '../formats/xml/write';
import { range } from '../school/collections';
import { dayOf, periodOf, type Slot } from '../school/week';

type Value = string | number | boolean | Fields;

/** An element's children. A list repeats the child. */
export interface Fields {
  readonly [name: string]: Value | readonly Value[] | undefined;
}

export type FetConstraint = readonly [kind: string, fields: Fields];

export interface FetSchool {
  readonly version?: string;
  readonly mode?: string;
  readonly years?: readonly Fields[];
  /** Numbered from 1. */
  readonly activities: readonly Fields[];
  readonly rooms?: readonly Fields[];
  readonly constraints?: readonly FetConstraint[];
}

export const FET_DAYS = 3;
export const FET_HOURS = 6;

function elements(fields: Fields): Tag[] {
  return Object.entries(fields).flatMap(([name, values]) =>
    [values ?? []].flat().map((value) => tag(name, typeof value === 'object' ? elements(value) : value)),
  );
}

export const named = (...names: string[]): Fields[] => names.map((Name) => ({ Name }));

/** Slots as a constraint lists them, with their count. */
export function fetSlots(entry: string, slots: readonly Slot[], prefix = ''): Fields {
  return {
    [`Number_of_${entry}s`]: slots.length,
    [entry]: slots.map((slot) => ({
      [`${prefix}Day`]: `D${dayOf(slot)}`,
      [`${prefix}Hour`]: `H${periodOf(slot)}`,
    })),
  };
}

export const listing = (...ids: number[]): Fields => ({ Number_of_Activities: ids.length, Activity_Id: ids });

/** An invented FET file: days D0 to D2, hours H0 to H5, teachers T, U and V, and by default years A and B. */
export function fetFile({ version = '6.8.5', mode = 'Official', ...school }: FetSchool): string {
  const constraints: FetConstraint[] = [
    ['BasicCompulsoryTime', {}],
    ['BasicCompulsorySpace', {}],
    ...(school.constraints ?? []),
  ];
  const constraintList = (name: string, ofSpace: boolean): Tag =>
    tag(
      name,
      constraints
        .filter(([kind]) => /Room|Space|Building/.test(kind) === ofSpace)
        .map(([kind, fields]) => tag(`Constraint${kind}`, elements({ Weight_Percentage: 100, ...fields }))),
    );
  const lists = elements({
    Mode: mode,
    Institution_Name: 'Invented school',
    Days_List: { Number_of_Days: FET_DAYS, Day: range(FET_DAYS).map((day) => ({ Name: `D${day}` })) },
    Hours_List: { Number_of_Hours: FET_HOURS, Hour: range(FET_HOURS).map((hour) => ({ Name: `H${hour}` })) },
    Subjects_List: { Subject: named('Maths', 'Art') },
    Activity_Tags_List: { Activity_Tag: named('Hard') },
    Teachers_List: { Teacher: named('T', 'U', 'V') },
    Students_List: { Year: school.years ?? named('A', 'B') },
    Activities_List: {
      Activity: school.activities.map((activity, index) => ({
        Teacher: 'T',
        Subject: 'Maths',
        Students: 'A',
        Duration: 1,
        Total_Duration: activity.Duration ?? 1,
        Id: index + 1,
        Activity_Group_Id: 0,
        ...activity,
      })),
    },
    Rooms_List: { Room: school.rooms },
  });
  const rules = [
    constraintList('Time_Constraints_List', false),
    constraintList('Space_Constraints_List', true),
  ];
  return writeXml(tag('fet', [...lists, ...rules], { version }));
}

import { append, ensure, groupBy } from '../../school/collections';
import type { Place, Remark } from './doubt';
import type { Entry } from './entries';
import { foldCase } from './fold';

/** Names of groups that never share a pupil with the others of their kind. */
const FAMILIES = [
  /^(boys|girls|αγορια|κοριτσια)$/,
  /^(french|german|spanish|italian|γαλλικ|γερμανικ|ισπανικ|ιταλικ)/,
  /^(beginners|intermediate|advanced|αρχαριοι|μεσαιοι|προχωρημενοι)$/,
];

/** The same for "boys" and "girls", and for "group 1" and "group 2". */
function familyOf(group: string): string {
  const name = foldCase(group);
  const known = FAMILIES.findIndex((family) => family.test(name));
  return known >= 0 ? `family ${known}` : name.replace(/\d+/g, '#').replace(/(^| )\p{L}$/u, '$1@');
}

type Meeting = Pick<Entry, 'place' | 'attendees' | 'together'>;

interface Mention {
  readonly group: string;
  readonly division?: string;
  /** Its co-teaching's label, else its lesson. */
  readonly meeting: string | Meeting;
  readonly place: Place;
}

/** A partition of a class's groups, which starts with each alone. */
function partition(groups: Iterable<string>): { of(group: string): string[]; join(groups: string[]): void } {
  const parts = new Map([...groups].map((group) => [group, [group]]));
  const of = (group: string): string[] => parts.get(group) ?? [];
  function join([first, ...others]: string[]): void {
    for (const other of others) {
      if (of(other) === of(first)) continue;
      for (const group of of(other)) {
        of(first).push(group);
        parts.set(group, of(first));
      }
    }
  }
  return { of, join };
}

function divideClass(className: string, mentions: readonly Mention[], remarks: Remark[]): string[][] {
  const byGroup = groupBy(mentions, ({ group }) => group);
  const groups = [...byGroup.keys()];
  const { of, join } = partition(groups);
  const joinBy = (some: readonly Mention[], keyOf: (mention: Mention) => unknown): void =>
    groupBy(some, keyOf).forEach((same) => join(same.map(({ group }) => group)));

  const labelled = mentions.filter(({ division }) => division !== undefined);
  joinBy(labelled, ({ division }) => division);
  const stated = new Set(labelled.map(({ group }) => group));
  joinBy(
    mentions.filter(({ group }) => !stated.has(group)),
    ({ meeting }) => meeting,
  );

  const isLoose = (group: string): boolean => !stated.has(group) && of(group).length === 1;
  const guessed = groups.filter(isLoose);
  const families = groupBy(groups, familyOf);
  for (const group of guessed) {
    const kin = families.get(familyOf(group))?.find((other) => other !== group);
    if (kin) join([kin, group]);
  }
  const strays = groups.filter(isLoose);
  if (strays.length === 2) join(strays);

  const divisions = [...groupBy(groups, of).values()];
  const unsure = new Set(guessed);
  for (const division of divisions) {
    const place = byGroup.get(division.find((group) => unsure.has(group)) ?? '')?.[0].place;
    if (place) remarks.push({ code: 'guessedDivision', place, className, groups: division });
  }
  return divisions;
}

/**
 * Each class's groups, by division. Groups are of one division when the Division column says so, or when
 * they meet at once, which proves that they share no pupils. The rest are guessed from their names.
 */
export function divisionsOf(entries: readonly Meeting[], remarks: Remark[]): Map<string, string[][]> {
  const mentions = new Map<string, Mention[]>();
  for (const entry of entries) {
    for (const { className, group, division } of entry.attendees) {
      ensure(mentions, className, () => []);
      if (group)
        append(mentions, className, {
          group,
          division,
          meeting: entry.together ?? entry,
          place: entry.place,
        });
    }
  }
  return new Map([...mentions].map(([className, own]) => [className, divideClass(className, own, remarks)]));
}

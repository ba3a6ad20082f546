import { readSetting, settingNames, writeSetting } from '../store/local-setting';
import { getMessages } from '../store/preferences';
import { readSchool, writeSchool } from './database';
import { changedParts, completeSnapshot, snapshotOf, type Parts } from './parts';
import { useKeeping } from './state';
import { shownName } from './stored-project';
import { outlineOf, randomId } from './summary';

/**
 * A browser may drop a database write that a closing page began. So the last changes also go to
 * localStorage, which is written at once, and the next start takes them from there.
 */
interface Journal {
  readonly id: string;
  /** The revisions that these changes follow: the last one confirmed, and one that may have got through. */
  readonly replaces: readonly string[];
  readonly parts: [string, unknown][];
}

const PREFIX = 'journal.';
const THIS_TAB = PREFIX + randomId();

export function writeJournal(id: string, replaces: readonly string[], parts: Parts): boolean {
  const journal: Journal = { id, replaces, parts: [...snapshotOf(parts)] };
  return writeSetting('localStorage', THIS_TAB, JSON.stringify(journal));
}

export function clearJournal(): void {
  writeSetting('localStorage', THIS_TAB, undefined);
}

const sameContent = (a: Parts, b: Parts): boolean =>
  changedParts(a, b).every((name) => JSON.stringify(a.get(name)) === JSON.stringify(b.get(name)));

async function replay({ id, replaces, parts: noted }: Journal): Promise<void> {
  const stored = await readSchool(id);
  const parts = completeSnapshot(new Map(noted), stored?.parts);
  if (stored && sameContent(stored.parts, parts)) return;

  const revision = stored?.summary.revision;
  const follows = revision === undefined || replaces.includes(revision);
  if (follows && (await writeSchool({ id, parts, revision: randomId(), replaces: revision }))) return;

  const fork = { id: randomId(), name: getMessages().keeping.forkName(shownName(outlineOf(parts).name)) };
  await writeSchool({
    id: fork.id,
    parts: new Map(parts).set('school.name', fork.name),
    revision: randomId(),
  });
  useKeeping.setState({ notice: { code: 'forked', ...fork } });
}

function readJournal(name: string): Journal | undefined {
  try {
    const journal = JSON.parse(readSetting('localStorage', name) ?? '') as Journal;
    return journal.parts.every(Array.isArray) && Array.isArray(journal.replaces) ? journal : undefined;
  } catch {
    return undefined;
  }
}

/** A journal is removed only once the database holds it. */
export async function replayJournals(): Promise<void> {
  for (const name of settingNames('localStorage').filter((each) => each.startsWith(PREFIX))) {
    const journal = readJournal(name);
    if (!journal) continue;
    await replay(journal);
    writeSetting('localStorage', name, undefined);
  }
}

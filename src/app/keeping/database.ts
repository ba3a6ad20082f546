import { openDB, type DBSchema, type IDBPDatabase, type IDBPTransaction } from 'idb';
import { changedParts, type Parts } from './parts';
import { surplusPoints } from './policy';
import { outlineOf, readableSummary, type RestorePoint, type Summary } from './summary';

interface Schema extends DBSchema {
  summaries: { key: string; value: Summary };
  parts: { key: [school: string, part: string]; value: unknown };
  points: { key: [school: string, point: string]; value: RestorePoint };
  pointRecords: { key: [school: string, point: string]; value: unknown };
}

const STORES = ['summaries', 'parts', 'points', 'pointRecords'] as const;

/** Why the browser's storage cannot be used. */
export type StorageProblem = 'full' | 'blocked' | 'newer' | 'failed';

export function storageProblemOf(error: unknown): StorageProblem {
  const name = error instanceof Error ? error.name : '';
  if (name === 'QuotaExceededError') return 'full';
  if (name === 'VersionError') return 'newer';
  return name === 'SecurityError' || !connection ? 'blocked' : 'failed';
}

let connection: IDBPDatabase<Schema> | undefined;

function disconnect(): void {
  connection?.close();
  connection = undefined;
}

async function connect(): Promise<IDBPDatabase<Schema>> {
  connection ??= await openDB<Schema>('shoal', 1, {
    upgrade: (database) => STORES.forEach((store) => database.createObjectStore(store)),
    // A newer version in another tab must be able to upgrade the database.
    blocking: disconnect,
    terminated: disconnect,
  });
  return connection;
}

/** All of `work` is written, or none of it. */
async function writing<T>(
  work: (transaction: IDBPTransaction<Schema, typeof STORES, 'readwrite'>) => Promise<T>,
): Promise<T> {
  const transaction = (await connect()).transaction(STORES, 'readwrite');
  try {
    return (await Promise.all([work(transaction), transaction.done]))[0];
  } catch (error) {
    if (transaction.error) throw transaction.error;
    // A request that throws at once leaves its transaction running, with half of the parts in it.
    transaction.abort();
    throw error;
  }
}

/** Arrays sort after strings, so this spans every key that begins with the school. */
const ofSchool = (id: string): IDBKeyRange => IDBKeyRange.bound([id], [id, []]);

export async function readSummaries(): Promise<Summary[]> {
  const { store } = (await connect()).transaction('summaries');
  const [ids, summaries] = await Promise.all([store.getAllKeys(), store.getAll()]);
  return ids.map((id, index) => readableSummary(id, summaries[index])).sort((a, b) => b.savedAt - a.savedAt);
}

export async function readSchool(id: string): Promise<{ summary: Summary; parts: Parts } | undefined> {
  const transaction = (await connect()).transaction(['summaries', 'parts']);
  const store = transaction.objectStore('parts');
  const [summary, keys, values] = await Promise.all([
    transaction.objectStore('summaries').get(id),
    store.getAllKeys(ofSchool(id)),
    store.getAll(ofSchool(id)),
  ]);
  if (summary === undefined) return undefined;
  return {
    summary: readableSummary(id, summary),
    parts: new Map(keys.map(([, name], index) => [name, values[index]])),
  };
}

export interface Write {
  readonly id: string;
  readonly parts: Parts;
  readonly revision: string;
  /** The revision that this one replaces; absent for a new school. */
  readonly replaces?: string;
  /** That revision's parts, if they are known. Only what differs is then written. */
  readonly previous?: Parts;
}

/** Writes nothing, and gives undefined, if another tab has since changed or deleted the school. */
export function writeSchool({
  id,
  parts,
  revision,
  replaces,
  previous,
}: Write): Promise<Summary | undefined> {
  return writing(async (transaction) => {
    const [summaries, store] = [transaction.objectStore('summaries'), transaction.objectStore('parts')];
    const stored = await summaries.get(id);
    const old = stored === undefined ? undefined : readableSummary(id, stored);
    if (old?.revision !== replaces) return undefined;
    const savedAt = Date.now();
    const uncopiedSince = old && (old.uncopiedSince ?? savedAt);
    const summary = { ...old, ...outlineOf(parts), id, revision, savedAt, uncopiedSince };
    if (!previous) await store.delete(ofSchool(id));
    for (const name of changedParts(previous ?? new Map(), parts)) {
      await (parts.has(name) ? store.put(parts.get(name), [id, name]) : store.delete([id, name]));
    }
    await summaries.put(summary, id);
    return summary;
  });
}

export function markCopied(id: string): Promise<void> {
  return writing(async (transaction) => {
    const summaries = transaction.objectStore('summaries');
    const summary = await summaries.get(id);
    if (summary) await summaries.put({ ...summary, copiedAt: Date.now(), uncopiedSince: undefined }, id);
  });
}

export function eraseSchool(id: string): Promise<void> {
  return writing(async (transaction) => {
    for (const store of STORES)
      await transaction.objectStore(store).delete(store === 'summaries' ? id : ofSchool(id));
  });
}

export async function readPoints(school: string): Promise<RestorePoint[]> {
  return (await (await connect()).getAll('points', ofSchool(school))).sort((a, b) => b.at - a.at);
}

export async function readPointRecord({ school, id }: RestorePoint): Promise<unknown> {
  return (await connect()).get('pointRecords', [school, id]);
}

export function writePoint(point: RestorePoint, record: object): Promise<void> {
  return writing(async (transaction) => {
    const [points, records] = [transaction.objectStore('points'), transaction.objectStore('pointRecords')];
    await points.put(point, [point.school, point.id]);
    await records.put(record, [point.school, point.id]);
    for (const { school, id } of surplusPoints(await points.getAll(ofSchool(point.school)))) {
      await Promise.all([points.delete([school, id]), records.delete([school, id])]);
    }
  });
}

export function erasePoint({ school, id }: RestorePoint): Promise<void> {
  return writing(async (transaction) => {
    for (const store of ['points', 'pointRecords'] as const)
      await transaction.objectStore(store).delete([school, id]);
  });
}

import { Workbox } from 'workbox-window';
import { create } from 'zustand';
import { mayLeaveSchool } from '../keeping/schools';
import { getMessages } from '../store/preferences';
import { toast } from '../ui/toast';

const OPEN_TAB = 'shoal-open-tab';
const UPDATE_CHECK_MS = 60 * 60_000;

interface Offline {
  /** The whole app is in the browser's cache. */
  readonly isReady: boolean;
  /** Present while a new version waits for the user. */
  readonly update?: () => Promise<void>;
}

export const useOffline = create<Offline>(() => ({ isReady: false }));

/** The new version replaces the cached files for every tab, and another one may still need the old. */
async function isOnlyTab(): Promise<boolean> {
  const { held = [] } = await navigator.locks.query();
  return held.filter(({ name }) => name === OPEN_TAB).length <= 1;
}

/** Caches the app. Where a browser will not (plain HTTP, blocked storage), Shoal simply works online. */
export async function startOffline(): Promise<void> {
  const workbox = new Workbox('./sw.js');
  async function update(): Promise<void> {
    if (!(await isOnlyTab())) return toast(getMessages().shell.update.otherTabs);
    if (!(await mayLeaveSchool())) return;
    workbox.addEventListener('controlling', () => location.reload());
    workbox.messageSkipWaiting();
  }
  workbox.addEventListener('waiting', () => useOffline.setState({ update }));
  try {
    if (!(await workbox.register())) return;
  } catch {
    return;
  }
  void navigator.locks.request(OPEN_TAB, { mode: 'shared' }, () => new Promise(() => {}));
  void navigator.serviceWorker.ready.then(() => useOffline.setState({ isReady: true }));
  // A check fails while offline, and the next one makes up for it.
  setInterval(() => void workbox.update().catch(() => {}), UPDATE_CHECK_MS);
}

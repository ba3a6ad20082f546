import { readSetting } from '../store/local-setting';
import { enterSchool, followOtherTabs, startAutosave } from './autosave';
import { replayJournals } from './journal';
import { inTurn, otherTabs, refreshSchools, useKeeping } from './state';
import { loadSchool } from './stored-project';

/** Brings back the school that was open. Nothing is drawn, and so nothing edited, until this ends. */
export async function startKeeping(): Promise<void> {
  await inTurn(replayJournals);
  await inTurn(async () => {
    await refreshSchools();
    const id = readSetting('sessionStorage', 'school') ?? readSetting('localStorage', 'school');
    const loaded = id && (await loadSchool(id));
    if (loaded) enterSchool({ id, ...loaded });
  });
  void navigator.storage?.persisted().then((isPersistent) => useKeeping.setState({ isPersistent }));
  startAutosave();

  // A hidden tab catches up when it is next seen, not at every key pressed in another.
  const follow = (): void => void (document.hidden || inTurn(followOtherTabs));
  otherTabs.addEventListener('message', follow);
  document.addEventListener('visibilitychange', follow);
}

import type { Outline } from '../../app/keeping/summary';
import { count } from './wording';

export const keeping = {
  when: (time: number) => new Date(time).toLocaleString('en-GB', { dateStyle: 'medium', timeStyle: 'short' }),
  outline: ({ teachers, classes, lessons, timetables }: Outline) =>
    [
      count(classes, 'class', 'classes'),
      count(teachers, 'teacher', 'teachers'),
      count(lessons, 'lesson', 'lessons'),
      timetables > 0 ? count(timetables, 'timetable', 'timetables') : 'no timetable yet',
    ].join(' · '),
  yourSchools: 'Your schools',
  allSchools: 'All schools',
  openNow: 'Open now',
  unnamed: 'Unnamed school',
  schoolMenu: (name: string) => `School menu: ${name}`,
  actionsFor: (name: string) => `Actions for ${name}`,
  copyName: (name: string) => `${name} (copy)`,
  forkName: (name: string) => `${name} (second version)`,
  renameTitle: 'Rename the school',
  schoolName: 'School name',
  deleteTitle: (name: string) => `Delete “${name}”?`,
  deleteBody:
    'Its lessons, rules, timetables and restore points go with it, and this cannot be undone. Files that you saved are not touched.',

  states: { saved: 'Saved', saving: 'Saving…', unsaved: 'Not saved' },
  whereSaved: 'Saved in this browser',
  savedHere: (isPersistent: boolean): string =>
    isPersistent
      ? 'Every change is saved on this computer as you work. Clearing the browser’s data would remove it, so keep a file too.'
      : 'Every change is saved on this computer as you work. The browser may clear it when space runs low, so keep a file too.',
  saveAsFile: 'Save as a file',
  saveRecord: 'Save what is stored',
  lastCopy: (when: string) => `Last saved as a file: ${when}`,
  noCopy: 'Not yet saved as a file.',
  reminder:
    'Your recent changes are only in this browser. A file keeps them safe if its data is ever cleared.',
  tryAgain: 'Try again',
  leave: {
    title: (name: string) => `“${name}” is not saved`,
    body: 'The browser could not store its latest changes. Unless you have saved it as a file, going on will lose them.',
    action: 'Go on anyway',
  },
  problems: {
    full: {
      title: 'There is no room left to save',
      body: 'What was saved before is intact. Save your school as a file, then free some disk space or delete a school that you no longer need.',
    },
    blocked: {
      title: 'This browser does not let Shoal save',
      body: 'You can work as usual, but save your school as a file before you close the page. To save automatically, allow site data for this page.',
    },
    newer: {
      title: 'A newer version of Shoal keeps its schools in this browser',
      body: 'This version leaves them untouched and cannot save. Save any work as a file, then close all of Shoal’s tabs and open it again.',
    },
    failed: {
      title: 'The browser’s storage did not answer',
      body: 'What was saved before is intact. Save your school as a file, then try again or reload the page.',
    },
  },
  notices: {
    damaged: (name: string) => ({
      title: `The saved copy of “${name}” is damaged`,
      body: 'It has been left as it is. Open one of its restore points, or a file that you saved.',
    }),
    newer: (name: string) => ({
      title: `“${name}” was saved by a newer version of Shoal`,
      body: 'It has been left as it is. Update Shoal to open it.',
    }),
    forked: (name: string) => ({
      title: 'Two tabs changed the same school at once',
      body: `Nothing was lost: the later changes are kept as a separate school, “${name}”.`,
    }),
    deleted: (name: string) => ({
      title: `“${name}” was deleted in another tab`,
      body: 'If you saved it as a file, you can open that again.',
    }),
  },
  points: {
    title: 'Restore points',
    about:
      'Shoal keeps a school as it was when you began to change it, every ten minutes while you work, and before big changes.',
    none: 'No restore points yet',
    add: 'New restore point',
    name: 'Name',
    keep: 'Keep',
    restore: 'Restore',
    openAsCopy: 'Open as a copy',
    deleteTitle: 'Delete this restore point?',
    restored: 'Restored. The school as it was just now is a restore point too.',
    reasons: {
      automatic: 'Before editing',
      import: 'Before an import',
      repair: 'Before a repair',
      restore: 'Before restoring',
    },
    unreadable: {
      damaged: 'This restore point is damaged. Try an earlier one.',
      newer: 'This restore point was made by a newer version of Shoal.',
    },
  },
};

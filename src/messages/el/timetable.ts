import { changeWording } from '../change-wording';
import type { Messages } from '../messages';

export const timetable: Messages['timetable'] = {
  ...changeWording({
    noRoom: 'χωρίς αίθουσα',
    added: (when) => `προστέθηκε: ${when}`,
    removed: (when) => `αφαιρέθηκε: ${when}`,
  }),
};

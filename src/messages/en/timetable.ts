import { changeWording } from '../change-wording';

export const timetable = {
  ...changeWording({
    noRoom: 'no room',
    added: (when) => `new on ${when}`,
    removed: (when) => `no longer on ${when}`,
  }),
};

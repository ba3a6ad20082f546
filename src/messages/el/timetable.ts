import type { Messages } from '../messages';

export const timetable: Messages['timetable'] = {};

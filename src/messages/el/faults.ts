import type { Messages } from '../messages';

export const faults: Messages['faults'] = {};

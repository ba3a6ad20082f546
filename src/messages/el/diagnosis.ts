import type { Messages } from '../messages';

export const diagnosis: Messages['diagnosis'] = {};

import type { Messages } from '../messages';

export const school: Messages['school'] = {};

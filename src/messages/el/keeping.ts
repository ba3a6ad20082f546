import type { Messages } from '../messages';

export const keeping: Messages['keeping'] = {};

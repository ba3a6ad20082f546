import type { Messages } from '../messages';

export const exports: Messages['exports'] = {};

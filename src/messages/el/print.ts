import type { Messages } from '../messages';

export const print: Messages['print'] = {};

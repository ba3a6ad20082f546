import type { Messages } from '../messages';

export const rules: Messages['rules'] = {};

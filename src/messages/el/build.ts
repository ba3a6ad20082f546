import type { Messages } from '../messages';

export const build: Messages['build'] = {};

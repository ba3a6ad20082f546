import { wordingFor } from '../wording';

export const wording = wordingFor('en');
export const { number, count, list } = wording;

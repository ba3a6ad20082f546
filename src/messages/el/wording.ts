import { wordingFor } from '../wording';

export const wording = wordingFor('el');
export const { number, count, list } = wording;

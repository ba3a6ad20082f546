import { findingWording } from '../diagnosis-wording';
import type { Messages } from '../messages';
import { FINDING_PHRASES } from './diagnosis-phrases';
import { faults } from './faults';
import { rules } from './rules';
import { wording } from './wording';

export const diagnosis: Messages['diagnosis'] = {
  ...findingWording(wording, faults, rules, FINDING_PHRASES),
};

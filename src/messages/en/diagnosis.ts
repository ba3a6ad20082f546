import { findingWording } from '../diagnosis-wording';
import { FINDING_PHRASES } from './diagnosis-phrases';
import { faults } from './faults';
import { rules } from './rules';
import { wording } from './wording';

export const diagnosis = {
  ...findingWording(wording, faults, rules, FINDING_PHRASES),
};

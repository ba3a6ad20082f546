import { ruleWording } from '../rule-wording';
import { RULE_PHRASES } from './rule-phrases';
import { wording } from './wording';

export const rules = { ...ruleWording(wording, RULE_PHRASES) };

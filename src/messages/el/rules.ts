import type { Messages } from '../messages';
import { ruleWording } from '../rule-wording';
import { RULE_PHRASES } from './rule-phrases';
import { wording } from './wording';

export const rules: Messages['rules'] = { ...ruleWording(wording, RULE_PHRASES) };

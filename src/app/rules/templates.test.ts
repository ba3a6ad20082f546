import { expect, it } from 'vitest';
import { MESSAGES } from '../../messages/messages';
import { isComplete } from '../../school/edits/rules';
import { namesOf } from '../../school/names';
import { schoolOf } from '../../testing/schools';
import { fieldsOf, strengthOf, STRENGTHS } from './strength';
import { TEMPLATES } from './templates';

const school = schoolOf([]);
const templates = Object.values(TEMPLATES).flat();

it.each(Object.entries(MESSAGES))(
  'each ready-made sentence in %s is its own and shows what it lacks',
  (_, { rules }) => {
    const sentences = templates.map((rule) => rules.sentence(rule, namesOf(school), school.week));
    expect(new Set(sentences).size).toBe(sentences.length);
    expect(sentences.map((sentence) => !/these|αυτ[άέοό]/i.test(sentence))).toEqual(
      templates.map(isComplete),
    );
  },
);

it('names each strength as it was chosen', () => {
  expect(STRENGTHS.map((strength) => strengthOf({ weight: 1, ...fieldsOf(strength) }))).toEqual(STRENGTHS);
});

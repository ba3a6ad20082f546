import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { problemOf } from '../../testing/file-problem';
import { children, decimal, flag, integer } from './elements';
import { parseXml } from './parse';
import { tag, writeXml } from './write';

describe('parseXml', () => {
  it('reads entities, character numbers and CDATA, and keeps spaces', () => {
    const root = parseXml('<a x="&lt;&#x1F41F;&quot;"> R&amp;D &#913;<!-- no --><![CDATA[<b>&amp;]]></a>');
    expect([root.attributes.x, root.text]).toEqual(['<🐟"', ' R&D Α<b>&amp;']);
  });

  it('never expands an entity that the file declares', () => {
    expect(parseXml('<!DOCTYPE a SYSTEM "a.dtd"><a>&big;</a>').text).toBe('&big;');
  });

  it('calls every beginning of a document cut short', async () => {
    const text = '<?xml version="1.0"?>\n<!-- c --><a x="1>2">\n<b/><c>&amp;<![CDATA[d]]></c></a>';
    for (let length = 1; length < text.length; length++) {
      expect(await problemOf(() => parseXml(text.slice(0, length)))).toEqual({ code: 'cutShort' });
    }
  });

  it('gives the line of damage, and the limit on nesting', async () => {
    expect(await problemOf(() => parseXml('<a>\n<b>\n</c></a>'))).toMatchObject({
      code: 'malformed',
      line: 3,
    });
    expect(await problemOf(() => parseXml('<a/><a/>'))).toMatchObject({ code: 'malformed' });
    expect(await problemOf(() => parseXml('<a>'.repeat(100_000)))).toMatchObject({ limit: 'nesting' });
  });
});

it('names the element whose value is missing or wrong', async () => {
  const root = parseXml('<r><L><E Id="x"><N> 2 </N><W>1.5</W><F>TRUE</F></E><E/></L></r>');
  const [first, second] = children(root, 'L', 'E');
  expect([integer(first, 'N'), decimal(first, 'W'), flag(first, 'F')]).toEqual([2, 1.5, true]);
  expect(await problemOf(() => integer(first, 'W'))).toEqual({
    code: 'badValue',
    place: 'E "x"',
    field: 'W',
    value: '1.5',
  });
  expect(await problemOf(() => integer(second, 'N'))).toEqual({
    code: 'missing',
    place: 'L › E #2',
    field: 'N',
  });
});

describe('writeXml', () => {
  it('writes any text so that it reads back the same', () => {
    const survives = fc.property(fc.string({ unit: fc.constantFrom(...'<>&"\'\n\r\t ];#aΩ🐟') }), (text) => {
      const root = parseXml(writeXml(tag('a', text, { x: text })));
      expect([root.text, root.attributes.x]).toEqual([text, text]);
    });
    fc.assert(survives, { seed: 1 });
  });

  it('replaces what XML cannot hold', () => {
    expect(writeXml(tag('a', 'x\u0007\uD800y'))).toContain('<a>x\uFFFD\uFFFDy</a>');
  });
});

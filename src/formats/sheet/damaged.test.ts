import fc from 'fast-check';
import { unzipSync, zipSync } from 'fflate';
import { expect, it } from 'vitest';
import { exports } from '../../messages/en/exports';
import { AWKWARD_PROJECT } from '../../testing/awkward-school';
import { openSheet, sheetFixture } from '../../testing/sheets';
import { FileError } from '../file-error';
import { readProject } from '../project/read';
import { writeProject } from '../project/write';
import { writeXlsx } from '../xlsx/write';

const encode = (text: string) => new TextEncoder().encode(text);
const WORKBOOK = writeXlsx(AWKWARD_PROJECT, undefined, exports.words);
const TELLING_BYTES = [...encode(',;\t\n"+|-\\0129<>/=')];

function damaged(bytes: Uint8Array): fc.Arbitrary<Uint8Array> {
  const position = fc.noBias(fc.nat(bytes.length - 1));
  const edit = fc.tuple(
    position,
    fc.nat(8),
    fc.array(fc.oneof(fc.nat(255), fc.constantFrom(...TELLING_BYTES)), { maxLength: 3 }),
  );
  return fc.oneof(
    position.map((end) => bytes.subarray(0, end)),
    fc
      .array(edit, { minLength: 1, maxLength: 6 })
      .map((edits) =>
        Uint8Array.from(edits.reduce((all, [at, cut, put]) => all.toSpliced(at, cut, ...put), [...bytes])),
      ),
  );
}

const parts = unzipSync(WORKBOOK);
const withDamagedPart = fc
  .constantFrom(...Object.keys(parts))
  .chain((path) => damaged(parts[path]).map((part) => zipSync({ ...parts, [path]: part }, { level: 0 })));

it.each([
  ['a list', damaged(encode(sheetFixture('lessons.csv').slice(0, 1600)))],
  ['a table of teachers against classes', damaged(encode(sheetFixture('matrix.csv')))],
  ['a workbook', damaged(WORKBOOK)],
  ['a part of a workbook', withDamagedPart],
])('%s, cut or damaged, gives a school that can be saved or a clear error', async (_, files) => {
  async function opens(bytes: Uint8Array) {
    const opened = await openSheet(bytes).catch(
      (error: unknown) => void expect(error).toBeInstanceOf(FileError),
    );
    if (opened)
      expect(readProject(writeProject({ school: opened.school, timetables: [] })).school).toEqual(
        opened.school,
      );
  }
  await fc.assert(fc.asyncProperty(files, opens), { seed: 8, numRuns: 80 });
});

import fc from 'fast-check';
import { expect, it } from 'vitest';
import { ByteWriter } from '../../../shared/core/byte-writer.ts';
import { round } from '../../../shared/core/numbers.ts';

const out = new ByteWriter();
const written = (writer: ByteWriter) => Buffer.from(writer.take()).toString();
const SETTINGS = { seed: 1, numRuns: 2000 };

it('writes a rounded number as JavaScript does', () => {
  const values = fc.oneof(
    fc.double(),
    fc.tuple(fc.integer(), fc.nat(12)).map(([digits, power]) => digits / 10 ** power),
  );
  fc.assert(
    fc.property(
      values,
      fc.nat(9),
      (value, decimals) => written(out.rounded(value, decimals)) === String(round(value, decimals)),
    ),
    SETTINGS,
  );
});

it('writes tenths with one decimal, and words in UTF-8', () => {
  for (const value of [0, 0.04, 9.96, 120, 3e8]) out.tenths(value).word(' ');
  expect(written(out.word('ПЧ-1').word(' Löschzug'))).toBe('0.0 0.0 10.0 120.0 300000000.0 ПЧ-1 Löschzug');
});

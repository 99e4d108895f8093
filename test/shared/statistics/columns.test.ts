import fc from 'fast-check';
import { expect, test } from 'vitest';
import { quantileOfSorted, sum } from '../../../shared/core/numbers.ts';
import { orderOfKeys } from '../../../shared/core/order-of-keys.ts';
import { Tally } from '../../../shared/core/tally.ts';
import { CallList } from '../../../shared/model/call-list.ts';
import { type Call, callsOf, logOf } from '../../../shared/model/call-log.ts';
import { decodeLog, encodeLog } from '../../../shared/model/stored-log.ts';
import { plainDecimal } from '../../../shared/tables/cells.ts';
import { parsePlainPoint, parsePoint } from '../../../shared/tables/coordinates.ts';

const SEEDED = { seed: 19, numRuns: 60 };
const maybe = <Value>(value: fc.Arbitrary<Value>) => fc.option(value, { nil: undefined });
const [text, ms] = [maybe(fc.string({ unit: 'grapheme', maxLength: 20 })), maybe(fc.integer({ min: 1, max: 2e12 }))];
const calls = fc.array(
  fc.record({
    id: fc.string({ unit: 'grapheme', maxLength: 40 }),
    ...{ kind: text, rank: text, priority: text, address: text, zone: text, receivedMs: ms },
    lat: maybe(fc.constantFrom(0, 49.5)),
    date: maybe(fc.constantFrom('2024-02-29', '2024-03-01')),
    responses: fc.array(fc.record({ unit: text, arrivedMs: ms, isIndirect: maybe(fc.constant(true as const)) }), {
      maxLength: 3,
    }),
  }),
  { maxLength: 80, size: 'max' },
);
const FACTS = { rows: 3, days: 2, badRows: { 'repeated-row': 1 } };

test('calls come back from columns, and from their stored form, as they went in', () => {
  fc.assert(
    fc.property(calls, (given) => {
      const log = logOf(CallList.of(given), FACTS);
      expect({ ...decodeLog(encodeLog(log)) }).toEqual({ ...FACTS, calls: given });
      expect(JSON.parse(JSON.stringify(log))).toEqual({ ...FACTS, calls: given });
    }),
    { ...SEEDED, numRuns: 15 },
  );
});

test("what a user of the library does to a log's calls counts", () => {
  const call: Call = { id: '1', responses: [] };
  const [changed, replaced] = [0, 1].map(() => logOf(CallList.of([call]), FACTS));
  changed.calls[0].kind = 'fire';
  replaced.calls = [];
  expect([[...callsOf(changed)], [...callsOf(replaced)]]).toEqual([[{ ...call, kind: 'fire' }], []]);
});

test('a tally answers as the sorted list does', () => {
  const seconds = fc.oneof(
    fc.nat(900),
    fc.nat(9e5).map((ms) => ms / 1000),
    fc.constantFrom(-1, Number.NaN, 4e6),
  );
  fc.assert(
    fc.property(fc.array(seconds, { minLength: 1, maxLength: 60 }), fc.nat(40), (some, repeats) => {
      const values = Array.from({ length: repeats }, () => some).flat();
      const tally = new Tally();
      for (const [i, value] of values.entries()) {
        tally.add(value);
        if (i === 600) tally.quantile(0.5);
      }
      const sorted = Float64Array.from(values.filter((value) => value >= 0)).sort();
      const shares = [0, 0.5, 0.9, 1];
      expect(shares.map((share) => tally.quantile(share))).toEqual(
        shares.map((share) => quantileOfSorted(sorted, share)),
      );
      expect([tally.count, tally.sumOf((value) => value)]).toEqual([sorted.length, sum(sorted)]);
    }),
    SEEDED,
  );
});

test('keys are ordered as by the built-in stable sort', () => {
  fc.assert(
    fc.property(fc.array(fc.nat(9), { maxLength: 70, size: 'max' }), (keys) => {
      const tie = (a: number, b: number) => (a % 3) - (b % 3);
      const expected = [...keys.keys()].sort((a, b) => keys[a] - keys[b] || tie(a, b));
      expect([...orderOfKeys(Float64Array.from(keys), tie)]).toEqual(expected);
    }),
    SEEDED,
  );
});

test('plain decimals and points are read as the general readers read them', () => {
  const decimal = fc.stringMatching(/^-?\d{1,3}\.\d{1,17}$/);
  fc.assert(
    fc.property(decimal, decimal, (a, b) => {
      expect(plainDecimal(a)).toBe(Number(a));
      for (const cell of [`(${a}, ${b})`, `${a},${b}`, `POINT (${a} ${b})`])
        expect(parsePlainPoint(cell)).toEqual(parsePoint(cell));
    }),
    SEEDED,
  );
  expect(['', '-', '49', '.5', '5.', '1.2.3', '1.5 N', '1,5'].map((cell) => plainDecimal(cell))).toEqual(
    Array(8).fill(Number.NaN),
  );
});

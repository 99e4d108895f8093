import { setTimeout as sleep } from 'node:timers/promises';
import { PutItemCommand } from '@aws-sdk/client-dynamodb';
import { marshall } from '@aws-sdk/util-dynamodb';
import { afterAll, describe, expect, it } from 'vitest';
import { withDeadline } from '../../../functions/stores/deadline.ts';
import { type Condition, MAX_CONDITIONS, type PageQuery } from '../../../functions/stores/record-store.ts';
import { openDatabase } from '../../../infra/local/database.ts';
import { PUT_RECORD } from '../../../infra/local/sqlite-store.ts';
import { shareStore, storeBehind } from '../../../infra/local/thread-store.ts';
import { startDynamo } from '../../support/dynamo.ts';
import { QUIET, tempFolder } from '../../support/server.ts';

const dynamo = await startDynamo();
const [sqlite, shared] = await Promise.all([openDatabase(tempFolder(), QUIET), openDatabase(tempFolder(), QUIET)]);
const port = shareStore(shared.store);
afterAll(() => Promise.all([dynamo.close(), sqlite.close(), port.close(), shared.close()]));

const newer = { pk: 'newer', sk: '1', formatVersion: 2 };
await dynamo.client.send(new PutItemCommand({ TableName: dynamo.TableName, Item: marshall(newer) }));
for (const { file } of [sqlite, shared]) file.run(PUT_RECORD, newer.pk, newer.sk, JSON.stringify(newer));

describe.each([
  ['DynamoDB', dynamo.store],
  ['SQLite', sqlite.store],
  ["SQLite through a worker's port", storeBehind(port)],
])('%s', (_, store) => {
  it('writes only when the conditions hold, and stamps the format', async () => {
    const key = { pk: 'a', sk: '1' };
    const ifNew = { when: [{ exists: false }] };
    expect([await store.put(key, { n: 1 }, ifNew), await store.put(key, { n: 2 }, ifNew)]).toEqual([true, false]);
    expect(await store.update(key, { set: { n: undefined } }, ifNew)).toBeUndefined();
    expect(await store.delete(key, ifNew)).toBe(false);
    expect(await store.get(key)).toEqual({ ...key, n: 1, formatVersion: 1 });
    expect([await store.delete(key), await store.get(key), await store.delete(key)]).toEqual([true, undefined, true]);
  });

  it.each<[Condition, boolean]>([
    [{ exists: true }, true],
    [{ field: 'text', is: "it's #1" }, true],
    [{ field: 'n', is: '5' }, false],
    [{ field: 'none', is: undefined }, true],
    [{ field: 'n', is: undefined }, false],
    [{ field: ['none', 'deep'], is: undefined }, true],
    [{ field: 'n', below: 5 }, false],
    [{ field: 'n', below: 6 }, true],
    [{ field: 'n', above: 5 }, false],
    [{ field: 'n', above: 4 }, true],
    [{ field: 'none', below: 6 }, false],
    [{ field: ['in', 'done'], below: { field: ['in', 'total'] } }, true],
    [{ field: ['in', 'done'], below: { field: ['in', 'none'] } }, false],
    [{ anyOf: [{ exists: false }, { field: 'n', is: 5 }] }, true],
    [{ anyOf: [{ exists: false }, { field: 'n', is: 4 }] }, false],
  ])('finds that %j is %s', async (condition, isTrue) => {
    const [key, value] = [
      { pk: 'a', sk: '2' },
      { n: 5, text: "it's #1", in: { done: 1, total: 2 } },
    ];
    await store.put(key, value);
    expect(await store.put(key, value, { when: [condition, { exists: true }] })).toBe(isTrue);
  });

  it('sets, removes and adds, in a record that it makes if need be', async () => {
    const key = { pk: 'a', sk: '3' };
    await store.update(key, { set: { 'unit:1/46.1': 'x', gone: 1, in: { n: 1 } }, add: [{ field: 'n', amount: 2 }] });
    const add = [
      { field: 'n', amount: 1 },
      { field: ['in', 'n'] as const, amount: 1 },
    ];
    const after = { ...key, formatVersion: 1, 'unit:1/46.1': 'x', n: 3, in: { n: 2 } };
    expect(await store.update(key, { set: { gone: undefined }, add })).toStrictEqual(after);
    expect(await store.update(key, {}, { keyOnly: true })).toEqual({ ...key, formatVersion: 1 });
  });

  it('takes the most conditions, and has stored the first records by then', async () => {
    const fields = Array.from({ length: MAX_CONDITIONS }, (_, i) => `field ${i}`);
    const set = Object.fromEntries(fields.map((field) => [field, 1]));
    const first = [{ key: { pk: 'a', sk: '5' }, value: { n: 1 } }];
    const when = fields.map((field) => ({ field, is: undefined }));
    expect(await store.update({ pk: 'a', sk: '4' }, { set }, { when, first })).toMatchObject(set);
    expect(await store.get(first[0].key)).toMatchObject({ n: 1 });
  });

  it('pages in both directions, within a prefix', async () => {
    for (const sk of ['w', 'x', 'x1', 'x%', 'xя', 'X', 'y']) await store.put({ pk: 'p', sk }, {});
    const read = async (query: PageQuery) => {
      const { records, next } = await store.page('p', { prefix: 'x', ...query });
      return [records.map(({ sk }) => sk).join(' '), next];
    };
    expect(await read({})).toEqual(['x x% x1 xя', undefined]);
    expect(await read({ limit: 2 })).toEqual(['x x%', 'x%']);
    expect(await read({ after: 'x%' })).toEqual(['x1 xя', undefined]);
    expect(await read({ descending: true, after: 'xя', limit: 2 })).toEqual(['x1 x%', 'x%']);
    expect(await read({ prefix: 'z' })).toEqual(['', undefined]);
  });

  it('reads past the end of a page', async () => {
    for (const sk of ['x1', 'x2', 'x3', 'x4', 'x5', 'y'])
      await store.put({ pk: 'b', sk }, { text: 'x'.repeat(300_000) });
    expect((await store.page('b')).next).toBeDefined();
    expect((await store.all('b', 'x')).map(({ sk }) => sk)).toEqual(['x1', 'x2', 'x3', 'x4', 'x5']);
  });

  it('refuses a record that is too large, or would grow to be', async () => {
    const [key, tooLarge] = [{ pk: 'c', sk: '1' }, { code: 'too-large' }];
    await expect(store.put(key, { text: 'я'.repeat(205_000) })).rejects.toMatchObject(tooLarge);
    await store.put(key, { text: 'x'.repeat(300_000) });
    await expect(store.update(key, { set: { more: 'x'.repeat(150_000) } })).rejects.toMatchObject(tooLarge);
  });

  it('refuses a record of a newer format', async () => {
    await expect(store.get({ pk: 'newer', sk: '1' })).rejects.toThrow(/format version 2.*Upgrade/);
    await expect(store.all('newer')).rejects.toThrow(/format version 2/);
  });

  it('begins no write after the deadline', async () => {
    const key = { pk: 'late', sk: '1' };
    await withDeadline(5, async () => {
      await sleep(10);
      for (const write of [() => store.put(key, {}), () => store.update(key, {}), () => store.delete(key)]) {
        await expect(write()).rejects.toMatchObject({ code: 'timed-out' });
      }
      expect(await store.get(key)).toBeUndefined();
    });
  });
});

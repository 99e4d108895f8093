import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { openDatabase } from '../../../infra/local/database.ts';
import { SqliteFile } from '../../../infra/local/sqlite-file.ts';
import { QUIET, tempFolder } from '../../support/server.ts';

const keyOf = (sk: string, pk = 'town') => ({ pk, sk });

async function newDatabase() {
  const folder = tempFolder();
  const { store, file, close } = await openDatabase(folder, QUIET);
  // Another connection sees only what has been committed.
  const other = new SqliteFile(join(folder, 'records', 'runcard.db'));
  onTestFinished(() => {
    other.close();
    close();
  });
  const onDisk = () => other.rows<{ sk: string }>('SELECT sk FROM records ORDER BY sk').map(({ sk }) => sk);
  const shared = <Result>(work: () => Promise<Result>) => store.commits.share(work);
  return { store, file, onDisk, shared };
}

test('work that arrives together sees the earlier writes, syncs once, and is answered only then', async () => {
  const { store, file, onDisk, shared } = await newDatabase();
  const commit = vi.spyOn(file, 'commit');
  const answers = [
    shared(() => store.put(keyOf('a'), { n: 1 })),
    shared(() => store.put(keyOf('b'), {})),
    shared(() => store.get(keyOf('a'))),
    shared(() => store.put(keyOf('a'), {}, { when: [{ exists: false }] })),
  ].map((answer) => answer.then((value) => [value, onDisk()]));
  expect(onDisk()).toEqual([]);
  const both = ['a', 'b'];
  expect(await Promise.all(answers)).toMatchObject([
    [true, both],
    [true, both],
    [{ n: 1 }, both],
    [false, both],
  ]);
  expect(commit).toHaveBeenCalledOnce();
});

test('work that is held up does not keep the others from their answers', async () => {
  const { store, onDisk, shared } = await newDatabase();
  void shared(() => new Promise(() => undefined));
  await shared(() => store.put(keyOf('a'), {}));
  expect(onDisk()).toEqual(['a']);
});

test('nobody else sees a write before it is on the disk', async () => {
  const { store, onDisk, shared } = await newDatabase();
  const others = [() => store.get(keyOf('a')), () => store.all('town'), () => store.delete(keyOf('a', 'keys'))];
  for (const [index, other] of others.entries()) {
    void shared(() => store.put(keyOf(`${index}`), {}));
    void store.get(keyOf('a', 'keys'));
    expect(onDisk()).toHaveLength(index);
    void other();
    expect(onDisk()).toHaveLength(index + 1);
  }
});

test('a full disk fails all the work that shared the transaction, even what goes on afterwards', async () => {
  const { store, file, onDisk, shared } = await newDatabase();
  file.exec('PRAGMA max_page_count = 1');
  const outcomes = await Promise.allSettled([
    shared(() => store.put(keyOf('small'), {})),
    shared(async () => store.put(keyOf('later'), { saw: await store.get(keyOf('small')) })),
    shared(() => store.put(keyOf('large'), { text: 'x'.repeat(100_000) })),
  ]);
  expect(outcomes).toMatchObject(new Array(3).fill({ reason: { code: 'storage-full' } }));
  expect(onDisk()).toEqual([]);
  expect(await shared(() => store.put(keyOf('small'), {}))).toBe(true);
});

test('a record that is too large fails alone, and stores nothing first', async () => {
  const { store, onDisk, shared } = await newDatabase();
  const first = [{ key: keyOf('first'), value: {} }];
  const outcomes = await Promise.allSettled([
    shared(() => store.put(keyOf('small'), {})),
    shared(() => store.put(keyOf('large'), { text: 'x'.repeat(400_000) }, { first })),
  ]);
  expect(outcomes).toMatchObject([{ value: true }, { reason: { code: 'too-large' } }]);
  expect(onDisk()).toEqual(['small']);
});

import { Readable } from 'node:stream';
import { DynamoDBClient } from '@aws-sdk/client-dynamodb';
import { S3Client } from '@aws-sdk/client-s3';
import { expect, onTestFinished, test } from 'vitest';
import { AwsService } from '../../../functions/stores/aws-service.ts';
import { withDeadline } from '../../../functions/stores/deadline.ts';
import { DynamoStore } from '../../../functions/stores/dynamo-store.ts';
import { s3Store } from '../../../functions/stores/s3-store.ts';
import { type Answered, type Asked, json, startLoopback } from '../../support/loopback.ts';

const credentials = { accessKeyId: 'id', secretAccessKey: 'secret', sessionToken: 'token' };
const key = { pk: 'Львів', sk: '1' };
const refusal = (status: number, name: string) =>
  json(status, { __type: `com.amazonaws.dynamodb.v20120810#${name}`, message: 'It was "refused"' });

/** Gives the answers in turn, and the last one from then on. */
async function service(...answers: (Answered | (() => Promise<Answered>))[]) {
  const asked: Asked[] = [];
  const server = await startLoopback(async (request) => {
    const answer = answers[Math.min(asked.push(request), answers.length) - 1];
    return typeof answer === 'function' ? answer() : answer;
  });
  onTestFinished(async () => void (await server.stop()));
  return { asked, config: { endpoint: server.url, region: 'eu-central-1', credentials } };
}

/** No stand-in checks a signature, so the SDK signs what arrived once more. */
async function expectSignedAsBy(client: S3Client | DynamoDBClient, { method, url, headers, body }: Asked) {
  const names = /SignedHeaders=([^,]+)/.exec(String(headers.authorization))?.[1].split(';') ?? [];
  expect(names).toEqual(expect.arrayContaining(['host', 'x-amz-date', 'x-amz-security-token']));
  const signed = Object.fromEntries(names.map((name) => [name, String(headers[name])]));
  const signingDate = new Date(signed['x-amz-date'].replace(/(....)(..)(..T..)(..)/, '$1-$2-$3:$4:'));
  const { protocol, hostname, pathname: path } = url;
  // Told that the body is hashed already, the signer adds no header of its own.
  const signer = Object.assign(await client.config.signer(), { applyChecksum: false });
  const again = await signer.sign({ method, protocol, hostname, path, headers: signed, body }, { signingDate });
  expect(headers.authorization).toBe(again.headers.authorization);
}

test('requests are signed as the SDK signs them, whatever letters a key has', async () => {
  const { asked, config } = await service(json(200, {}));
  await new DynamoStore('table', config).get(key);
  await s3Store('bucket', config).get("Львів/a+b (c)! *'~ 100%?#/x", { offset: 0, length: 2 });
  await expectSignedAsBy(new DynamoDBClient(config), asked[0]);
  await expectSignedAsBy(new S3Client(config), asked[1]);
});

test.each([
  ['dynamodb', 'eu-central-1', undefined, 'https://dynamodb.eu-central-1.amazonaws.com/'],
  ['s3', 'us-east-1', 'data', 'https://data.s3.us-east-1.amazonaws.com/'],
  ['s3', 'cn-north-1', 'data', 'https://data.s3.cn-north-1.amazonaws.com.cn/'],
] as const)('%s in %s has its own address', (name, region, bucket, url) => {
  const aws = new AwsService(name, { region, credentials }, 1000, bucket);
  expect(aws.signed({ method: 'GET', path: '/', headers: {} }).url).toBe(url);
});

test('a fault of the service is tried again, four times in all', async () => {
  const passing = await service(
    refusal(500, 'InternalServerError'),
    refusal(400, 'ThrottlingException'),
    json(200, {}),
  );
  expect(await new DynamoStore('table', passing.config).put(key, {})).toBe(true);
  const lasting = await service({ status: 503, body: '<Error><Code>ServiceUnavailable</Code></Error>' });
  await expect(s3Store('bucket', lasting.config).get('a')).rejects.toMatchObject({ name: 'ServiceUnavailable' });
  expect([passing.asked.length, lasting.asked.length]).toEqual([3, 4]);
});

test('a refusal is not tried again, and never passes for a missing object', async () => {
  const { asked, config } = await service(refusal(400, 'AccessDeniedException'), {
    status: 404,
    body: '<Error><Code>NoSuchBucket</Code><Message>No bucket</Message></Error>',
  });
  await expect(new DynamoStore('table', config).get(key)).rejects.toMatchObject({ name: 'AccessDeniedException' });
  await expect(s3Store('bucket', config).get('a')).rejects.toMatchObject({
    name: 'NoSuchBucket',
    message: 'No bucket',
  });
  expect(asked).toHaveLength(2);
});

test('silence before an answer, or in the middle of one, ends the try', async () => {
  const stalling = new Readable({ read: () => undefined });
  stalling.push('wh');
  const { config } = await service(
    () => new Promise(() => undefined),
    { status: 200, headers: { 'content-length': '5' }, body: stalling },
    { status: 200, body: 'whole' },
  );
  const body = await new AwsService('s3', config, 300).send({ method: 'GET', path: '/a', headers: {} });
  expect(Buffer.from(body).toString()).toBe('whole');
});

test('a write is not repeated after its deadline', async () => {
  const { asked, config } = await service(async () => {
    await new Promise((resolve) => setTimeout(resolve, 250));
    return refusal(500, 'InternalServerError');
  });
  const writing = withDeadline(250, () => new DynamoStore('table', config).put(key, {}));
  await expect(writing).rejects.toMatchObject({ code: 'timed-out' });
  expect(asked).toHaveLength(1);
});

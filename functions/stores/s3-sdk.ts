import {
  CompleteMultipartUploadCommand,
  CreateMultipartUploadCommand,
  type CreateMultipartUploadCommandInput,
  DeleteObjectsCommand,
  GetObjectCommand,
  HeadObjectCommand,
  PutObjectCommand,
  paginateListObjectsV2,
  S3Client,
  type S3ClientConfig,
  UploadPartCommand,
} from '@aws-sdk/client-s3';
import { getSignedUrl } from '@aws-sdk/s3-request-presigner';
import { compareText } from '../../shared/core/order.ts';
import { SIGNED_URL_SECONDS } from '../limits.ts';
import { inParallel } from './in-parallel.ts';
import { attachment, checkObjectKey, type ObjectInfo, type ObjectStore } from './object-store.ts';
import { timeouts } from './sdk-timeouts.ts';

/** Until the answer begins, so it covers the upload of one part. */
const REQUEST_MS = 20_000;
const MOST_KEYS_PER_DELETE = 1000;
const PART_BYTES = 8 * 2 ** 20;
const CHECKSUM_HEADER = 'x-amz-checksum-sha256';

async function unlessMissing<Result>(request: Promise<Result>): Promise<Result | undefined> {
  try {
    return await request;
  } catch (error) {
    if (error instanceof Error && error.name === 'NotFound') return undefined;
    throw error;
  }
}

/** Parts travel side by side and are retried one by one. A lifecycle rule clears those of an upload that was cut short. */
async function putInParts(
  client: S3Client,
  object: CreateMultipartUploadCommandInput,
  bytes: Uint8Array,
): Promise<void> {
  const { UploadId } = await client.send(new CreateMultipartUploadCommand(object));
  const upload = { Bucket: object.Bucket, Key: object.Key, UploadId };
  const numbers = Array.from({ length: Math.ceil(bytes.length / PART_BYTES) }, (_, index) => index + 1);
  const Parts = await inParallel(numbers, async (PartNumber) => {
    const Body = bytes.subarray((PartNumber - 1) * PART_BYTES, PartNumber * PART_BYTES);
    return { PartNumber, ETag: (await client.send(new UploadPartCommand({ ...upload, PartNumber, Body }))).ETag };
  });
  await client.send(new CompleteMultipartUploadCommand({ ...upload, MultipartUpload: { Parts } }));
}

export function s3BySdk(bucket: string, config: S3ClientConfig): Omit<ObjectStore, 'get'> {
  const client = new S3Client({ requestChecksumCalculation: 'WHEN_REQUIRED', ...timeouts(REQUEST_MS), ...config });
  const at = (key: string): { Bucket: string; Key: string } => ({ Bucket: bucket, Key: checkObjectKey(key) });
  return {
    async sizeOf(key) {
      return (await unlessMissing(client.send(new HeadObjectCommand(at(key)))))?.ContentLength;
    },

    async put(key, bytes, headers) {
      const object = { ...at(key), ContentType: headers?.contentType, CacheControl: headers?.cacheControl };
      if (bytes.length > PART_BYTES) await putInParts(client, object, bytes);
      else await client.send(new PutObjectCommand({ ...object, Body: bytes }));
    },

    async list(prefix) {
      checkObjectKey(prefix.slice(0, -1));
      const found: ObjectInfo[] = [];
      for await (const { Contents = [] } of paginateListObjectsV2({ client }, { Bucket: bucket, Prefix: prefix })) {
        for (const { Key = '', Size = 0 } of Contents) found.push({ key: Key, sizeBytes: Size });
      }
      return found.sort((a, b) => compareText(a.key, b.key));
    },

    async delete(keys) {
      for (let start = 0; start < keys.length; start += MOST_KEYS_PER_DELETE) {
        const Objects = keys.slice(start, start + MOST_KEYS_PER_DELETE).map((key) => ({ Key: checkObjectKey(key) }));
        const { Errors } = await client.send(
          new DeleteObjectsCommand({ Bucket: bucket, Delete: { Objects, Quiet: true } }),
        );
        if (Errors?.length) throw new Error(`S3 would not delete ${Errors[0].Key}: ${Errors[0].Code}`);
      }
    },

    // With the length and the checksum among the signed headers, S3 itself refuses any other content.
    async signUpload(key, { sizeBytes, sha256 }) {
      const checksum = Buffer.from(sha256, 'hex').toString('base64');
      const command = new PutObjectCommand({ ...at(key), ContentLength: sizeBytes, ChecksumSHA256: checksum });
      const url = await getSignedUrl(client, command, {
        expiresIn: SIGNED_URL_SECONDS,
        signableHeaders: new Set(['content-length']),
        unhoistableHeaders: new Set([CHECKSUM_HEADER]),
      });
      return { method: 'PUT', url, headers: { [CHECKSUM_HEADER]: checksum } };
    },

    async signDownload(key, fileName) {
      const command = new GetObjectCommand({ ...at(key), ResponseContentDisposition: attachment(fileName) });
      return getSignedUrl(client, command, { expiresIn: SIGNED_URL_SECONDS });
    },
  };
}

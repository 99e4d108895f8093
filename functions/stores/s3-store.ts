import { once } from '../../shared/core/once.ts';
import { type AwsConfig, AwsRefusal, AwsService } from './aws-service.ts';
import { checkObjectKey, type ObjectStore, percentEncoded } from './object-store.ts';

const SILENCE_MS = 20_000;

/** A dispatcher waits only for reads. The SDK, which does the rest, is loaded when it is first needed. */
export function s3Store(bucket: string, config: AwsConfig = {}): ObjectStore {
  // S3's certificate does not cover a host that is named after a bucket with a dot in its name.
  const subdomain = bucket.includes('.') ? undefined : bucket;
  const s3 = new AwsService('s3', config, SILENCE_MS, subdomain);
  const isInHost = s3.isAtAws && subdomain !== undefined;
  const sdk = once(async () => (await import('./s3-sdk.ts')).s3BySdk(bucket, { ...config, forcePathStyle: !isInHost }));
  return {
    async get(key, range) {
      const path = `${isInHost ? '' : `/${bucket}`}/${checkObjectKey(key).split('/').map(percentEncoded).join('/')}`;
      const headers = range && { range: `bytes=${range.offset}-${range.offset + range.length - 1}` };
      try {
        return await s3.send({ method: 'GET', path, headers: { ...headers } });
      } catch (error) {
        if (error instanceof AwsRefusal && error.name === 'NoSuchKey') return undefined;
        throw error;
      }
    },
    sizeOf: async (key) => (await sdk()).sizeOf(key),
    put: async (key, bytes, headers) => (await sdk()).put(key, bytes, headers),
    list: async (prefix) => (await sdk()).list(prefix),
    delete: async (keys) => (await sdk()).delete(keys),
    signUpload: async (key, content) => (await sdk()).signUpload(key, content),
    signDownload: async (key, fileName) => (await sdk()).signDownload(key, fileName),
  };
}

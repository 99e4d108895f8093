import * as z from 'zod';
import { inputError } from '../../shared/core/problems.ts';
import { rule } from '../../shared/core/schema-rules.ts';
import { namesThatMatter, placeOf } from '../../shared/readers/garrison/file-roles.ts';
import { takeVersionNumber } from '../garrisons/pointers.ts';
import { holdsFile, refuseLongLog } from '../garrisons/stored-plan.ts';
import { getVersion, type StoredFile, storedFileSchema } from '../garrisons/versions.ts';
import { defineEndpoint } from '../http/endpoint.ts';
import { acceptJob } from '../jobs/endpoints.ts';
import { jobSchema } from '../jobs/job.ts';
import { MAX_FILE_BYTES, MAX_FILES, MIB } from '../limits.ts';
import { serviceError } from '../service-error.ts';
import { inParallel } from '../stores/in-parallel.ts';
import { objectKeys } from '../stores/layout.ts';
import { type ObjectStore, signedUploadSchema } from '../stores/object-store.ts';

const filesSchema = z
  .array(storedFileSchema)
  .max(MAX_FILES)
  .refine(
    (files) => new Set(files.map(({ name }) => name)).size === files.length,
    rule('invalid-value/same-file-name', {}),
  );

export const noteSchema = z.string().max(500).optional().describe('Shown in the list of versions');

const newVersionSchema = z
  .strictObject({
    files: filesSchema.default([]),
    keepOthers: z.boolean().default(false).describe('Take the files that are not listed from the version in service'),
    remove: z.array(z.string()).max(MAX_FILES).default([]).describe('With keepOthers: names of files to leave out'),
    note: noteSchema,
    checkOnly: z.boolean().default(false).describe('Report the problems of the files, and publish nothing'),
  })
  .refine(({ files, keepOthers }) => files.length > 0 || keepOthers, {
    path: ['files'],
    ...rule('invalid-value/no-files-listed', {}),
  })
  .refine(({ remove, keepOthers }) => remove.length === 0 || keepOthers, {
    path: ['remove'],
    ...rule('invalid-value/remove-alone', {}),
  });

async function notYetStored(objects: ObjectStore, garrison: string, files: StoredFile[]): Promise<StoredFile[]> {
  const oversized = files.find(({ sizeBytes }) => sizeBytes > MAX_FILE_BYTES);
  if (oversized) {
    const values = { name: oversized.name, limitMib: MAX_FILE_BYTES / MIB };
    throw serviceError('too-large/named-upload', values, { limitBytes: MAX_FILE_BYTES });
  }
  refuseLongLog(files);
  const held = await inParallel(files, (file) => holdsFile(objects, garrison, file));
  return files.filter((_, index) => !held[index]);
}

function withOthers(sent: StoredFile[], remove: string[], current: StoredFile[]): StoredFile[] {
  const absent = remove.find((name) => !current.some((file) => file.name === name));
  if (absent !== undefined) throw inputError('unknown-file/to-remove', {}, { file: absent });
  const replaced = new Set(sent.map(({ name }) => placeOf(name)));
  const files = [...sent, ...current.filter(({ name }) => !remove.includes(name) && !replaced.has(placeOf(name)))];
  const read = namesThatMatter(files.map(({ name }) => name));
  const ignored = sent.find(({ name }) => !read.includes(name));
  if (ignored) throw inputError('unknown-file/would-be-ignored', {}, { file: ignored.name });
  return files;
}

export const uploadEndpoints = [
  defineEndpoint({
    method: 'POST',
    path: '/v1/garrisons/{garrison}/uploads',
    role: 'planner',
    operationId: 'requestUploads',
    tag: 'Uploads',
    summary: 'Get a signed request for each file that is not stored yet',
    body: z.strictObject({ files: filesSchema }),
    response: z.object({ uploads: z.array(signedUploadSchema.extend({ name: z.string() })) }),
    heavy: true,
    async handler({ garrison, body }, { objects }) {
      const uploads = await inParallel(await notYetStored(objects, garrison, body.files), async (file) => ({
        name: file.name,
        ...(await objects.signUpload(objectKeys.file(garrison, file.sha256), file)),
      }));
      return { uploads };
    },
  }),

  defineEndpoint({
    method: 'POST',
    path: '/v1/garrisons/{garrison}/versions',
    role: 'planner',
    operationId: 'createVersion',
    tag: 'Uploads',
    summary: 'Plan from uploaded files, and put the plan into service',
    body: newVersionSchema,
    status: 202,
    response: jobSchema,
    heavy: true,
    async handler(request, services) {
      const { garrison, body } = request;
      const missing = (await notYetStored(services.objects, garrison, body.files)).map(({ name }) => name);
      if (missing.length > 0) throw serviceError('not-uploaded', { files: missing }, { files: missing });
      const base = body.keepOthers ? await getVersion(services.store, garrison) : undefined;
      const files = base ? withOthers(body.files, body.remove, base.files) : body.files;
      if (body.checkOnly) return acceptJob(services, request, { kind: 'check', files });
      const version = await takeVersionNumber(services.store, garrison);
      return acceptJob(services, request, {
        kind: 'plan',
        version,
        files,
        baseVersion: base?.version,
        note: body.note,
      });
    },
  }),
];

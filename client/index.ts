export type { StoredFile } from '../functions/garrisons/versions.ts';
export type { ProblemDocument } from '../functions/http/errors.ts';
export type { Job } from '../functions/jobs/job.ts';
export type {
  ProblemStudyName,
  StudyName,
  StudyRequestOptions,
  StudyResult,
} from '../functions/studies/study-types.ts';
export type { Progress } from '../shared/core/progress.ts';
export { type Client, type ClientOptions, createClient } from './client.ts';
export type { AnswerOf, BodyOf, EndpointKey, ParamsOf, QueryOf } from './contract.ts';
export { ApiError, Refused } from './errors.ts';
export { followJob, isUnfinished, type Watch, waitForJob } from './jobs.ts';
export { type AnswerOfStudy, studyGarrison, studyProblem } from './studies.ts';
export { fetchOk } from './transport.ts';
export {
  describeFile,
  publish,
  sendSigned,
  startPush,
  uploadFiles,
  type VersionOptions,
} from './uploads.ts';

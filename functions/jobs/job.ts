import * as z from 'zod';
import { problemSchema } from '../../shared/core/problems.ts';
import type { ExportOptions } from '../../shared/exports/options.ts';
import type { ReportOptions } from '../../shared/report/options.ts';
import type { StudyContext } from '../../shared/study/study.ts';
import type { StoredFile } from '../garrisons/versions.ts';

export const jobSchema = z
  .object({
    id: z.string(),
    url: z.string().describe('Where to follow the job'),
    kind: z.enum(['plan', 'rollback', 'restore', 'check', 'study', 'export', 'revision']),
    status: z
      .enum(['queued', 'running', 'succeeded', 'failed', 'superseded'])
      .describe('A plan is superseded when a newer one went into service first'),
    createdAt: z.iso.datetime(),
    createdBy: z.string().describe("The key's name"),
    updatedAt: z.iso.datetime(),
    version: z.number().int().optional().describe('The version that it makes, or works on'),
    study: z.string().optional(),
    progress: z
      .object({
        stage: z.string(),
        done: z.number().optional(),
        total: z.number().optional(),
        detail: z.string().optional(),
      })
      .optional(),
    problems: z.array(problemSchema).describe('Errors, for a job that failed, and warnings'),
    download: z.object({ name: z.string(), url: z.string() }).optional(),
  })
  .meta({ id: 'Job' });

export type Job = z.infer<typeof jobSchema>;

export interface JobRecord extends Omit<Job, 'url' | 'download'> {
  keyId: string;
  downloadName?: string;
  /** How often it has been begun. */
  attempts?: number;
}

export const EXPORT_FORMATS = [
  'xlsx',
  'print',
  'plan',
  'source',
  'gpkg',
  'shp',
  'kml',
  'report',
  'report-xlsx',
] as const;
type ExportFormat = (typeof EXPORT_FORMATS)[number];

export interface StudyTask {
  kind: 'study';
  study: string;
  /** As they were sent. A schema need not accept its own output, so each use parses them afresh. */
  options: unknown;
  input?: unknown;
  version?: number;
  live?: Pick<StudyContext, 'liveUnits' | 'liveIncidents' | 'liveAtMs'>;
}

export type PlanTask =
  /** `baseVersion` lent the files that were not sent, and must still be in service when the plan is published. */
  | { kind: 'plan'; version: number; files: StoredFile[]; baseVersion?: number; note?: string }
  | { kind: 'rollback'; version: number; to: number; note?: string }
  | { kind: 'restore'; version: number };

export type WorkTask =
  | StudyTask
  | { kind: 'check'; files: StoredFile[] }
  | ({ kind: 'export'; version: number; format: ExportFormat } & ExportOptions & ReportOptions)
  | { kind: 'revision'; version: number; study: string; result: unknown };

/** Written once all that the job needs is stored. Its arrival starts the job, and it is removed when the job ends. */
export interface Manifest<Task = PlanTask | WorkTask> {
  garrison: string;
  job: JobRecord;
  task: Task;
}

export function isFinished({ status }: Pick<Job, 'status'>): boolean {
  return status !== 'queued' && status !== 'running';
}

export function makesVersion({ kind }: Pick<Job, 'kind'>): boolean {
  return kind === 'plan' || kind === 'rollback' || kind === 'restore';
}

import { parentPort, Worker } from 'node:worker_threads';
import { InputError, type Problem } from '../../shared/core/problems.ts';

type Jobs = Record<string, (input: never) => unknown>;
type Answer = { value: unknown } | { problems: Problem[] } | { error: unknown };

/** Jobs work on typed arrays, and need little of the space that V8 would take for new objects. */
const LIMITS = { maxYoungGenerationSizeMb: 6 };

/** A thread that does the jobs of the worker at `url`, in the order in which they are asked for. */
export class JobThread<Offered extends Jobs> {
  readonly #worker: Worker;
  readonly #waiting: { resolve(value: never): void; reject(error: unknown): void }[] = [];
  #death: unknown;

  constructor(url: URL) {
    const died = (reason: unknown): void => {
      this.#death ??= reason;
      for (const { reject } of this.#waiting.splice(0)) reject(this.#death);
    };
    this.#worker = new Worker(url, { resourceLimits: LIMITS })
      .on('message', (answer: Answer) => {
        const asker = this.#waiting.shift();
        if ('value' in answer) asker?.resolve(answer.value as never);
        else asker?.reject('problems' in answer ? new InputError(answer.problems) : answer.error);
      })
      .on('error', died)
      .on('exit', () => died(new Error('The worker thread ended.')));
  }

  run<Name extends keyof Offered>(
    name: Name,
    input: Parameters<Offered[Name]>[0],
  ): Promise<Awaited<ReturnType<Offered[Name]>>> {
    return new Promise((resolve, reject) => {
      if (this.#death) return reject(this.#death);
      this.#worker.postMessage({ name, input });
      this.#waiting.push({ resolve, reject });
    });
  }

  async close(): Promise<void> {
    await this.#worker.terminate();
  }
}

function buffersIn(value: unknown): ArrayBuffer[] {
  if (ArrayBuffer.isView(value)) return value.buffer instanceof ArrayBuffer ? [value.buffer] : [];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(buffersIn) : [];
}

/** The worker's side of a `JobThread`. The arrays that a job returns are handed over, not copied. */
export function offerJobs(jobs: Jobs): void {
  const answer = async (name: string, input: never): Promise<Answer> => {
    try {
      return { value: await jobs[name](input) };
    } catch (error) {
      return error instanceof InputError ? { problems: [...error.problems] } : { error };
    }
  };
  let last = Promise.resolve();
  parentPort?.on('message', ({ name, input }: { name: string; input: never }) => {
    last = last.then(async () => {
      const result = await answer(name, input);
      parentPort?.postMessage(result, [...new Set(buffersIn(result))]);
    });
  });
}

/** Unlike `Promise.all`, it fails only once all have ended, so that no thread is stopped half-way through a file. */
export async function whenAllEnd(jobs: Promise<unknown>[]): Promise<void> {
  for (const result of await Promise.allSettled(jobs)) if (result.status === 'rejected') throw result.reason;
}

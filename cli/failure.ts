import { ApiError, Refused } from '../client/index.ts';
import type { FoundAddress } from '../shared/addresses/index-format.ts';
import { InputError, UnanswerableError } from '../shared/core/problems.ts';
import { explainFailure } from './connect.ts';
import { printNote, printProblems } from './output.ts';

function candidateLines({ details }: UnanswerableError): string[] {
  return ((details.candidates ?? []) as FoundAddress[]).map(
    ({ label, lat, lon, kind, isRough }) =>
      `  --at ${lat},${lon}  ${label}${isRough ? ` (one point for the whole ${kind})` : ''}`,
  );
}

/** Says on standard error why a command failed, and gives who is to blame. */
export function reportFailure(error: unknown): 'input' | 'runcard' {
  if (error instanceof InputError || error instanceof Refused) printProblems(error.problems);
  else if (error instanceof ApiError) printProblems(explainFailure(error).problems);
  else if (error instanceof UnanswerableError)
    for (const line of [`error: ${error.message}`, ...candidateLines(error)]) printNote(line);
  else if (error instanceof Error && 'syscall' in error) printNote(`error: ${error.message}`);
  else {
    console.error('Runcard failed, through no fault of your input:', error);
    return 'runcard';
  }
  return 'input';
}

import type { QueryFunctionContext } from '@tanstack/preact-query';
import type { AnswerOf } from '../../../../client/index.ts';
import type { Draft } from './use-draft.ts';

type Reading = 'boundary' | 'preview' | 'roster';
type Endpoint<Name extends Reading> = `POST /v1/garrisons/{garrison}/drafts/${Name}`;

interface DraftQuery<Answer> {
  queryKey: unknown[];
  queryFn(context: QueryFunctionContext): Promise<Answer>;
}

/** Asks what the server reads in the draft's files, and again whenever they change. */
export function draftQuery<Name extends Reading>(
  { client, garrison, files }: Draft,
  name: Name,
): DraftQuery<AnswerOf<Endpoint<Name>>> {
  const endpoint: Endpoint<Reading> = `POST /v1/garrisons/{garrison}/drafts/${name}`;
  const request = { params: { garrison: garrison.id }, body: { files } };
  return {
    queryKey: [name, garrison.id, files],
    queryFn: ({ signal }) => client.call(endpoint, { ...request, signal }) as Promise<AnswerOf<Endpoint<Name>>>,
  };
}

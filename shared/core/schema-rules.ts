import type * as z from 'zod';
// Through `z.core`, a bundle would keep all of zod's core, with its sixty languages.
import { toDotPath } from 'zod/v4/core';
import { type Notice, type NoticeKey, type NoticeValues, notice } from './notices.ts';

type RuleKey = Extract<NoticeKey, `invalid-value/${string}`>;

/** zod passes `params` on only from a refinement. A check such as `.regex()` is recognised by its message. */
const fixedRules = new Map<string, Notice>();

export interface Rule {
  message: string;
  params: { notice: Notice };
}

/** The translatable message of a schema's own rule: give it to `.refine()` or a check, or spread it into `addIssue`. */
export function rule<Key extends RuleKey>(key: Key, values: NoticeValues<Key>): Rule {
  const said = notice(key, values);
  if (Object.keys(values).length === 0) fixedRules.set(said.message, said);
  return { message: said.message, params: { notice: said } };
}

function boundNotice(issue: z.core.$ZodIssueTooSmall | z.core.$ZodIssueTooBig): Notice {
  const isLow = issue.code === 'too_small';
  const values = { limit: Number(isLow ? issue.minimum : issue.maximum) };
  if (issue.origin === 'string') return notice(isLow ? 'invalid-value/too-short' : 'invalid-value/too-long', values);
  if (issue.origin === 'array') return notice(isLow ? 'invalid-value/too-few' : 'invalid-value/too-many', values);
  if (issue.inclusive) return notice(isLow ? 'invalid-value/at-least' : 'invalid-value/at-most', values);
  return notice(isLow ? 'invalid-value/above' : 'invalid-value/below', values);
}

function builtInNotice(issue: z.core.$ZodIssue): Notice {
  switch (issue.code) {
    case 'invalid_type':
      return notice('invalid-value/type', {
        expected: `json-${issue.expected === 'record' ? 'object' : issue.expected}`,
      });
    case 'too_small':
    case 'too_big':
      return boundNotice(issue);
    case 'unrecognized_keys':
      return notice('invalid-value/unknown-fields', { fields: issue.keys });
    case 'invalid_value':
      return notice('invalid-value/choice', { choices: issue.values.map(String) });
    case 'invalid_format':
      return notice('invalid-value/format', {
        format: issue.pattern && issue.format === 'regex' ? issue.pattern : issue.format,
      });
    default:
      return notice('invalid-value/other', {});
  }
}

/** The English stays the schema's own, which for zod's built-in checks also says what was received. */
export function noticeOfIssue(issue: z.core.$ZodIssue): Notice {
  const ownRule: Notice | undefined = issue.code === 'custom' ? issue.params?.notice : undefined;
  const said = ownRule ?? fixedRules.get(issue.message) ?? builtInNotice(issue);
  if (issue.path.length === 0) return { ...said, message: issue.message };
  const jsonPath = toDotPath(issue.path);
  return { ...said, message: `${jsonPath}: ${issue.message}`, values: { ...said.values, jsonPath } };
}

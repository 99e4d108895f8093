import type { JSX } from 'preact';
import type { Notice } from '../../../shared/core/notices.ts';
import { useNames } from '../i18n/use-names.ts';
import { useNoticeText } from '../i18n/use-notice-text.ts';

const SAID_ONCE = ['small-fleet', 'strength-below-need'];

/** A small garrison gets some warnings for nearly every resource, which would bury the others. */
function merged(notices: Notice[], nameOf: (resource: string) => string): Notice[] {
  const groups = SAID_ONCE.flatMap((code): Notice[] => {
    const alike = notices.filter((notice) => notice.code === code);
    const resources = alike.map(
      ({ values = {} }) => `${nameOf(String(values.resource))} (${values.largest ?? values.count})`,
    );
    return alike.length > 0 ? [{ ...alike[0], variant: 'several', values: { resources } }] : [];
  });
  return [...notices.filter(({ code }) => !SAID_ONCE.includes(code)), ...groups];
}

/** The fixes are left out: they name options of the API, for which the form has fields. */
export function NoticeList({ notices }: { notices: Notice[] }): JSX.Element {
  const listed = merged(notices, useNames().resource).map(useNoticeText());
  return (
    <ul class={listed.length > 1 ? 'notice-list' : 'plain-list'}>
      {listed.map(({ message, lang }, index) => (
        <li key={index} lang={lang}>
          {message}
        </li>
      ))}
    </ul>
  );
}

import { useQuery } from '@tanstack/preact-query';
import type { ComponentChildren, JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import type { Client } from '../../../client/index.ts';
import type { ListedGarrison } from '../api/answers.ts';
import { fromAddress, putInAddress } from '../browser/storage.ts';
import { useFormat, useText } from '../i18n/language.tsx';
import { GarrisonNames, NO_NAMES } from '../i18n/use-names.ts';
import { Loaded } from '../ui/Loaded.tsx';
import { Notice } from '../ui/Notice.tsx';
import { Tabs } from '../ui/Tabs.tsx';
import { BoundaryTab } from './editors/BoundaryTab.tsx';
import { RosterTab } from './editors/RosterTab.tsx';
import { FilesTab } from './files/FilesTab.tsx';
import { useDraft } from './files/use-draft.ts';
import { JobStatus } from './jobs/JobStatus.tsx';
import { loadPlanned, type Planned } from './jobs/planned.ts';
import { Overview } from './overview/Overview.tsx';
import { StudiesTab } from './StudiesTab.tsx';
import { SettingsTab } from './settings/SettingsTab.tsx';
import { VersionsTab } from './versions/VersionsTab.tsx';
import { WhatIf } from './what-if/WhatIf.tsx';

const TABS = ['overview', 'files', 'roster', 'boundary', 'settings', 'versions', 'what-if', 'studies'] as const;
type Tab = (typeof TABS)[number];
const TABS_BEFORE_A_PLAN: readonly Tab[] = ['files', 'roster', 'settings'];
const TABS_OF_THE_DRAFT: readonly Tab[] = [...TABS_BEFORE_A_PLAN, 'boundary'];

function Standing({ planned: { garrison, version } }: { planned: Planned }): JSX.Element {
  const t = useText('planner');
  const format = useFormat();
  const first = useRef(version.version);
  return (
    <p class="row muted small">
      <span class={first.current === version.version ? 'badge' : 'badge tone-success'} role="status">
        {t('inService', { version: version.version })}
      </span>
      <span>
        {format.dateTime(version.createdAt, garrison.settings.timeZone)} · {version.createdBy}
      </span>
      {version.public && <a href={`/maps/${encodeURIComponent(garrison.id)}/`}>{t('publicMap')}</a>}
    </p>
  );
}

interface WorkspaceProps {
  client: Client;
  garrison: ListedGarrison;
  isNew: boolean;
  onPublished(): void;
  /** Buttons beside the heading. */
  children: ComponentChildren;
}

export function Workspace({ client, garrison, isNew, onPublished, children }: WorkspaceProps): JSX.Element {
  const t = useText('planner');
  const loading = useQuery({
    queryKey: ['planned', garrison.id, isNew],
    queryFn: ({ signal }) => (isNew ? null : loadPlanned(client, garrison.id, signal)),
  });
  const refresh = (): void => {
    onPublished();
    loading.refetch();
  };
  const planned = loading.data ? { ...loading.data, refresh } : undefined;

  const [wanted, setWanted] = useState(() => (isNew ? 'files' : fromAddress('tab')));
  const tabs = isNew ? TABS_BEFORE_A_PLAN : TABS;
  const tab = tabs.find((name) => name === wanted) ?? tabs[0];
  // A tab stays mounted once it has been opened, so that its form or result is still there on coming back.
  const opened = useRef(new Set<Tab>()).current.add(tab);
  const open = (name: Tab): void => {
    putInAddress('tab', name);
    setWanted(name);
  };
  const draft = useDraft(client, garrison, planned?.version, () => {
    refresh();
    open('overview');
  });

  const panels: Record<Tab, () => ComponentChildren> = {
    overview: () => planned && <Overview {...planned} />,
    files: () => <FilesTab draft={draft} onEditSettings={() => open('settings')} />,
    roster: () => <RosterTab draft={draft} onApplied={() => open('files')} />,
    boundary: () => planned && <BoundaryTab draft={draft} map={planned.map} onApplied={() => open('files')} />,
    settings: () => <SettingsTab draft={draft} units={planned?.garrison.units} onApplied={() => open('files')} />,
    versions: () => planned && <VersionsTab key={planned.version.version} {...planned} />,
    'what-if': () => planned && <WhatIf key={planned.version.version} {...planned} />,
    studies: () => planned && <StudiesTab {...planned} />,
  };
  const badgeOf = (name: Tab): number | undefined => (name === 'files' && draft.changeCount) || undefined;
  return (
    <GarrisonNames.Provider value={planned?.garrison ?? NO_NAMES}>
      <div class="page planner stack">
        <div class="planner-head">
          <div class="stack tight">
            <h1>{garrison.name}</h1>
            {planned ? <Standing planned={planned} /> : isNew && <p class="muted small">{t('notPlanned')}</p>}
          </div>
          {children}
        </div>
        <Loaded from={loading}>
          {() => (
            <Tabs
              label={t('sections')}
              options={tabs.map((value) => ({ value, label: t(value), badge: badgeOf(value) }))}
              value={tab}
              onChange={open}
            >
              <div class="stack">
                {tab !== 'files' && <JobStatus of={draft.publishing} />}
                {!TABS_OF_THE_DRAFT.includes(tab) &&
                  draft.changeCount > 0 &&
                  !draft.publishing.isBusy &&
                  !loading.isFetching && <Notice>{t('draftWaits')}</Notice>}
                {tabs.map((name) => (
                  <div key={name} hidden={name !== tab}>
                    {opened.has(name) && panels[name]()}
                  </div>
                ))}
              </div>
            </Tabs>
          )}
        </Loaded>
      </div>
    </GarrisonNames.Provider>
  );
}

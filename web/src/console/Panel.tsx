import type { JSX } from 'preact';
import { useLayoutEffect, useRef } from 'preact/hooks';
import { useFormat, useText } from '../i18n/language.tsx';
import type { MapData } from '../map/map-data.ts';
import { Loaded } from '../ui/Loaded.tsx';
import { Tabs } from '../ui/Tabs.tsx';
import { CallPanel } from './call/CallPanel.tsx';
import { SentMeanwhile } from './call/SentMeanwhile.tsx';
import { UnconfirmedOrder } from './call/UnconfirmedOrder.tsx';
import { ClosurePanel } from './closures/ClosurePanel.tsx';
import { CoverPanel } from './cover/CoverPanel.tsx';
import { IncidentList } from './incident-list/IncidentList.tsx';
import { UnreadableIncidents } from './incident-list/UnreadableIncidents.tsx';
import { IncidentPanel } from './incidents/IncidentPanel.tsx';
import { useConsole } from './state/console-state.ts';
import { TABS, type Work } from './use-work.ts';

function Incidents({ work, map }: { work: Work; map: MapData }): JSX.Element {
  const { incidentId, incident, draft, proposal, orders, receipts } = work;
  if (incidentId === undefined)
    return <IncidentList search={work.search} onSearch={work.setSearch} onOpen={work.showIncident} />;
  if (!incident.data) return <Loaded from={incident}>{() => null}</Loaded>;
  const receipt = receipts.at(-1);
  return (
    <IncidentPanel
      key={incidentId}
      {...{ map, proposal, orders }}
      onChanged={incident.refetch}
      onIncident={work.showIncident}
      incident={incident.data}
      escalation={draft}
      receipt={receipt?.dispatch.id === incidentId ? receipt : undefined}
      onEscalation={work.changeDraft}
      onBack={() => work.showIncident(undefined)}
    />
  );
}

export function Panel({ work, map }: { work: Work; map: MapData }): JSX.Element {
  const t = useText('console');
  const format = useFormat();
  const { incidents, closures } = useConsole().live;
  const { tab, draft, proposal, orders, cover, moveUps } = work;
  const lostShare = Math.max(0, ...(cover.data?.types.map((type) => type.now.lostShare) ?? []));
  const notes = {
    call: 0,
    incidents: incidents.length,
    cover: lostShare >= 0.005 && `−${format.percent(lostShare)}`,
    closures: closures.length,
  };
  const options = TABS.map((value) => ({ value, label: t(value), badge: notes[value] || undefined }));
  const panel = useRef<HTMLDivElement>(null);
  // On a phone it is the page that scrolls, and not the panel.
  useLayoutEffect(() => {
    for (const scroller of [panel.current, panel.current?.closest('main')]) scroller?.scrollTo(0, 0);
  }, [tab, work.incidentId, orders.unconfirmed]);
  return (
    <div ref={panel} class="console-panel">
      {orders.unconfirmed && <UnconfirmedOrder order={orders.unconfirmed} orders={orders} />}
      {work.sentMeanwhile && <SentMeanwhile receipt={work.sentMeanwhile} onShow={work.showIncident} />}
      <UnreadableIncidents />
      <Tabs label={t('tasks')} options={options} value={tab} onChange={work.showTab}>
        {tab === 'call' && draft && (
          <CallPanel
            {...{ map, draft, proposal, orders }}
            call={work.call}
            onChange={work.changeDraft}
            onPlace={work.placeCall}
            onIncident={work.showIncident}
            onClear={() => work.changeDraft(undefined)}
          />
        )}
        {tab === 'incidents' && <Incidents work={work} map={map} />}
        {tab === 'cover' && <CoverPanel {...{ cover, moveUps }} type={work.coverType} onType={work.setCoverType} />}
        {tab === 'closures' && <ClosurePanel map={map} site={work.site} onSite={work.setSite} />}
      </Tabs>
    </div>
  );
}

import type { JSX } from 'preact';
import { useLayoutEffect, useState } from 'preact/hooks';
import { useText } from '../i18n/language.tsx';
import type { MapData } from '../map/map-data.ts';
import { AlertWarning } from './AlertWarning.tsx';
import { BoardPanel } from './board/BoardPanel.tsx';
import { UnitDialog } from './board/UnitDialog.tsx';
import { Comparison } from './call/Comparison.tsx';
import { Queue } from './incident-list/Queue.tsx';
import { ConsoleMap } from './map/ConsoleMap.tsx';
import { Panel } from './Panel.tsx';
import { ShortcutsDialog } from './ShortcutsDialog.tsx';
import { useConsole } from './state/console-state.ts';
import { useKeptFocus } from './state/use-kept-focus.ts';
import { focusOn, LEAVE_FIELD, useShortcuts } from './state/use-shortcuts.ts';
import { type Tab, useWork } from './use-work.ts';
import { useWording } from './wording/use-wording.ts';

const SEARCH = '.place-search input';
const CHOSEN_TAB = '.console-panel [role="tab"][aria-selected="true"]';

export type Link = 'live' | 'stale' | 'gone';

function LinkAlarm({ link }: { link: Link }): JSX.Element | null {
  const t = useText('console');
  const time = useWording().moment(useConsole().live.time);
  if (link === 'live') return null;
  return (
    <p class={`link-alarm ${link}`} role="alert">
      <strong>{t(link)}</strong> {t('asOf', { time })}
    </p>
  );
}

function StatusLine({ link, onHelp }: { link: Link; onHelp(): void }): JSX.Element {
  const t = useText('console');
  const time = useWording().moment(useConsole().live.time);
  return (
    <div class="console-status">
      <p class={`link ${link}`}>{t(link === 'live' ? 'live' : 'notLive', { time })}</p>
      <button type="button" class="button quiet small" aria-label={t('keyboard')} onClick={onHelp}>
        <span>{t('keyboard')}</span> <kbd>?</kbd>
      </button>
    </div>
  );
}

export function Console({ map, link }: { map: MapData; link: Link }): JSX.Element {
  const t = useText('console');
  const { live } = useConsole();
  const work = useWork();
  const { draft, proposal } = work;
  const [unitId, setUnitId] = useState<string>();
  const [isHelping, setHelping] = useState(false);
  // On a phone, a focused search would bring up the keyboard over the page.
  const [focus, setFocus] = useState(matchMedia('(pointer: fine)').matches ? { on: SEARCH } : undefined);
  useLayoutEffect(() => focus && focusOn(focus.on), [focus]);
  useKeptFocus();
  const goTo = (tab: Tab, on: string) => (): void => {
    if (tab === 'incidents') {
      work.showIncident(undefined);
      work.setSearch(undefined);
    }
    work.showTab(tab);
    setFocus({ on });
  };
  const listIncidents = goTo('incidents', live.incidents.length > 0 ? '.incident-list .list-button' : CHOSEN_TAB);
  const hasLeftIncident = work.tab !== 'incidents' && live.incidents.some(({ id }) => id === work.incidentId);
  useShortcuts({
    N: goTo('call', SEARCH),
    '/': goTo('call', SEARCH),
    I: hasLeftIncident ? () => work.showIncident(work.incidentId) : listIncidents,
    C: goTo('cover', CHOSEN_TAB),
    R: goTo('closures', SEARCH),
    U: () => focusOn('#unit-search'),
    M: () => focusOn('.console-map canvas'),
    '?': () => setHelping(true),
    [LEAVE_FIELD]: () => focusOn(CHOSEN_TAB),
  });
  const unit = live.units.find(({ id }) => id === unitId);
  return (
    <div class="console" data-link={link}>
      <h1 class="visually-hidden">{t('title')}</h1>
      <div class="console-alarms">
        <LinkAlarm link={link} />
        <AlertWarning />
      </div>
      <Queue onOpen={work.showIncident} />
      <Panel work={work} map={map} />
      <ConsoleMap
        data={map}
        tab={work.tab}
        callAt={draft?.place?.at}
        proposed={proposal.answer}
        incident={work.incident.data}
        receipts={work.receipts}
        gaps={work.cover.data?.outlines}
        moves={work.moveUps.data?.moves}
        site={work.site}
        onPick={work.pick}
        onIncident={work.showIncident}
      />
      {draft && proposal.answer && proposal.answer.units.length > 0 && (
        <Comparison answer={proposal.answer} draft={draft} onChange={work.changeDraft} />
      )}
      <StatusLine link={link} onHelp={() => setHelping(true)} />
      <BoardPanel onOpen={setUnitId} />
      {unit && <UnitDialog unit={unit} onClose={() => setUnitId(undefined)} />}
      {isHelping && <ShortcutsDialog onClose={() => setHelping(false)} />}
    </div>
  );
}

import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { sum } from '../../../../../shared/core/numbers.ts';
import type { Placed } from '../../../../../shared/resources/solving/garrison-result.ts';
import type { StaffResult } from '../../../../../shared/resources/staff/schema.ts';
import { useFormat, useText } from '../../../i18n/language.tsx';
import { useNames } from '../../../i18n/use-names.ts';
import { RowChart } from '../charts/RowChart.tsx';
import { EffectPanel, useEffectSentence } from '../results/EffectPanel.tsx';
import { ProofPanel, ServiceTable } from '../results/ProofPanel.tsx';
import { Noted, ResultTable, Verdict } from '../results/parts.tsx';
import { type Badge, ResultMap } from '../results/ResultMap.tsx';
import { nameOf, ownValue, type ViewProps } from '../results/study-view.ts';

type Site = StaffResult['sites'][number];

const SITES_DRAWN = 30;

function Summary({ result }: { result: StaffResult }): JSX.Element {
  const { sites, open, cost, allOpenCost, effect, currentHeadCount: today } = result;
  const t = useText('staffing');
  const format = useFormat();
  const closesSome = open.length < sites.length;
  const people = sum(sites.map(({ headCount }) => headCount));
  const late = useEffectSentence(effect);
  const sentences = [
    t(closesSome ? 'someOpen' : 'allOpen', { open: open.length, all: sites.length, people }),
    today !== undefined && t(people < today ? 'fewerThanToday' : 'today', { today }),
    closesSome && allOpenCost ? t('saving', { share: format.percent(1 - cost / allOpenCost, 1) }) : '',
    closesSome && late,
  ];
  return <Verdict sentences={sentences} />;
}

const badgeOf = (site: Site): Badge =>
  site.open ? { site, tone: 'gain', sign: String(site.headCount) } : { site, tone: 'loss', sign: '×' };

export function StaffingView({ result, planned, warnings }: ViewProps<StaffResult>): JSX.Element {
  const t = useText('staffing');
  const format = useFormat();
  const names = useNames();
  const { sites, zones, staff, service } = result;
  const siteOf = (id: string): Placed => sites.find((site) => site.id === id) ?? { id };
  const open = sites.filter((site) => site.open).sort((a, b) => b.headCount - a.headCount);
  const closed = sites.filter((site) => !site.open);
  const specialties = [...new Set(Object.values(staff).flatMap((people) => Object.keys(people)))];
  const drawn = useMemo(
    () => ({
      zones: zones?.features ?? [],
      badges: sites.map(badgeOf),
      arrows: closed.flatMap((site) => site.helpedBy.slice(0, 1).map(({ id }): [Placed, Placed] => [siteOf(id), site])),
    }),
    [result],
  );
  const peopleOf = (site: Site, type: string): JSX.Element | string => {
    const [people, count] = [staff, result.crews].map((bySite) => ownValue(ownValue(bySite, site.id), type));
    return people ? <Noted value={people} note={count ? t('onDuty', { count }) : undefined} /> : '–';
  };
  const labels = { gain: t('openKey'), loss: t('closedKey'), arrow: t('helpKey') };
  return (
    <>
      <Summary result={result} />
      {warnings}
      {closed.length > 0 && <EffectPanel effect={result.effect} />}
      {zones ? (
        <ResultMap title={t('map')} map={planned.map} drawn={drawn} labels={labels} />
      ) : (
        <RowChart
          title={t('people')}
          rows={open.slice(0, SITES_DRAWN).map((site) => ({ label: nameOf(site), value: site.headCount }))}
          axis={{ format: format.number }}
        />
      )}
      <ResultTable
        title={t('closedTable')}
        columns={[t('station'), t('helpedBy')]}
        textColumns={2}
        rows={closed.map((site) => [
          nameOf(site),
          site.helpedBy.map(({ id, share }) => `${nameOf(siteOf(id))} (${format.percent(share)})`).join(', ') || '–',
        ])}
      />
      <ResultTable
        title={t('openTable')}
        columns={[t('station'), t('people'), ...specialties.map(names.resource), t('cost')]}
        rows={open.map((site) => [
          nameOf(site),
          <strong key="people">{format.number(site.headCount)}</strong>,
          ...specialties.map((id) => peopleOf(site, id)),
          format.number(site.cost, 2),
        ])}
      />
      <ProofPanel of={result} aim="cost" label={t('totalCost')} value={result.cost}>
        {service && <ServiceTable {...service} withinMinutes={planned.garrison.settings.targetMinutes} />}
      </ProofPanel>
    </>
  );
}

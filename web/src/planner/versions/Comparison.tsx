import { useQuery } from '@tanstack/preact-query';
import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { PlanSummary } from '../../../../shared/sectors/summary.ts';
import type { ListedVersion } from '../../api/answers.ts';
import type { Loadable } from '../../api/queries.ts';
import { useText } from '../../i18n/language.tsx';
import { MapData } from '../../map/map-data.ts';
import { PlanMap } from '../../map/PlanMap.tsx';
import { Select } from '../../ui/form/Select.tsx';
import { Loaded } from '../../ui/Loaded.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { BeforeAfter, type Compared } from '../changes/BeforeAfter.tsx';
import { ChangeLayer, ChangeLegend, type Mapped, MappedChoices } from '../changes/ChangeMap.tsx';
import { ExpectedChange } from '../changes/ExpectedChange.tsx';
import type { Planned } from '../jobs/planned.ts';
import { RosterChanges } from './RosterChanges.tsx';
import { changedAreas, type VersionChanges } from './version-changes.ts';

function Figures({ changes: { from, to, rank, cellCounts } }: { changes: VersionChanges }): JSX.Element {
  const t = useText('versions');
  const label = useText('changes');
  const compare = (
    name: string,
    kind: Compared['kind'],
    read: (summary: PlanSummary) => number | undefined,
  ): Compared => ({
    label: name,
    kind,
    before: read(from.summary),
    after: read(to.summary),
  });
  const ofRank = ({ ranks }: PlanSummary): PlanSummary['ranks'][number] | undefined =>
    ranks.find(({ id }) => id === rank);
  const figures = [
    compare(label('placesInTime'), 'share', ({ coverage }) => coverage.shareOfPlaces),
    compare(label('meanFirstOverPlaces'), 'seconds', ({ coverage }) => coverage.firstArrivalSeconds?.mean),
    compare(label('meanAssembly', { rank }), 'seconds', (summary) => ofRank(summary)?.assemblySeconds?.mean),
    compare(t('shortPlaces'), 'count', (summary) => ofRank(summary)?.shortPlaces),
    compare(label('unreachable'), 'count', (summary) => summary.unreachablePlaces),
  ];
  const [before, after] = [from, to].map(({ summary }) => summary.coverage.targetMinutes);
  return (
    <>
      <ExpectedChange before={from.summary.coverage.expected} after={to.summary.coverage.expected} />
      <BeforeAfter figures={figures} />
      <p class="muted small">{label('overPlaces')}</p>
      {before !== after && <Notice tone="warning">{t('otherTarget', { before, after })}</Notice>}
      <p class="muted small">{cellCounts.changed > 0 ? t('cellCounts', cellCounts) : t('sameCards')}</p>
    </>
  );
}

function useVersionMap({ client, garrison, map }: Planned, version: number): Loadable<MapData> {
  return useQuery({
    queryKey: ['version-map', garrison.id, version],
    queryFn: () => (version === garrison.planVersion ? map : MapData.ofVersion(client, garrison.id, version)),
  });
}

/** There must be two versions at least, newest first. */
export function Comparison({ planned, versions }: { planned: Planned; versions: ListedVersion[] }): JSX.Element {
  const { client, garrison } = planned;
  const t = useText('versions');
  const [from, setFrom] = useState(versions[1].version);
  const [to, setTo] = useState(versions[0].version);
  const [wanted, setWanted] = useState<Mapped>({ rank: garrison.settings.ranks[0].id, measure: 'first-arrival' });
  const map = useVersionMap(planned, to);
  const earlierMap = useVersionMap(planned, from);
  const stations = [earlierMap, map].flatMap(({ data }) => data?.index.stations ?? []);
  const ranks = map.data?.index.ranks ?? [];
  const rank = (ranks.find(({ id }) => id === wanted.rank) ?? ranks.at(0))?.id;
  const request = { params: { garrison: garrison.id, version: to }, query: { from, rank } };
  const comparison = useQuery({
    queryKey: ['version-changes', request],
    queryFn: ({ signal }) =>
      client.call('GET /v1/garrisons/{garrison}/versions/{version}/changes', { ...request, signal }),
    enabled: rank !== undefined,
  });
  const areas = useMemo(
    () => (comparison.data ? changedAreas(comparison.data, wanted.measure) : []),
    [comparison.data, wanted.measure],
  );
  const options = versions.map(({ version }) => ({ value: version, label: t('version', { version }) }));
  return (
    <div class="workbench">
      <div class="card stack">
        <h2>{t('compare')}</h2>
        <div class="version-pair">
          <Select label={t('from')} options={options} value={from} onChange={setFrom} />
          <Select label={t('to')} options={options} value={to} onChange={setTo} />
        </div>
        {rank !== undefined && <MappedChoices ranks={ranks} value={{ ...wanted, rank }} onChange={setWanted} />}
        <Loaded from={comparison}>
          {(changes) => (
            <>
              <Figures changes={changes} />
              <RosterChanges changes={changes} stations={stations} objects={garrison.objects} />
            </>
          )}
        </Loaded>
      </div>
      <div class="map-frame">
        <Loaded from={map}>
          {(data) => (
            <PlanMap data={data}>
              <ChangeLayer areas={areas} />
            </PlanMap>
          )}
        </Loaded>
        <ChangeLegend areas={areas} />
      </div>
    </div>
  );
}

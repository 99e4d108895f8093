import type { JSX } from 'preact';
import { callTypeAt, type MapIndex } from '../../../shared/maps/map-format.ts';
import { useFormat, useText, useUnitTypeName } from '../i18n/language.tsx';
import type { Arrival, PlaceAnswer } from '../map/place-answer.ts';
import { Notice } from '../ui/Notice.tsx';

/** Units that leave one station and arrive together share a row. */
function convoysOf(arrivals: Arrival[]): Arrival[][] {
  const convoys: Arrival[][] = [];
  for (const arrival of arrivals) {
    const last = convoys.at(-1);
    if (last?.[0].station === arrival.station && last[0].seconds === arrival.seconds && last[0].hours === arrival.hours)
      last.push(arrival);
    else convoys.push([arrival]);
  }
  return convoys;
}

function ArrivalTable({ index, arrivals }: { index: MapIndex; arrivals: Arrival[] }): JSX.Element {
  const t = useText('publicMap');
  const format = useFormat();
  const typeName = useUnitTypeName();
  const describe = (convoy: Arrival[]): string =>
    [...new Set(convoy.map(({ type }) => type))]
      .map((type) => `${convoy.filter((unit) => unit.type === type).length} × ${typeName(type)}`)
      .join(', ');
  return (
    <table class="table arrivals" aria-label={t('order')}>
      <thead>
        <tr>
          <th scope="col">{t('position')}</th>
          <th scope="col">{t('station')}</th>
          <th scope="col" class="number">
            {t('arrivesIn')}
          </th>
        </tr>
      </thead>
      <tbody>
        {convoysOf(arrivals).map((convoy, row) => (
          <tr key={row}>
            <td>
              <span class="position">{row + 1}</span>
            </td>
            <td>
              <strong>{index.stations[convoy[0].station].name}</strong>{' '}
              <span class="muted small">{describe(convoy)}</span>
              {convoy[0].hours && <div class="muted small">{t('onlyAt', { hours: convoy[0].hours })}</div>}
            </td>
            <td class="number">{format.duration(convoy[0].seconds)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function PlaceCard({ index, place, rank }: { index: MapIndex; place: PlaceAnswer; rank: number }): JSX.Element {
  const t = useText('publicMap');
  const format = useFormat();
  const typeName = useUnitTypeName();
  const { arrivals, shortfall } = place.ranks[rank];
  if (arrivals.length === 0) return <Notice tone="error">{t('unreachable')}</Notice>;
  const seconds = arrivals.map((arrival) => arrival.seconds);
  const { firstRank, targetSeconds, usual: model } = callTypeAt(index, rank);
  const usual = place.usual?.find((one) => one.firstRank === firstRank);
  const isPlannedInTime = firstRank === 0 ? place.withinTarget : Math.min(...seconds) <= targetSeconds;
  const isInTime = usual ? usual.medianSeconds <= targetSeconds : isPlannedInTime;
  const figures: [label: string, seconds: number][] = usual
    ? [
        [t('usually'), usual.medianSeconds],
        [t('nineInTen'), usual.p90Seconds],
      ]
    : [
        [t('firstUnit'), Math.min(...seconds)],
        [t(shortfall.length > 0 ? 'lastUnit' : 'allUnits'), Math.max(...seconds)],
      ];
  const leastRank = index.ranks.findIndex(({ id }) => id === place.object?.minRank);
  const hasLeastRank = leastRank >= 0 && callTypeAt(index, leastRank).firstRank === firstRank;
  return (
    <>
      <dl class="figures">
        {figures.map(([label, time]) => (
          <div key={label}>
            <dt>{label}</dt>
            <dd>{format.duration(time)}</dd>
          </div>
        ))}
      </dl>
      <p class="muted small">
        {usual && `${t('aboutUsual')} `}
        {t(usual && model?.from === 'call' ? 'countedFromCall' : 'countedFromAlert')}
      </p>
      {!isInTime && (
        <Notice tone="warning">{t(usual ? 'usuallyLate' : 'late', { target: format.duration(targetSeconds) })}</Notice>
      )}
      {shortfall.length > 0 && (
        <Notice tone="warning">
          {t('short', { missing: shortfall.map(([type, count]) => `${count} × ${typeName(type)}`) })}
        </Notice>
      )}
      {hasLeastRank && <Notice>{t('minRank', { rank: index.ranks[leastRank].id })}</Notice>}
      <ArrivalTable index={index} arrivals={arrivals} />
      <p class="muted small">{t('aboutPlanned')}</p>
    </>
  );
}

import type { JSX } from 'preact';
import { flooredShare } from '../../../../shared/core/numbers.ts';
import type { Cover } from '../../../../shared/dispatch/cover.ts';
import { useFormat, useText, useUnitTypeName } from '../../i18n/language.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { useConsole } from '../state/console-state.ts';
import { Unbroken } from '../wording/Unbroken.tsx';
import { useWording } from '../wording/use-wording.ts';

interface TypeCoverProps {
  cover: Cover['types'][number];
}

/** While units are under way, a second column shows the gaps once they have arrived. */
function Gaps({ cover: { now, gaps } }: TypeCoverProps): JSX.Element {
  const t = useText('cover');
  const say = useWording();
  const columns =
    now.underWay.length > 0
      ? [
          { name: t('lostNow'), listed: now.gaps },
          { name: t('lostLater'), listed: gaps },
        ]
      : [{ name: t('lostShare'), listed: gaps }];
  const stations = [...new Set([...now.gaps, ...gaps].map(({ station }) => station))];
  if (stations.length === 0) return <Notice tone="success">{t('noGaps')}</Notice>;
  return (
    <table class="table gaps">
      <thead>
        <tr>
          <th scope="col">
            <span class="swatch gap" /> {t('gapIn')}
          </th>
          {columns.map(({ name }) => (
            <th key={name} scope="col" class="number">
              {name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {stations.map((station) => (
          <tr key={station}>
            <td>{say.station(station)}</td>
            {columns.map(({ name, listed }) => {
              const gap = listed.find((one) => one.station === station);
              return (
                <td key={name} class="number">
                  {gap ? say.smallShare(gap.demandShare) : t('noGap')}
                </td>
              );
            })}
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function TypeCover({ cover }: TypeCoverProps): JSX.Element {
  const t = useText('cover');
  const format = useFormat();
  const say = useWording();
  const { now, plannedShare } = cover;
  const inTime = (lostShare: number): string => format.percent(flooredShare(Math.max(0, plannedShare - lostShare)), 1);
  const coming = useConsole()
    .live.units.filter(({ id }) => now.underWay.includes(id))
    .map(({ id, dueAt }) => (dueAt ? `${id} (${say.moment(dueAt)})` : id));
  return (
    <div class="stack tight">
      <dl class="figures">
        <div class={now.gaps.length > 0 ? 'tone-warning' : undefined}>
          <dt>{t('inTimeNow')}</dt>
          <dd>{inTime(now.lostShare)}</dd>
        </div>
        <div>
          <dt>{t('inTimePlanned')}</dt>
          <dd>{inTime(0)}</dd>
        </div>
        <div>
          <dt>{t('free', { type: useUnitTypeName()(cover.type) })}</dt>
          <dd>{format.number(cover.freeUnits)}</dd>
        </div>
      </dl>
      {coming.length > 0 && (
        <Notice tone="info">
          <Unbroken text={t('onceArrived', { units: coming, share: inTime(cover.lostShare) })} />
        </Notice>
      )}
      <Gaps cover={cover} />
    </div>
  );
}

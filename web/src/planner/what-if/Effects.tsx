import type { JSX } from 'preact';
import { allRanks, callTypeOfRank } from '../../../../shared/model/call-types.ts';
import type { WhatIfResult } from '../../../../shared/scenarios/result.ts';
import { HARM_CODES } from '../../../../shared/study/harm.ts';
import { useText } from '../../i18n/language.tsx';
import { useNoticeText } from '../../i18n/use-notice-text.ts';
import { Legend } from '../../map/Legend.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { BeforeAfter, type Compared } from '../changes/BeforeAfter.tsx';
import { type ChangedArea, type Mapped, MappedChoices } from '../changes/ChangeMap.tsx';
import { ExpectedChange } from '../changes/ExpectedChange.tsx';
import { JobStatus } from '../jobs/JobStatus.tsx';
import type { Planned } from '../jobs/planned.ts';
import { ReportToggle } from '../jobs/ReportToggle.tsx';
import { Revision } from '../jobs/Revision.tsx';
import { type Site, stateOf } from './sites.ts';
import type { WhatIfOutcome } from './use-outcome.ts';

export function areasOf({ changedCells }: WhatIfResult): ChangedArea[] {
  return changedCells.features.map(({ geometry, properties: { change, fromSeconds } }) => ({
    geometry,
    change: change === 'faster' ? -Number(fromSeconds) : change === 'slower' ? Number(fromSeconds) : change,
  }));
}

function Outcome({ result, planned }: { result: WhatIfResult; planned: Planned }): JSX.Element {
  const { coverage, ranks, changedPlaces, removedUnits, warnings } = result;
  const t = useText('whatIf');
  const write = useNoticeText();
  const label = useText('changes');
  const { firstRank = 0 } = callTypeOfRank(planned.garrison.settings, result.map.rank) ?? {};
  const figures: Compared[] = [
    { label: label('placesInTime'), kind: 'share', ...coverage.shareOfPlaces },
    { label: label('meanFirstOverCalls'), kind: 'seconds', ...ranks[firstRank].firstArrivalSeconds },
    ...ranks.map(
      ({ rank, assemblySeconds }): Compared => ({
        label: label('meanAssembly', { rank }),
        kind: 'seconds',
        ...assemblySeconds,
      }),
    ),
    { label: label('unreachable'), kind: 'count', ...coverage.unreachablePlaces },
  ];
  return (
    <>
      <p role="status">
        {t('changedPlaces', {
          faster: changedPlaces.faster + changedPlaces.gained,
          slower: changedPlaces.slower + changedPlaces.lost,
        })}
      </p>
      <ExpectedChange {...result.expected} />
      <BeforeAfter figures={figures} />
      <p class="muted small">{t(result.demandSource === 'log' ? 'byLog' : 'byEstimate')}</p>
      {removedUnits.length > 0 && <Notice tone="warning">{t('removedUnits', { units: removedUnits })}</Notice>}
      {warnings
        .filter(({ code }) => !HARM_CODES.includes(code))
        .map(write)
        .map(({ message, lang }) => (
          <Notice key={message} tone="warning">
            <span lang={lang}>{message}</span>
          </Notice>
        ))}
    </>
  );
}

interface EffectsProps {
  planned: Planned;
  outcome: WhatIfOutcome;
  changed: Site[];
  mapped: Mapped;
  onMapped(mapped: Mapped): void;
}

export function Effects({ planned, outcome, changed, mapped, onMapped }: EffectsProps): JSX.Element {
  const t = useText('whatIf');
  const { answer, isBusy } = outcome;
  const note = changed.map((site) => `${site.name}: ${t(stateOf(site))}`).join('; ');
  return (
    <div class="card stack effects" aria-busy={isBusy}>
      <h2>{t('effects')}</h2>
      {changed.length === 0 && <p class="muted small">{t('noChanges')}</p>}
      {changed.length === 0 && <Legend index={planned.map.index} view="arrival" rank={0} />}
      {!isBusy && <JobStatus of={outcome} />}
      {answer && (
        <>
          <Outcome planned={planned} result={answer.result} />
          <MappedChoices ranks={allRanks(planned.garrison.settings)} value={mapped} onChange={onMapped} />
          {!isBusy && (
            <ReportToggle
              garrison={planned.garrison.id}
              version={answer.planVersion}
              study="what-if"
              result={answer.result}
            />
          )}
          <Revision planned={planned} study="what-if" answer={answer} isStale={isBusy} note={note} />
        </>
      )}
    </div>
  );
}

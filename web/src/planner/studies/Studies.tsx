import type { ComponentType, JSX } from 'preact';
import { useRef, useState } from 'preact/hooks';
import { fromAddress, putInAddress } from '../../browser/storage.ts';
import { useText } from '../../i18n/language.tsx';
import { Choices } from '../../ui/form/Choices.tsx';
import type { Planned } from '../jobs/planned.ts';
import { Allocation } from './allocation/Allocation.tsx';
import { Backtest } from './backtest/Backtest.tsx';
import { Calibration } from './calibration/Calibration.tsx';
import { Locate } from './locate/Locate.tsx';
import { Pods } from './pods/Pods.tsx';
import { Readiness } from './readiness/Readiness.tsx';
import { type ShownStudy, STUDY_NAMES } from './results/study-view.ts';
import { Simulation } from './simulation/Simulation.tsx';
import { Staffing } from './staffing/Staffing.tsx';
import { Statistics } from './statistics/Statistics.tsx';
import './studies.css';

const PAGES: Record<ShownStudy, ComponentType<Planned>> = {
  stats: Statistics,
  calibrate: Calibration,
  backtest: Backtest,
  readiness: Readiness,
  simulate: Simulation,
  allocate: Allocation,
  locate: Locate,
  staff: Staffing,
  pods: Pods,
};

export function Studies(planned: Planned): JSX.Element {
  const t = useText('studies');
  const [chosen, setChosen] = useState(() => STUDY_NAMES.find((name) => name === fromAddress('study')) ?? 'stats');
  // A study stays mounted once it has been opened, so that it runs on while another is looked at.
  const opened = useRef(new Set<ShownStudy>()).current.add(chosen);
  const choose = (name: ShownStudy): void => {
    putInAddress('study', name);
    setChosen(name);
  };
  const options = STUDY_NAMES.map((value) => ({ value, label: t(value) }));
  return (
    <div class="studies stack">
      <div class="study-choice">
        <Choices label={t('study')} options={options} value={chosen} onChange={choose} />
      </div>
      {[...opened].map((name) => {
        const Page = PAGES[name];
        return (
          <div key={name} data-study={name} hidden={name !== chosen}>
            <Page {...planned} />
          </div>
        );
      })}
    </div>
  );
}

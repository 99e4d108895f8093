import type { Study } from '../study/study.ts';
import type { STUDY_BY_NAME } from './studies.ts';

/** For the command line, which runs one study and should not wait for the code of the others. */
export const STUDY_LOADERS: Record<keyof typeof STUDY_BY_NAME, () => Promise<Study>> = {
  stats: async () => (await import('../statistics/study.ts')).statsStudy,
  calibrate: async () => (await import('../calibration/study.ts')).calibrateStudy,
  backtest: async () => (await import('../calibration/backtest/study.ts')).backtestStudy,
  readiness: async () => (await import('../readiness/forecast/study.ts')).readinessStudy,
  simulate: async () => (await import('../readiness/simulation/study.ts')).simulateStudy,
  'what-if': async () => (await import('../scenarios/study.ts')).whatIfStudy,
  pods: async () => (await import('../resources/pods/study.ts')).podsStudy,
  allocate: async () => (await import('../resources/allocate/study.ts')).allocateStudy,
  locate: async () => (await import('../resources/locate/study.ts')).locateStudy,
  staff: async () => (await import('../resources/staff/study.ts')).staffStudy,
};

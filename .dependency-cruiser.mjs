import { globSync } from 'node:fs';
import { dirname, relative } from 'node:path';

/**
 * The layers of each folder, from the top down. A folder imports only from the rows below its own, so no two
 * can import each other. A folder that is in no row may not import its siblings, nor they it; `*` stands for all such.
 */
const LAYERS = {
  '.': ['scripts', 'cli', 'library infra web', 'client', 'functions', 'examples', 'shared', 'languages'],
  cli: ['commands', 'doctor threads'],
  languages: ['*', 'en'],
  shared: [
    'report',
    'catalogue',
    'resources',
    'readiness statistics calibration',
    'scenarios',
    'study',
    'dispatch exports maps',
    'sectors',
    'arrival',
    'travel addresses',
    'roads readers',
    'tables',
    'gis',
    'model',
    'core',
  ],
  'shared/readers': ['garrison', 'log', 'columns'],
  'shared/readiness': ['forecast', 'simulation'],
  'shared/resources': ['staff', 'locate', 'allocate pods', 'solving'],
  functions: [
    'entries',
    'api pipeline',
    'planning studies upkeep sign-in',
    'alerts crew trackers',
    'dispatch jobs',
    'places',
    'maps location',
    'garrisons',
    'http',
    'keys',
    'stores',
  ],
  infra: ['aws', 'local'],
  'web/src': [
    'pages',
    'layouts console planner alerts crew keys reference home',
    'public-map',
    'map',
    'shell',
    'ui',
    'api',
    'i18n',
    'browser styles assets',
  ],
  'web/src/console': ['map incidents', 'call', 'incident-list closures cover', 'board', 'wording', 'state'],
  'web/src/planner': ['studies versions what-if', 'settings editors changes', 'overview', 'files', 'jobs'],
  'web/src/planner/studies': [
    'allocation backtest calibration locate pods readiness simulation staffing statistics',
    'frame',
    'results',
    'charts',
  ],
};

const SOURCES = LAYERS['.'].flatMap((row) => row.split(' '));
const folders = [...new Set(globSync(`{${SOURCES}}/**/*.{ts,tsx,astro}`).flatMap(foldersAbove))];

function foldersAbove(path) {
  const folder = dirname(path).replaceAll('\\', '/');
  return folder === '.' ? [] : [folder, ...foldersAbove(folder)];
}

function layerRule(folder) {
  const parent = dirname(folder);
  const rows = (LAYERS[parent] ?? []).map((row) => row.split(' '));
  const rowOf = (path) => rows.findLastIndex((row) => row.includes(relative(parent, path)) || row.includes('*'));
  const isBelow = (other) => rowOf(folder) >= 0 && rowOf(other) > rowOf(folder);
  const barred = folders.filter((other) => other !== folder && dirname(other) === parent && !isBelow(other));
  const rule = { name: 'layers', severity: 'error', from: { path: `^${folder}/` } };
  return barred.length > 0 ? [{ ...rule, to: { path: barred.map((other) => `^${other}/`) } }] : [];
}

export default {
  forbidden: [
    ...folders.flatMap(layerRule),
    {
      name: 'pure-domain',
      comment: 'The domain uses no AWS, files, network or threads.',
      severity: 'error',
      from: { path: '^(shared|languages)/' },
      to: { path: ['@aws-sdk/', '^(node:)?(fs|https?|net|worker_threads|child_process)(/|$)'] },
    },
  ],
  options: { tsPreCompilationDeps: true, doNotFollow: 'node_modules', exclude: '^web/\\.astro/' },
};

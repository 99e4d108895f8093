import { execFileSync, spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, resolve } from 'node:path';
import type { LatLon } from '../../shared/core/geo.ts';
import type { Garrison } from '../../shared/model/garrison.ts';
import { arcIsOpen, type RoadGraph } from '../../shared/roads/graph.ts';
import { segmentMetres } from '../../shared/roads/lines.ts';
import { routerFor } from '../../shared/travel/create-travel.ts';
import { medianMs, scratchFolder } from './harness.ts';

const SCIPY_SEARCHES = `
import sys, time, statistics, numpy as np
from scipy.sparse import csr_matrix
from scipy.sparse.csgraph import dijkstra
tail, head, cost = np.fromfile(sys.argv[1]).reshape(-1, 3).T
size = int(max(tail.max(), head.max())) + 1
graph = csr_matrix((cost, (tail.astype(np.int32), head.astype(np.int32))), shape=(size, size))
def once():
    start = time.perf_counter()
    dijkstra(graph, indices=[int(node) for node in sys.argv[2:]])
    return time.perf_counter() - start
print(statistics.median(once() for _ in range(3)))
`;

/** SciPy's searches alone, from every station over every road node; or why it was skipped. */
export function scipySeconds(garrison: Garrison, graph: RoadGraph) {
  if (spawnSync('python3', ['-c', 'import scipy']).status !== 0) return 'SciPy is not installed for python3';
  const { edges } = graph;
  const { timed, snapper } = routerFor(garrison, graph);
  const arcs: number[] = [];
  let nodeCount = graph.junctionFlags.length;
  for (let edge = 0; edge < edges.from.length; edge++) {
    const last = edges.shape.start[edge + 1] - 2;
    for (let point = edges.shape.start[edge], tail = edges.from[edge]; point <= last; point++) {
      const head = point === last ? edges.to[edge] : nodeCount++;
      const cost = 1 + (timed.edgeMs[edge] * segmentMetres(edges.shape, point)) / (edges.metres[edge] || 1);
      if (arcIsOpen(edges, 2 * edge)) arcs.push(tail, head, cost);
      if (arcIsOpen(edges, 2 * edge + 1)) arcs.push(head, tail, cost);
      tail = head;
    }
  }
  const file = join(scratchFolder(), 'arcs');
  writeFileSync(file, Float64Array.from(arcs));
  const sources = garrison.stations.map((station) => String(edges.to[snapper.starts(station)[0].edge]));
  return Number(execFileSync('python3', ['-c', SCIPY_SEARCHES, file, ...sources], { encoding: 'utf8' }));
}

/** pgRouting's matrix alone, on our junction graph in a temporary table; or why it was skipped. */
export function pgRoutingSeconds(garrison: Garrison, graph: RoadGraph, targets: LatLon[]) {
  const database = process.env.RUNCARD_PGROUTING;
  if (!database) return 'RUNCARD_PGROUTING names no database with pgRouting';
  const { edges } = graph;
  const { timed, snapper } = routerFor(garrison, graph);
  const cost = (arc: number) => (arcIsOpen(edges, arc) ? timed.edgeMs[arc >> 1] : -1);
  const junctions = (points: LatLon[]) => `array[${points.map((point) => edges.to[snapper.nearestRoad(point)!.edge])}]`;
  const input = [
    'create temp table roads (id int, source int, target int, cost float, reverse_cost float);',
    'copy roads from stdin;',
    ...Array.from(edges.from, (from, edge) =>
      [edge, from, edges.to[edge], cost(2 * edge), cost(2 * edge + 1)].join('\t'),
    ),
    '\\.',
    '\\timing on',
    `select count(*) from pgr_dijkstraCost('select * from roads', ${junctions(garrison.stations)}, ${junctions(targets)});`,
  ].join('\n');
  const output = execFileSync('psql', ['-X', '-v', 'ON_ERROR_STOP=1', database], { input, encoding: 'utf8' });
  return Number(/Time: ([\d.]+) ms/.exec(output)?.[1]) / 1000;
}

const require = createRequire(resolve(process.env.RUNCARD_PEERS ?? '.', 'package.json'));

function findValhalla() {
  try {
    return { folder: dirname(require.resolve('@valhallajs/valhallajs')), bindings: require('@valhallajs/valhallajs') };
  } catch {
    return undefined;
  }
}

/** Valhalla's tile build and its matrix for cars, each in seconds; or why it was skipped. */
export async function valhallaSeconds(pbf: string, sources: LatLon[], targets: LatLon[]) {
  const valhalla = findValhalla();
  if (!valhalla) return '@valhallajs/valhallajs is not installed in the folder that RUNCARD_PEERS names';
  const folder = scratchFolder();
  const tool = (...args: string[]) =>
    execFileSync(process.execPath, [join(valhalla.folder, 'bin/valhalla-cli.js'), ...args], {
      stdio: 'pipe',
    }).toString();
  const config = JSON.parse(tool('build_config', '--mjolnir-tile-dir', join(folder, 'tiles')));
  config.service_limits.auto.max_matrix_location_pairs = sources.length * targets.length;
  config.logging = { type: '' };
  const configFile = join(folder, 'config.json');
  writeFileSync(configFile, JSON.stringify(config));

  const started = performance.now();
  tool('build_tiles', '-c', configFile, pbf);
  const built = performance.now();
  const positions = (points: LatLon[]) => points.map(({ lat, lon }) => ({ lat, lon }));
  const actor = await valhalla.bindings.Actor.fromConfigFile(configFile);
  await actor.matrix({ sources: positions(sources), targets: positions(targets), costing: 'auto' });
  return { build: (built - started) / 1000, matrix: (performance.now() - built) / 1000 };
}

/**
 * The heart of what `stats` does with the made-up log: rows into calls, texts into times, percentiles and counts. It is
 * spared the time zone, the points, the addresses and all checks.
 */
function duckDbStatistics(files: string) {
  const instant = (column: string) => `epoch(strptime(${column}, '%m/%d/%Y %I:%M:%S %p')) as ${column}`;
  const percentiles = (...spans: string[]) => spans.map((span) => `avg(${span}), quantile_cont(${span}, [0.5, 0.9])`);
  return `
    create table responses as
      select incident, unit, kind, rank, ${['received', 'dispatched', 'en_route', 'arrived', 'available'].map(instant)}
      from read_csv('${files}', all_varchar = true);
    create table calls as
      select any_value(kind) as kind, max(rank) as rank, min(received) as received, min(dispatched) as dispatched,
        min(arrived) as arrived
      from responses group by incident;
    select ${percentiles('en_route - dispatched', 'arrived - en_route', 'available - dispatched')} from responses;
    select unit, count(*), sum(available - dispatched) from responses group by unit;
    select kind, rank, count(*) from calls group by all;
    select floor(received / 3600), count(*) from calls group by all;
    select count(*), ${percentiles('dispatched - received', 'arrived - received', 'arrived - dispatched')} from calls;`;
}

const DUCKDB_RUN = `
  require(process.argv[1]).DuckDBInstance.create().then(async (database) => {
    const connection = await database.connect();
    for (const statement of process.argv[2].split(';').slice(0, -1)) await connection.runAndReadAll(statement);
  });`;

/** DuckDB's statistics of a log, as a whole process on every core; or why it was skipped. */
export async function duckDbSeconds(files: string) {
  let module: string;
  try {
    module = require.resolve('@duckdb/node-api');
  } catch {
    return '@duckdb/node-api is not installed in the folder that RUNCARD_PEERS names';
  }
  const args = ['--eval', DUCKDB_RUN, module, duckDbStatistics(files)];
  return (await medianMs(3, () => execFileSync(process.execPath, args))) / 1000;
}

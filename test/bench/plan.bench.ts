import { join } from 'node:path';
import { readSourceFile } from '../../cli/garrison-folder.ts';
import { loadGarrison } from '../../cli/open-garrison.ts';
import { readPoints } from '../../shared/readers/garrison/read-points.ts';
import { readRoads } from '../../shared/roads/read-roads.ts';
import { realData } from '../support/real-data.ts';
import { type Figure, measureCommand, scratchFolder } from './harness.ts';
import { pgRoutingSeconds, scipySeconds, valhallaSeconds } from './peers.ts';

export async function run(): Promise<Figure[]> {
  const porto = realData('data/garrisons/porto');
  const { garrison, roads } = await loadGarrison(porto);
  const graph = readRoads(roads!, garrison.settings.travel);
  const scipy = scipySeconds(garrison, graph);
  const plans = [
    { resolution: 9, seconds: 10, ratio: 0.8, megabytes: 1024 },
    { resolution: 10, ratio: 1.6, megabytes: 1536 },
  ].flatMap((target): Figure[] => {
    const args = ['plan', porto, '--out', scratchFolder(), '--resolution', `${target.resolution}`];
    const { seconds, peakMb } = measureCommand(args);
    const name = `Plan Porto at resolution ${target.resolution}`;
    return [
      { name, value: seconds, unit: 's', atMost: target.seconds },
      { name: `${name}: one thread`, value: measureCommand([...args, '--threads', '1'], 1).seconds, unit: 's' },
      { name: `${name}: peak memory`, value: peakMb, unit: 'MB', atMost: target.megabytes },
      {
        name: `${name}: against SciPy`,
        value: typeof scipy === 'string' ? scipy : seconds / scipy,
        unit: '×',
        atMost: target.ratio,
      },
    ];
  });

  const pointsFile = join(porto, 'valhalla.csv');
  const { points } = await readPoints(await readSourceFile(pointsFile));
  const times = measureCommand(['times', porto, '--to', pointsFile], 5);
  const valhalla = await valhallaSeconds(join(porto, roads!.name), garrison.stations, points);
  const peer: Figure[] =
    typeof valhalla === 'string'
      ? [{ name: 'Valhalla', value: valhalla }]
      : [
          { name: 'Valhalla: build', value: valhalla.build, unit: 's' },
          { name: 'Valhalla: matrix', value: valhalla.matrix, unit: 's' },
          {
            name: 'Times: faster than Valhalla',
            value: (valhalla.build + valhalla.matrix) / times.seconds,
            unit: '×',
            atLeast: 10,
          },
        ];
  const pgRouting = pgRoutingSeconds(garrison, graph, points);
  return [
    { name: `SciPy: ${garrison.stations.length} bare searches`, value: scipy, unit: 's' },
    ...plans,
    { name: `Times: ${garrison.stations.length} × ${points.length} from the PBF`, value: times.seconds, unit: 's' },
    { name: 'Times: peak memory', value: times.peakMb, unit: 'MB' },
    ...peer,
    { name: 'pgRouting: matrix', value: pgRouting, unit: 's' },
    ...(typeof pgRouting === 'string'
      ? []
      : [{ name: 'Times: faster than pgRouting', value: pgRouting / times.seconds, unit: '×' }]),
  ];
}

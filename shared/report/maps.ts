import type { Language } from '../../languages/list.ts';
import { flooredShare, largest, sum } from '../core/numbers.ts';
import { atlasOf } from '../exports/atlas.ts';
import { BookMaps } from '../exports/book-maps.ts';
import { contentsOf } from '../exports/contents.ts';
import { arrivalBands, bandsOf } from '../maps/bands.ts';
import { canServeAs } from '../model/units.ts';
import { arrivalsAt } from '../sectors/cards.ts';
import { findPlace } from '../sectors/places.ts';
import { cardOf } from '../sectors/plan.ts';
import { CAUSE_COLOURS, rankedCauses } from '../statistics/causes.ts';
import { type Block, type Chapter, count, paragraph, shareInTime, table } from './document.ts';
import type { Facts } from './facts.ts';
import { roadDistances, usesMiles } from './road-distance.ts';

const METRES_PER_MILE = 1609.344;
const ISO_MILES = { engine: 1.5, ladder: 2.5, station: 5 };
/** Blue is within a limit, and orange beyond it. */
const WITHIN = ['#eaf2fa', '#c6dbef', '#9ecae1', '#6baed6'];
const BEYOND = ['#fdd0a2', '#fd9d54', '#d94801'];
const HEAT = ['#fff3c4', '#fed976', '#feb24c', '#fc6d33', '#bd0026'];
const UNREACHED = '#c4c4c4';

interface Scale {
  edges: number[];
  /** One more than the edges. */
  colours: string[];
  write(edge: number): string;
}

function bandedMap({ say }: Facts, maps: BookMaps, values: Float64Array, { edges, colours, write }: Scale): Block {
  const bands = bandsOf(values, edges);
  const keys = colours.map((colour, band) => ({
    colour,
    label: say.report(band < edges.length ? 'upTo' : 'over', { value: write(edges[Math.min(band, edges.length - 1)]) }),
  }));
  if (values.includes(Infinity)) keys.push({ colour: UNREACHED, label: say.report('unreachable') });
  const colourOf = (cell: number): string | undefined =>
    values[cell] === Infinity ? UNREACHED : Number.isNaN(values[cell]) ? undefined : colours[bands[cell]];
  return { map: { drawing: maps.thematic(colourOf), keys } };
}

function demandMap(facts: Facts, maps: BookMaps, calls: Float64Array): Chapter[] {
  const { report, writer } = facts.say;
  const most = largest(calls);
  if (!(most > 0)) return [];
  const edges = [...new Set([1, 2, 3, 4].map((step) => Number(Math.round(most ** (step / 5)).toPrecision(1))))];
  const scale = {
    edges,
    colours: HEAT.slice(0, edges.length + 1),
    write: (edge: number) => writer.format.number(edge),
  };
  const blocks = [
    ...paragraph(report('aboutDemand', { calls: sum(calls) })),
    bandedMap(
      facts,
      maps,
      calls.map((count) => count || Number.NaN),
      scale,
    ),
  ];
  return [{ title: report('demand'), blocks }];
}

function lateMap({ plan, measured, say: { report, performance } }: Facts, maps: BookMaps): Chapter[] {
  const late = measured?.stats.lateCalls;
  const dots = (late?.latest ?? []).flatMap(({ lat, lon, cause }) =>
    lat === undefined || lon === undefined || findPlace(plan, { lat, lon }) < 0
      ? []
      : { lat, lon, colour: CAUSE_COLOURS[cause] },
  );
  if (!late || dots.length === 0) return [];
  const keys = rankedCauses(late.causes).map((cause) => ({ colour: CAUSE_COLOURS[cause], label: performance(cause) }));
  // The rarer causes are drawn last, so that the common ones do not hide them.
  const layerOf = (dot: { colour: string }): number => keys.findIndex(({ colour }) => colour === dot.colour);
  dots.sort((a, b) => layerOf(a) - layerOf(b));
  const blocks = [
    ...paragraph(
      report('aboutLateMap', { calls: dots.length }),
      late.latest.length < late.count && performance('latestOnly', { calls: late.latest.length }),
    ),
    { map: { drawing: maps.thematic(() => undefined, dots), keys } },
  ];
  return [{ title: performance('lateMap'), blocks }];
}

function shareOfCalls(calls: Float64Array, isCounted: (place: number) => boolean): number | null {
  const all = sum(calls);
  return all > 0 ? sum(calls.filter((_, place) => isCounted(place))) / all : null;
}

function timeMap(facts: Facts, maps: BookMaps, calls: Float64Array): Chapter {
  const { plan, summary, say } = facts;
  const [sectors] = plan.ranks;
  const seconds = Float64Array.from(sectors.sectorOfPlace, (sector, place) =>
    sector < 0 ? Infinity : Math.min(...arrivalsAt(plan, place, cardOf(sectors, sector))),
  );
  const target = summary.coverage.targetMinutes * 60;
  const edges = arrivalBands(target);
  const colours = [...WITHIN.slice(-1 - edges.indexOf(target)), ...BEYOND];
  const { shareOfPlaces, shareOfDemand, demandSource } = summary.coverage;
  const share = flooredShare(shareOfPlaces);
  const ofCalls = shareOfCalls(calls, (place) => seconds[place] <= target);
  return {
    title: say.report('timeMap'),
    blocks: [
      ...paragraph(
        say.report('aboutTimeMap'),
        say.report('placesInTime', { share, target }),
        ofCalls === null
          ? `${say.report('demandFromThere', { share: flooredShare(shareOfDemand) })} ${demandSource === 'log' ? '' : say.overview(demandSource)}`.trim()
          : say.report('callsFromThere', { share: flooredShare(ofCalls) }),
      ),
      bandedMap(facts, maps, seconds, { edges, colours, write: say.writer.format.clock }),
    ],
  };
}

function distanceMap(facts: Facts, maps: BookMaps, calls: Float64Array): Chapter[] {
  const { workspace, plan, say } = facts;
  if (!workspace.travel().hasRoads) return [];
  const { settings, units } = plan.garrison;
  // As in the norms, the engine is the type that the lowest rank needs most of.
  const [[engine]] = Object.entries(settings.ranks[0].needs).sort(([, a], [, b]) => b - a);
  const ladder = units.find(({ type }) => /ladder|aerial|leiter|^dlk|драбин|лестниц|^ал$|^ад$/i.test(type))?.type;
  const limits = [
    { type: engine, miles: ISO_MILES.engine },
    { type: ladder ?? '', miles: ISO_MILES.ladder },
    { type: undefined, miles: ISO_MILES.station },
  ].filter(({ type }) => type === undefined || units.some((unit) => canServeAs(unit, type)));
  const metres = roadDistances(
    workspace,
    limits.map(({ type }) => type),
  );
  const nameOf = (type?: string): string => (type === undefined ? say.report('anyStation') : say.resource(type));
  const unitFirst = usesMiles(workspace) ? 'miles' : 'metres';
  const write = (length: number): string => say.report(unitFirst, { miles: length / METRES_PER_MILE, metres: length });
  const rows = limits.map(({ type, miles }, i) => {
    const isWithin = (place: number): boolean => metres[i][place] <= miles * METRES_PER_MILE;
    const within = [...metres[i].keys()].filter(isWithin);
    const ofCalls = shareOfCalls(calls, isWithin);
    return [
      nameOf(type),
      write(miles * METRES_PER_MILE),
      shareInTime(within.length / calls.length),
      shareInTime(ofCalls),
    ];
  });
  const edges = [0.5, 1, ...Object.values(ISO_MILES)].map((miles) => miles * METRES_PER_MILE);
  const columns = (['vehicle', 'within', 'ofPlaces', 'ofCalls'] as const).map((key) => say.report(key));
  const blocks = [
    ...paragraph(say.report('aboutDistance'), say.report('mapShows', { type: nameOf(limits[0].type) })),
    ...table({ title: say.report('distanceMap'), columns, rows }),
    bandedMap(facts, maps, metres[0], { edges, colours: [...WITHIN.slice(1), ...BEYOND], write }),
  ];
  return [{ title: say.report('distanceMap'), blocks }];
}

/** The maps have room only for the stations' ids. */
function stationList({ plan, say: { report, statistics } }: Facts): Chapter[] {
  const { stations, units } = plan.garrison;
  if (stations.every(({ id, name }) => name === id)) return [];
  const { compare } = new Intl.Collator('en', { numeric: true });
  const rows = [...stations]
    .sort((a, b) => compare(a.id, b.id))
    .map(({ id, name }) => [id, name, count(units.filter(({ station }) => station === id).length)]);
  const columns = [report('mapLabel'), statistics('station'), report('stationUnits')];
  return [{ title: report('stationList'), blocks: table({ title: '', columns, rows }) }];
}

export async function mapChapters(
  facts: Facts,
  language: Language,
): Promise<Record<'demand' | 'late' | 'coverage', Chapter[]>> {
  const { plan, workspace, measured } = facts;
  // Times that are supplied for objects alone leave no ground to draw.
  if (plan.places.cells.length === 0) return { demand: [], late: [], coverage: [] };
  const contents = await contentsOf(plan, workspace.graph(), { language, ranks: [plan.ranks[0].rank] }, 0);
  const maps = new BookMaps(contents, atlasOf(plan));
  const calls = new Float64Array(plan.places.lat.length);
  for (const place of measured?.answered.calls.numbers(measured.answered.placeOf) ?? []) if (place >= 0) calls[place]++;
  return {
    demand: demandMap(facts, maps, calls),
    late: lateMap(facts, maps),
    coverage: [timeMap(facts, maps, calls), ...distanceMap(facts, maps, calls), ...stationList(facts)],
  };
}

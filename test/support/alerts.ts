import { type Answered, startLoopback } from './loopback.ts';
import { town } from './town.ts';

/** A webhook's receiver on loopback. `reply` can be changed while it runs. */
export async function startReceiver(reply: () => Answered | Promise<Answered> = () => ({ status: 204 })) {
  const letters: {
    path: string;
    headers: Record<string, string>;
    text: string;
    json: ReturnType<typeof JSON.parse>;
  }[] = [];
  const state = { letters, reply };
  const server = await startLoopback(async ({ url, headers, body }) => {
    letters.push({
      path: url.pathname,
      headers: headers as Record<string, string>,
      text: `${body}`,
      json: JSON.parse(`${body}`),
    });
    return state.reply();
  });
  return Object.assign(state, server);
}

/** The mill is next to the east station. */
export const crewTown = (settings: object = {}) =>
  town(settings, {
    'stations.csv': 'id,name,lat,lon\nwest,West,50.008,10.000\neast,East,50.008,10.024\n',
    'units.csv': 'id,station,type,tracker_id\nE1,west,engine,8601\nE2,east,engine,\nL1,west,ladder,\n',
    'objects.csv': 'id,name,lat,lon\nmill,Old Mill,50.008,10.021\n',
    'hydrants.csv': 'id,lat,lon,type,diameter_mm\nH7,50.008,10.022,underground,150\nH9,50.009,10.018,pillar,100\n',
  });

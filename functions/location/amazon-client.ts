import { setTimeout as sleep } from 'node:timers/promises';
import type { LocationClient, LocationClientConfig, SearchForTextResult } from '@aws-sdk/client-location';
import type { LatLon } from '../../shared/core/geo.ts';
import { once } from '../../shared/core/once.ts';
import type { VehicleSize } from '../../shared/roads/road-rules.ts';

/** HERE takes this many points on each side of a matrix, all within a circle 180 km across. */
export const MOST_POINTS = 350;
export const REACH_METRES = 90_000;

const MOST_MATCHES = 10;
const FIRST_BACKOFF_MS = 100;
const LONGEST_BACKOFF_MS = 10_000;

export interface Patience {
  tries: number;
  /** For all tries together. */
  withinMs: number;
}

/** Driving seconds, or the service's code for why there are none. */
export type MatrixCell = number | string;

export interface MatrixQuery {
  origins: readonly LatLon[];
  targets: readonly LatLon[];
  vehicle: VehicleSize;
  inTraffic: boolean;
}

/** It names the kind of failure and no more, since the service's own message can quote an address. */
export class LocationFailure extends Error {
  override readonly name: string = 'LocationFailure';
  /** Asking again is of no use. */
  readonly isRefusal: boolean;

  /** The service's name for the failure, with the HTTP status if there was one. */
  readonly kind: string;

  constructor(name: string, status = 0) {
    const kind = `${name}${status ? ` (HTTP ${status})` : ''}`;
    super(`Amazon Location failed: ${kind}.`);
    this.kind = kind;
    this.isRefusal = status >= 400 && status < 500 && status !== 429;
  }
}

function failureOf(error: unknown): LocationFailure {
  const { name, code, $metadata } = error as Error & { code?: string; $metadata?: { httpStatusCode?: number } };
  return new LocationFailure(name === 'AbortError' ? 'no answer in time' : (code ?? name), $metadata?.httpStatusCode);
}

async function withBackoff<Result>(
  { tries, withinMs }: Patience,
  send: (options: { abortSignal: AbortSignal }) => Promise<Result>,
): Promise<Result> {
  const abortSignal = AbortSignal.timeout(withinMs);
  const deadlineMs = performance.now() + withinMs;
  for (let tried = 1; ; tried++) {
    try {
      return await send({ abortSignal });
    } catch (error) {
      const failure = failureOf(error);
      const waitMs = Math.min(LONGEST_BACKOFF_MS, FIRST_BACKOFF_MS * 2 ** tried) * (0.25 + Math.random() / 4);
      if (failure.isRefusal || tried === tries || performance.now() + waitMs >= deadlineMs) throw failure;
      await sleep(waitMs);
    }
  }
}

const lonLat = ({ lat, lon }: LatLon): number[] => [lon, lat];

/** The only code that calls the service, so a move to its newer APIs starts and ends here. */
export class AmazonClient {
  /** The SDK is loaded on first use, so a call that does not need the service does not wait for it. */
  readonly #connect: () => Promise<typeof import('./location-sdk.ts') & { client: LocationClient }>;

  constructor(config: LocationClientConfig) {
    this.#connect = once(async () => {
      const sdk = await import('./location-sdk.ts');
      // The SDK would put "routes." or "places." before the host of a given endpoint, which makes it another host.
      const disableHostPrefix = config.endpoint !== undefined;
      return { ...sdk, client: new sdk.LocationClient({ ...config, maxAttempts: 1, disableHostPrefix }) };
    });
  }

  /** `box` is west, south, east, north. */
  async search(index: string, text: string, box: number[], patience: Patience): Promise<SearchForTextResult[]> {
    const input = { IndexName: index, Text: text, FilterBBox: box, MaxResults: MOST_MATCHES };
    const { client, SearchPlaceIndexForTextCommand } = await this.#connect();
    const answer = await withBackoff(patience, (options) =>
      client.send(new SearchPlaceIndexForTextCommand(input), options),
    );
    if (!answer.Results) throw new LocationFailure('an answer without results');
    return answer.Results;
  }

  /** A row for each origin. */
  async matrix(calculator: string, query: MatrixQuery, patience: Patience): Promise<MatrixCell[][]> {
    const { origins, targets, vehicle, inTraffic } = query;
    const input = {
      CalculatorName: calculator,
      DeparturePositions: origins.map(lonLat),
      DestinationPositions: targets.map(lonLat),
      DepartNow: inTraffic || undefined,
      TravelMode: 'Truck',
      TruckModeOptions: {
        AvoidFerries: true,
        Dimensions: { Height: vehicle.vehicleHeightMetres, Width: vehicle.vehicleWidthMetres, Unit: 'Meters' },
      },
    } as const;
    const { client, CalculateRouteMatrixCommand } = await this.#connect();
    const { RouteMatrix: rows = [] } = await withBackoff(patience, (options) =>
      client.send(new CalculateRouteMatrixCommand(input), options),
    );
    if (rows.length !== origins.length || rows.some((row) => row.length !== targets.length)) {
      throw new LocationFailure('a matrix of the wrong size');
    }
    return rows.map((row) => row.map((cell) => cell.Error?.Code ?? cell.DurationSeconds ?? 'NoDuration'));
  }
}

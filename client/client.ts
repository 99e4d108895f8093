import type { AddressOf, AnswerOf, Argument, EndpointKey, JsonKey, RequestOf } from './contract.ts';
import { ApiError, refused } from './errors.ts';
import { exchange, type Patience, readJson } from './transport.ts';

export interface ClientOptions extends Patience {
  /** The server's address. A page leaves it out, to call the server that it came from. */
  url?: string;
  key?: string;
  /** Called when the server does not accept the key. */
  onRefused?: (error: ApiError) => void;
}

interface CallOptions extends Patience {
  signal?: AbortSignal;
}

export interface Client {
  /** The value of the Authorization header, for requests that another library sends. */
  readonly authorization?: string;
  call<Key extends JsonKey>(key: Key, ...options: Argument<RequestOf<Key> & CallOptions>): Promise<AnswerOf<Key>>;
  /** Gives the answer unread, for a file or for its headers. */
  response<Key extends EndpointKey>(key: Key, ...options: Argument<RequestOf<Key> & CallOptions>): Promise<Response>;
  urlOf<Key extends EndpointKey>(key: Key, ...address: Argument<AddressOf<Key>>): string;
  /** Reads a path that the server gave, such as a job's `url`. */
  readPath<Answer>(path: string, options?: CallOptions): Promise<Answer>;
  /** Fetches a signed link. It goes without the key, since it may lead to S3, and without a time limit. */
  fetchLink(url: string, init?: RequestInit): Promise<Response>;
}

type Fields = Record<string, unknown>;

interface AnyRequest extends CallOptions {
  params?: Fields;
  query?: Fields;
  headers?: Fields;
  body?: unknown;
}

/** A little over the 30 s that the API allows a request. */
const TIMEOUT_MS = 35_000;

function asText(fields: Fields = {}): [string, string][] {
  return Object.entries(fields).flatMap(([name, value]) => (value === undefined ? [] : [[name, String(value)]]));
}

function pathOf(key: string, { params = {}, query }: AnyRequest): string {
  const path = key.split(' ')[1].replace(/\{(\w+)(\+?)\}/g, (_, name: string, isRest: string) => {
    if (params[name] === undefined) throw new TypeError(`${key} needs params.${name}.`);
    const segments = isRest ? String(params[name]).split('/') : [String(params[name])];
    // fetch resolves dots and the server ignores a last slash, so these would reach another endpoint.
    if (segments.some((segment) => /^\.\.?$/.test(segment) || (segment === '' && !isRest))) {
      throw refused('invalid-value/path-part', { name, value: String(params[name]) });
    }
    return segments.map(encodeURIComponent).join('/');
  });
  const search = String(new URLSearchParams(asText(query)));
  return search ? `${path}?${search}` : path;
}

export function createClient({ url = '', key, onRefused, ...patience }: ClientOptions = {}): Client {
  const base = url.replace(/(\/v1)?\/*$/, '');
  const authorization = key ? `Bearer ${key}` : undefined;

  async function send<Value>(
    method: string,
    path: string,
    request: AnyRequest,
    read: (response: Response) => Value | Promise<Value>,
  ): Promise<Value> {
    const { timeoutMs = patience.timeoutMs ?? TIMEOUT_MS, retryAfterMs = patience.retryAfterMs, signal } = request;
    const body = ['POST', 'PUT', 'PATCH'].includes(method) ? JSON.stringify(request.body ?? {}) : undefined;
    const headers = asText({ ...request.headers, authorization, 'content-type': body && 'application/json' });
    try {
      return await exchange(base + path, { method, headers, body, signal }, { timeoutMs, retryAfterMs }, read);
    } catch (error) {
      if (error instanceof ApiError && error.status === 401) onRefused?.(error);
      throw error;
    }
  }

  const sender =
    <Value>(read: (response: Response) => Value | Promise<Value>) =>
    async (endpoint: string, request: object = {}): Promise<Value> =>
      send(endpoint.split(' ')[0], pathOf(endpoint, request), request, read);

  return {
    authorization,
    call: sender<never>(readJson),
    response: sender((response) => response),
    urlOf: (endpoint: string, address: object = {}) => base + pathOf(endpoint, address),
    async readPath(path, options = {}) {
      if (!path.startsWith('/v1/')) throw new TypeError(`"${path}" is not a path of the API.`);
      return send('GET', path, options, readJson<never>);
    },
    fetchLink: (link, init = {}) =>
      exchange(link.startsWith('/') ? base + link : link, init, { retryAfterMs: patience.retryAfterMs }, (got) => got),
  };
}

import { type OutgoingHttpHeaders, request as plainRequest } from 'node:http';
import { request as secureRequest } from 'node:https';
import { setTimeout as sleep } from 'node:timers/promises';
import aws4 from 'aws4';
import { readBody } from './read-body.ts';

/*
 * Signed requests to AWS, without its SDK. Loading the SDK's clients and making their first calls took about a sixth of
 * the live function's cold start, and the calls that a dispatcher waits for are simple ones.
 */

/** What is left out comes from the variables that Lambda sets. */
export interface AwsConfig {
  endpoint?: string;
  region?: string;
  credentials?: { accessKeyId: string; secretAccessKey: string; sessionToken?: string };
}

export interface AwsCall {
  method: 'GET' | 'POST';
  /** Already percent-encoded. */
  path: string;
  headers: Record<string, string>;
  body?: string;
  /** It may throw, which ends the tries. */
  beforeEachTry?: () => void;
}

/** As the SDK tries DynamoDB. */
const TRIES = 4;
const FIRST_PAUSE_MS = 50;
const THROTTLED = /Throttl|ProvisionedThroughputExceeded|RequestLimitExceeded|SlowDown/;
/** A signature grows old while Lambda holds a function frozen. Each try is signed anew. */
const OUTDATED = /InvalidSignature|RequestTimeTooSkewed|RequestExpired|RequestTimeout/;

function domainOf(region: string): string {
  if (region.startsWith('cn-')) return 'amazonaws.com.cn';
  return region.startsWith('eusc-') ? 'amazonaws.eu' : 'amazonaws.com';
}

/** An answer that is no success. Its `name` is the service's code for the cause. */
export class AwsRefusal extends Error {
  readonly mayPass: boolean;

  constructor(status: number, body: string) {
    // DynamoDB answers in JSON, and S3 in XML.
    super(/(?:"message":\s*"|<Message>)((?:\\.|[^"<])*)/i.exec(body)?.[1] ?? `HTTP ${status}`);
    this.name = /(?:"__type":\s*"(?:[^"#]*#)?|<Code>)(\w+)/.exec(body)?.[1] ?? 'AwsRefusal';
    this.mayPass = status >= 500 || status === 429 || THROTTLED.test(this.name) || OUTDATED.test(this.name);
  }
}

export class AwsService {
  /** False where all calls go to a given endpoint, whose host has no buckets under it. */
  readonly isAtAws: boolean;
  readonly #service: string;
  readonly #region: string;
  readonly #endpoint: URL;
  readonly #credentials: AwsConfig['credentials'];
  readonly #silenceMs: number;

  /** A try fails once the service has said nothing for `silenceMs`. `subdomain` goes before AWS's own host. */
  constructor(service: 'dynamodb' | 's3', config: AwsConfig, silenceMs: number, subdomain?: string) {
    const { env } = process;
    const given = config.endpoint || env[`AWS_ENDPOINT_URL_${service.toUpperCase()}`] || env.AWS_ENDPOINT_URL;
    const region = config.region ?? env.AWS_REGION;
    if (!region) throw new Error('The environment variable AWS_REGION is not set.');
    const host = [subdomain, service, region, domainOf(region)].filter(Boolean).join('.');
    this.isAtAws = !given;
    this.#service = service;
    this.#region = region;
    this.#endpoint = new URL(given || `https://${host}`);
    this.#credentials = config.credentials;
    this.#silenceMs = silenceMs;
  }

  /** The body of the answer. A lost connection, a fault of the service's and throttling are tried again. */
  async send(call: AwsCall): Promise<Uint8Array> {
    for (let tried = 1; ; tried++) {
      call.beforeEachTry?.();
      try {
        return await this.#try(call);
      } catch (error) {
        if (tried === TRIES || (error instanceof AwsRefusal && !error.mayPass)) throw error;
        const isThrottled = THROTTLED.test((error as Error).name);
        await sleep(Math.random() * FIRST_PAUSE_MS * 2 ** (tried - 1) * (isThrottled ? 10 : 1));
      }
    }
  }

  /** The call as it goes out. */
  signed({ method, path, headers, body }: AwsCall): { url: string; method: string; headers: OutgoingHttpHeaders } {
    const { host, origin } = this.#endpoint;
    const request = { service: this.#service, region: this.#region, host, method, path, headers, body };
    return {
      url: origin + path,
      method,
      headers: aws4.sign(request, this.#credentials).headers as OutgoingHttpHeaders,
    };
  }

  #try(call: AwsCall): Promise<Uint8Array> {
    const { url, ...options } = this.signed(call);
    const request = url.startsWith('https:') ? secureRequest : plainRequest;
    return new Promise((resolve, reject) => {
      const sent = request(url, { ...options, timeout: this.#silenceMs }, (response) => {
        const { statusCode = 0 } = response;
        readBody(response).then((body) => {
          if (statusCode < 300) resolve(body);
          else reject(new AwsRefusal(statusCode, new TextDecoder().decode(body)));
        }, reject);
      });
      sent.on('timeout', () => sent.destroy(new Error(`${this.#service} was silent for ${this.#silenceMs} ms.`)));
      sent.on('error', reject).end(call.body);
    });
  }
}

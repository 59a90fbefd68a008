import { unescape } from 'node:querystring';
import { setTimeout as sleep } from 'node:timers/promises';
import { describeError, FileError, InputError, rethrowInternal } from '../base/errors.js';
import { checkFileSize } from '../base/limits.js';
import { throwAsInputError } from './external-errors.js';
import { proxyFor } from './proxy.js';
import type { DownloadSettings } from './settings.js';

const FIRST_RETRY_MS = 250;
const LONGEST_RETRY_MS = 10_000;
/** These statuses, like server errors, may be gone at the next attempt. */
const TRANSIENT_STATUSES = [408, 409, 412, 417, 423, 424, 425, 426, 428, 429, 440];

/** A refusal is a failure that another attempt will not mend. */
class Refusal extends InputError {}

export async function download(
  url: string,
  settings: DownloadSettings,
  signal?: AbortSignal,
): Promise<Buffer> {
  for (let attempt = 0; ; attempt++) {
    try {
      return await fetchOnce(url, settings, signal);
    } catch (error) {
      signal?.throwIfAborted();
      rethrowInternal(error);
      if (error instanceof Refusal || attempt >= settings.retries)
        throw new FileError(withoutPassword(url), error);
      await sleep(Math.min(FIRST_RETRY_MS * 2 ** attempt, LONGEST_RETRY_MS));
    }
  }
}

export function withoutPassword(url: string): string {
  return url.replace(/(:\/\/[^:/@\s]*):\S*@/g, '$1:***@');
}

async function fetchOnce(url: string, { timeoutSeconds }: DownloadSettings, signal?: AbortSignal) {
  const { target, headers } = requestFor(url);
  const { Agent, fetch, Pool, ProxyAgent } = await import('undici');
  // The proxy is chosen for each host, so after a redirect too.
  const dispatcher = new Agent({
    factory(origin) {
      const uri = proxyFor(new URL(origin));
      // Proxies commonly allow tunnels for https alone.
      return uri ? new ProxyAgent({ uri, proxyTunnel: false }) : new Pool(origin);
    },
  });
  const silence = new AbortController();
  let timer: NodeJS.Timeout | undefined;
  const allow = (seconds: number | undefined) => {
    clearTimeout(timer);
    if (seconds)
      timer = setTimeout(() => silence.abort(new InputError(`no answer in ${seconds} s`)), seconds * 1000);
  };
  try {
    // fetch does not tell when it has connected, so the first response gets the sum of both timeouts.
    allow(timeoutSeconds && timeoutSeconds.connect + timeoutSeconds.read);
    const response = await fetch(target, {
      dispatcher,
      headers,
      signal: signal ? AbortSignal.any([signal, silence.signal]) : silence.signal,
    }).catch(throwAsInputError);
    checkStatus(response);
    const chunks: Uint8Array[] = [];
    let size = 0;
    const body = response.body?.getReader();
    while (body) {
      allow(timeoutSeconds?.read);
      const { done, value: chunk } = await body.read().catch(throwAsInputError);
      if (done) break;
      checkDownloadSize((size += chunk.length));
      chunks.push(chunk);
    }
    return Buffer.concat(chunks);
  } finally {
    clearTimeout(timer);
    await dispatcher.destroy();
  }
}

/** fetch takes credentials only as a header. */
function requestFor(url: string) {
  if (!URL.canParse(url)) throw new Refusal('Invalid URL');
  const target = new URL(url);
  const credentials = unescape(`${target.username}:${target.password}`);
  target.username = target.password = '';
  const authorization = `Basic ${Buffer.from(credentials).toString('base64')}`;
  return { target, headers: credentials === ':' ? undefined : { authorization } };
}

function checkStatus({ ok, status, statusText }: Pick<Response, 'ok' | 'status' | 'statusText'>): void {
  if (ok) return;
  const Failure = status >= 500 || TRANSIENT_STATUSES.includes(status) ? InputError : Refusal;
  throw new Failure(`the server answered ${status} ${statusText}`.trim());
}

function checkDownloadSize(size: number): void {
  try {
    checkFileSize(size);
  } catch (error) {
    rethrowInternal(error);
    throw new Refusal(describeError(error));
  }
}

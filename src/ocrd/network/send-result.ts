import { setTimeout as sleep } from 'node:timers/promises';
import { errorCode, InputError } from '../../base/errors.js';
import { firstCause } from '../external-errors.js';
import type { Log } from '../log.js';
import { isRemote } from '../mets/mets-file.js';
import type { Broker } from './broker.js';
import { send } from './http.js';
import { logFailure } from './job-log.js';
import { type JobMessage, type JobResult, writeResult } from './messages.js';

/** The Processing Server answers only once it has stopped the workspace's METS server. */
const CALLBACK_SECONDS = 30;
const CALLBACK_ATTEMPTS = 3;
const RETRY_MS = 1_000;
/** Only a call that surely has not arrived is repeated, since receivers count results. */
const NOT_CONNECTED = ['ECONNREFUSED', 'EHOSTUNREACH', 'ENETUNREACH', 'EAI_AGAIN'];

/** Sends the result to every receiver that the message names. A failure is logged, and the others still get it. */
export async function sendResult(
  result: JobResult,
  { resultQueue, callbackUrls }: JobMessage,
  { broker, log }: { broker: Broker; log: Log },
): Promise<void> {
  const complain = (receiver: string) => (error: unknown) =>
    logFailure(log, `job ${result.job_id}: the result did not reach ${receiver}: `, error);
  if (resultQueue)
    await broker.publish(resultQueue, writeResult(result)).catch(complain(`queue ${resultQueue}`));
  for (const address of callbackUrls) {
    const url = isRemote(address) && URL.canParse(address) ? new URL(address) : undefined;
    // Only the origin is logged, as the rest of the URL may hold a secret.
    if (url) await callBack(url, result).catch(complain(url.origin));
    else complain('a callback')(new InputError('its address is no http(s) URL'));
  }
}

async function callBack(url: URL, json: JobResult): Promise<void> {
  for (let attempt = 1; ; attempt++) {
    try {
      await send({ url, method: 'POST', body: { json }, timeoutSeconds: CALLBACK_SECONDS });
      return;
    } catch (error) {
      const code = errorCode(firstCause(error)) ?? '';
      if (attempt === CALLBACK_ATTEMPTS || !NOT_CONNECTED.includes(code)) throw error;
      await sleep(RETRY_MS * attempt);
    }
  }
}

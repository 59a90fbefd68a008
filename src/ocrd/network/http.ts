import http from 'node:http';
import https from 'node:https';
import { text } from 'node:stream/consumers';
import { InputError } from '../../base/errors.js';
import { throwAsInputError } from '../external-errors.js';

export interface HttpRequest {
  url: URL;
  /** The request goes to this Unix socket instead of the URL's host, which `fetch` cannot do. */
  socketPath?: string;
  method: string;
  body?: Body;
  /** The timeout covers the whole exchange. */
  timeoutSeconds: number;
}

export type Body = { form: Record<string, string> } | { json: unknown };

/** The server has answered, but not with success. */
export class HttpError extends InputError {
  constructor(
    readonly status: number,
    readonly reply: string,
  ) {
    super(`answered ${status} ${http.STATUS_CODES[status] ?? ''}`.trim());
  }
}

export async function send({ url, socketPath, method, body, timeoutSeconds }: HttpRequest): Promise<string> {
  const signal = AbortSignal.timeout(timeoutSeconds * 1000);
  const { headers, content } = encode(body);
  // Each request gets its own connection, as a server may close an idle one just when it is used again.
  const options = { socketPath, method, headers, signal, agent: false };
  const fail = (error: unknown) =>
    throwAsInputError(signal.aborted ? `no answer in ${timeoutSeconds} s` : error);
  const response = await new Promise<http.IncomingMessage>((resolve, reject) => {
    (url.protocol === 'https:' ? https : http)
      .request(url, options, resolve)
      .on('error', reject)
      .end(content);
  }).catch(fail);
  const reply = await text(response).catch(fail);
  if (response.statusCode! >= 300) throw new HttpError(response.statusCode!, reply);
  return reply;
}

function encode(body: Body | undefined) {
  if (!body) return {};
  const [type, content] =
    'form' in body
      ? ['application/x-www-form-urlencoded', new URLSearchParams(body.form).toString()]
      : ['application/json', JSON.stringify(body.json)];
  return { headers: { 'content-type': type }, content };
}

import { setTimeout as sleep } from 'node:timers/promises';
import { describeError, errorCode, InputError, rethrowInternal, UsageError } from '../../base/errors.js';
import { withoutPassword } from '../download.js';
import { firstCause } from '../external-errors.js';
import type { Agent } from '../mets/edit-mets.js';
import { isRemote, type MetsFile } from '../mets/mets-file.js';
import { type Body, HttpError, send } from './http.js';

/** The server answers one request at a time, and other clients' requests can take minutes. */
const REPLY_SECONDS = 600;
const START_POLL_MS = 250;
const SHOWN_REPLY_CHARACTERS = 300;

interface Call {
  method: 'GET' | 'POST' | 'PUT';
  route: string;
  /** This tells the proxy what kind of reply to expect. */
  replyType: 'text' | 'dict' | 'class';
  body?: Body;
}

/** Calls the routes of OCR-D's METS server, over a Unix socket, TCP, or the Processing Server's proxy. */
export class MetsClient {
  readonly name: string;

  /** The proxy uses `directory` to tell which of its servers is meant. */
  constructor(
    private readonly address: string,
    private readonly directory: string,
  ) {
    if (isRemote(address) && !URL.canParse(address)) {
      throw new UsageError("the METS server's address is not a valid URL");
    }
    this.name = `METS server ${withoutPassword(address)}`;
  }

  /** This is the first call to a server, so it waits for one that is still starting. */
  async workspacePath(patienceSeconds: number): Promise<string> {
    for (const giveUpAt = Date.now() + patienceSeconds * 1000; ; await sleep(START_POLL_MS)) {
      try {
        return await this.call({ method: 'GET', route: 'workspace_path', replyType: 'text' });
      } catch (error) {
        if (!this.mayBeStarting(firstCause(error)) || Date.now() >= giveUpAt) throw error;
      }
    }
  }

  async pageIds(): Promise<string[]> {
    const reply = await this.call({ method: 'GET', route: 'physical_pages', replyType: 'dict' });
    const pageIds = fieldsOf(reply)?.physical_pages;
    if (!Array.isArray(pageIds)) throw new InputError(`${this.name}: its answer is not a list of pages`);
    return pageIds;
  }

  /** Replaces an entry of the same ID, group, page and type. */
  async addFile({ id, group, mimeType, pageId, locations }: MetsFile): Promise<void> {
    const form = {
      file_grp: group,
      file_id: id,
      mimetype: mimeType,
      page_id: pageId!,
      local_filename: locations[0],
      force: 'true',
    };
    await this.call({ method: 'POST', route: 'file', replyType: 'class', body: { form } });
  }

  async addAgent({ name, step, options }: Agent): Promise<void> {
    const notes = Object.entries(options).map(([option, value]) => [{ option }, value]);
    const json = { name, type: 'OTHER', othertype: 'SOFTWARE', role: 'OTHER', otherrole: step, notes };
    await this.call({ method: 'POST', route: 'agent', replyType: 'class', body: { json } });
  }

  async save(): Promise<void> {
    await this.call({ method: 'PUT', route: '', replyType: 'text' });
  }

  private get isProxy(): boolean {
    return isRemote(this.address) && this.address.includes('tcp_mets');
  }

  private mayBeStarting(error: unknown): boolean {
    if (error instanceof HttpError) return this.isProxy && error.status === 500;
    return ['ENOENT', 'ECONNREFUSED'].includes(errorCode(error) ?? '');
  }

  private async call(call: Call): Promise<string> {
    try {
      return await (this.isProxy ? this.callThroughProxy(call) : this.callDirectly(call));
    } catch (error) {
      rethrowInternal(error);
      const reply = error instanceof HttpError ? `: ${error.reply.slice(0, SHOWN_REPLY_CHARACTERS)}` : '';
      throw new InputError(`${this.name}: ${describeError(error)}${reply}`, { cause: error });
    }
  }

  private callDirectly({ method, route, body }: Call): Promise<string> {
    const target = isRemote(this.address)
      ? { url: new URL(`${this.address.replace(/\/+$/, '')}/${route}`) }
      : { url: new URL(`http://localhost/${route}`), socketPath: this.address };
    return send({ ...target, method, body, timeoutSeconds: REPLY_SECONDS });
  }

  private async callThroughProxy({ method, route, replyType, body }: Call): Promise<string> {
    const json = {
      workspace_path: this.directory,
      method_type: method,
      request_url: route,
      response_type: replyType,
      request_data: body && 'json' in body ? { class: body.json } : (body ?? {}),
    };
    const url = new URL(this.address);
    const reply = await send({ url, method: 'POST', body: { json }, timeoutSeconds: REPLY_SECONDS });
    const { error, text } = fieldsOf(reply) ?? { error: 'its answer is not a JSON object' };
    if (error !== undefined) throw new InputError(String(error).slice(0, SHOWN_REPLY_CHARACTERS));
    return replyType === 'text' ? String(text) : reply;
  }
}

function fieldsOf(reply: string): Record<string, unknown> | null {
  try {
    return JSON.parse(reply);
  } catch {
    return null;
  }
}

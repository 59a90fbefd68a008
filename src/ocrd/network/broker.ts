import { EventEmitter, once } from 'node:events';
import { type Channel, type ChannelModel, connect, type RecoveringChannelModel } from 'amqplib';
import { describeError, UsageError } from '../../base/errors.js';
import type { Log } from '../log.js';
import { firstCause } from './http.js';

const EXCHANGE = 'ocrd-network-default';
/** As OCR-D declares its exchange and queues; the broker refuses a declaration that differs. */
const TRANSIENT = { durable: false };
/** At the start, OCR-D's pause: a broker started at the same time needs that long. */
const RETRY_MS = { atStart: 10_000, later: 2_000 };
const CONNECT_MS = 30_000;
/** Without heartbeats, only TCP's probes reveal a broker that has vanished. */
const KEEP_ALIVE_MS = 60_000;
const PUBLISH_SECONDS = 60;

export interface BrokerSettings {
  url: string;
  connectAttempts: number;
  /** 0: none. */
  heartbeatSeconds: number;
}

export interface Delivery {
  content: Buffer;
  acknowledge(): void;
  /** For good: the message does not come again. */
  reject(): void;
}

/** One queue of RabbitMQ, through a connection that comes back by itself. */
export class Broker {
  private readonly url: URL;
  private readonly waiting: Delivery[] = [];
  private readonly arrivals = new EventEmitter();
  private connection: RecoveringChannelModel | undefined;
  private channel: Channel | undefined;

  constructor(
    private readonly queue: string,
    private readonly settings: BrokerSettings,
    private readonly context: { log: Log; signal: AbortSignal },
  ) {
    this.url = parseUrl(settings.url);
    if (!this.url.searchParams.has('heartbeat')) {
      this.url.searchParams.set('heartbeat', String(settings.heartbeatSeconds));
    }
  }

  async connect(): Promise<void> {
    const { log, signal } = this.context;
    const describe = (error: unknown) => `broker ${this.url.host}: ${describeError(firstCause(error))}`;
    let delay = RETRY_MS.atStart;
    const connection = await connect(this.url.href, {
      timeout: CONNECT_MS,
      noDelay: true,
      keepAlive: true,
      keepAliveDelay: KEEP_ALIVE_MS,
      recovery: {
        waitForConnect: false,
        initialMaxRetries: this.settings.connectAttempts - 1,
        calculateDelay: () => delay,
        setup: (model: ChannelModel) => this.subscribe(model),
      },
    });
    this.connection = connection;
    let lastWarning = '';
    connection.on('error', ignore);
    connection.on('reconnect-scheduled', ({ error }) => {
      if (describe(error) !== lastWarning) log.warn(`${(lastWarning = describe(error))}; trying again`);
    });
    connection.on('connect', () => {
      [delay, lastWarning] = [RETRY_MS.later, ''];
      log.info(`waiting for jobs in queue ${this.queue} at ${this.url.host}`);
    });
    try {
      await unlessAborted(connection.waitForConnect(), signal);
    } catch (error) {
      throw new Error(describe(error), { cause: error });
    }
  }

  /** Throws once the signal has aborted. */
  async next(): Promise<Delivery> {
    const { signal } = this.context;
    signal.throwIfAborted();
    while (this.waiting.length === 0) await once(this.arrivals, 'delivery', { signal });
    return this.waiting.shift()!;
  }

  /** Waits a while for a broker that is away. */
  async publish(queue: string, content: Buffer): Promise<void> {
    const work = async () => {
      // A refusal closes the channel, so it must not be the one that the jobs come through.
      const channel = await this.connection!.createConfirmChannel();
      channel.on('error', ignore);
      try {
        await declare(channel, queue);
        channel.publish(EXCHANGE, queue, content, { contentType: 'application/yaml' });
        await channel.waitForConfirms();
      } finally {
        await channel.close().catch(ignore);
      }
    };
    const timeout = AbortSignal.timeout(PUBLISH_SECONDS * 1000);
    await unlessAborted(work(), timeout).catch((error) => {
      throw timeout.aborted ? new Error(`no answer in ${PUBLISH_SECONDS} s`) : error;
    });
  }

  /** Messages that were not acknowledged go back to the queue. */
  async close(): Promise<void> {
    // Frames of different channels overtake each other: closing ours first gets the last acknowledgement out.
    await this.channel?.close().catch(ignore);
    await this.connection?.close();
  }

  private async subscribe(model: ChannelModel): Promise<void> {
    const channel = await model.createChannel();
    this.channel = channel;
    // The broker also ends a subscription by itself: when a job takes too long, or the queue is deleted.
    const startAfresh = (reason: string) => {
      this.context.log.warn(`broker ${this.url.host}: ${reason}`);
      setImmediate(() => model.close().catch(ignore));
    };
    channel.on('error', (error) => startAfresh(error.message));
    await declare(channel, this.queue);
    await channel.prefetch(1);
    await channel.consume(this.queue, (message) => {
      if (!message) return startAfresh('the queue was deleted');
      this.waiting.push({
        content: message.content,
        acknowledge: () => unlessClosed(() => channel.ack(message)),
        reject: () => unlessClosed(() => channel.reject(message, false)),
      });
      this.arrivals.emit('delivery');
    });
  }
}

function parseUrl(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  // With a bare / ? or # in it, a part of the password would be taken for the host, and shown.
  if (url?.host && /^amqps?:$/.test(url.protocol) && !/\/\/.*[/?#].*@/.test(text)) return url;
  throw new UsageError(
    '--queue takes amqp://[USER:PASSWORD@]HOST[:PORT][/VHOST], with / ? # percent-encoded',
  );
}

async function declare(channel: Channel, queue: string): Promise<void> {
  await channel.assertExchange(EXCHANGE, 'direct', TRANSIENT);
  await channel.assertQueue(queue, TRANSIENT);
  await channel.bindQueue(queue, EXCHANGE, queue);
}

async function unlessAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  const aborted = signal.aborted ? Promise.resolve() : once(signal, 'abort');
  return Promise.race([work, aborted.then(() => Promise.reject(signal.reason))]);
}

function unlessClosed(answer: () => void): void {
  try {
    answer();
  } catch {
    // The broker has taken the message back with the channel. If it comes again, its record tells the rest.
  }
}

function ignore(): void {}

import { EventEmitter, once } from 'node:events';
import { unescape } from 'node:querystring';
import type { Channel, ChannelModel, ConfirmChannel, RecoveringChannelModel } from 'amqplib';
import { connect, credentials } from 'amqplib';
import { describeError, InputError, UsageError } from '../../base/errors.js';
import { firstCause, throwAsInputError } from '../external-errors.js';
import type { Log } from '../log.js';

const EXCHANGE = 'ocrd-network-default';
/** The broker gives this code when a queue is declared that exists with other settings. */
const PRECONDITION_FAILED = 406;
/** The pause at the start is OCR-D's, because a broker that is started at the same time needs that long. */
const RETRY_MS = { atStart: 10_000, later: 2_000 };
const CONNECT_MS = 30_000;
/** Without heartbeats, only TCP's probes reveal a broker that has vanished. */
const KEEP_ALIVE_MS = 60_000;
const PUBLISH_SECONDS = 60;

type Connection = Pick<ChannelModel, 'createConfirmChannel'>;

export interface BrokerSettings {
  url: string;
  connectAttempts: number;
  /** A value of 0 switches heartbeats off. */
  heartbeatSeconds: number;
}

export interface Delivery {
  content: Buffer;
  acknowledge(): void;
  /** A rejected message is not delivered again. */
  reject(): void;
}

/** Consumes one RabbitMQ queue, through a connection that recovers by itself. */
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
    const { username, password } = this.url;
    let delay = RETRY_MS.atStart;
    const connection = await connect(this.url.href, {
      // amqplib's own decoding of the URL garbles letters beyond ASCII.
      credentials: username ? credentials.plain(unescape(username), unescape(password)) : undefined,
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
    }).catch(throwAsInputError);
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
    await unlessAborted(connection.waitForConnect(), signal).catch((error) => {
      throw new InputError(describe(error), { cause: error });
    });
  }

  /** Waits for the next message. Throws once the signal has aborted. */
  async next(): Promise<Delivery> {
    const { signal } = this.context;
    signal.throwIfAborted();
    while (this.waiting.length === 0) await once(this.arrivals, 'delivery', { signal });
    return this.waiting.shift()!;
  }

  /** Publishes a message. If the broker is away, this waits up to `PUBLISH_SECONDS` for it. */
  async publish(queue: string, content: Buffer): Promise<void> {
    const work = async () => {
      await declare(this.connection!, queue);
      await onOwnChannel(this.connection!, (channel) => {
        channel.publish(EXCHANGE, queue, content, { contentType: 'application/yaml', persistent: true });
        return channel.waitForConfirms();
      });
    };
    const timeout = AbortSignal.timeout(PUBLISH_SECONDS * 1000);
    await unlessAborted(work(), timeout).catch((error) =>
      throwAsInputError(timeout.aborted ? `no answer in ${PUBLISH_SECONDS} s` : error),
    );
  }

  /** Messages that were not acknowledged go back to the queue. */
  async close(): Promise<void> {
    // Frames of different channels overtake each other, so ours closes first to get the last acknowledgement out.
    await this.channel?.close().catch(ignore);
    await this.connection?.close();
  }

  private async subscribe(model: ChannelModel): Promise<void> {
    await declare(model, this.queue);
    const channel = await model.createChannel();
    this.channel = channel;
    // The broker also ends a subscription by itself: when a job takes too long, or the queue is deleted.
    const startAfresh = (reason: string) => {
      this.context.log.warn(`broker ${this.url.host}: ${reason}`);
      setImmediate(() => model.close().catch(ignore));
    };
    channel.on('error', (error) => startAfresh(error.message));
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

/** Declares a queue as OCR-D does. An existing one is taken as it is, since older versions' are not durable. */
async function declare(connection: Connection, queue: string): Promise<void> {
  const assertQueue = (channel: Channel) => channel.assertQueue(queue, { durable: true });
  await onOwnChannel(connection, assertQueue).catch((error) => {
    if (error.code !== PRECONDITION_FAILED) throw error;
  });
  await onOwnChannel(connection, async (channel) => {
    await channel.assertExchange(EXCHANGE, 'direct', { durable: false });
    await channel.bindQueue(queue, EXCHANGE, queue);
  });
}

/** The broker closes a channel on which it refuses something, so this must not be the channel of the jobs. */
async function onOwnChannel(connection: Connection, work: (channel: ConfirmChannel) => Promise<unknown>) {
  const channel = await connection.createConfirmChannel();
  channel.on('error', ignore);
  try {
    await work(channel);
  } finally {
    await channel.close().catch(ignore);
  }
}

async function unlessAborted<T>(work: Promise<T>, signal: AbortSignal): Promise<T> {
  const aborted = signal.aborted ? Promise.resolve() : once(signal, 'abort');
  return Promise.race([work, aborted.then(() => Promise.reject(signal.reason))]);
}

function unlessClosed(answer: () => void): void {
  try {
    answer();
  } catch {
    // The broker took the message back when the channel closed. If it comes again, the job's record tells its state.
  }
}

function ignore(): void {}

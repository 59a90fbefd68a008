import { describeError } from '../../base/errors.js';
import { handleJob, type WorkerContext } from './handle-job.js';
import { type JobMessage, readMessage } from './messages.js';

/** Works on the queue's messages, one at a time. Ends only by throwing, once the signal has aborted. */
export async function consume(context: WorkerContext): Promise<never> {
  for (;;) {
    const delivery = await context.broker.next();
    let message: JobMessage;
    try {
      message = readMessage(delivery.content);
      if (message.processorName !== context.executable) throw new Error(`it is for ${message.processorName}`);
    } catch (error) {
      context.log.error(`a message was rejected: ${describeError(error)}`);
      delivery.reject();
      continue;
    }
    await handleJob(message, context);
    delivery.acknowledge();
  }
}

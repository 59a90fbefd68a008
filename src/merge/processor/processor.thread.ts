import { threadWork } from '../../base/thread-work.js';
import { pageWorker } from '../../ocrd/page-worker.js';
import type { RunSetup } from '../../ocrd/processor.js';
import { mergeProcessor } from './processor.js';

export default threadWork((setup: RunSetup) => pageWorker(mergeProcessor, setup));

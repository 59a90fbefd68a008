import { threadWork } from '../../base/thread-work.js';
import { mergeProcessor } from './processor.js';
import { jobRunner, type RunnerSetup } from '../../ocrd/network/job-runner.js';

export default threadWork((setup: RunnerSetup) => jobRunner(mergeProcessor, setup));

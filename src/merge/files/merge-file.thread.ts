import { threadWork } from '../../base/thread-work.js';
import { startMerging } from './merge-file.js';

export default threadWork(startMerging);

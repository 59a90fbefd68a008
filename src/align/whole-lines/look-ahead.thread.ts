import { workerData } from 'node:worker_threads';
import { lookAhead } from './look-ahead.js';

lookAhead(workerData.board, workerData.port);

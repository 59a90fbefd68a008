import { threadWork } from '../base/thread-work.js';
import { startReading } from './reader.js';

export default threadWork(startReading);

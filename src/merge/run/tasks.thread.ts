import { threadWork } from '../../base/thread-work.js';
import { pageTasks } from './tasks.js';

export default threadWork(pageTasks);

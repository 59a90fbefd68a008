// Preloaded into a measured Node process: writes its CPU time and peak memory to descriptor 3 as it ends.
import fs from 'node:fs';
import { isMainThread } from 'node:worker_threads';

function report() {
  const { userCPUTime, systemCPUTime, maxRSS } = process.resourceUsage();
  // On Linux, maxRSS is never below that of the process that started this one.
  const status = fs.existsSync('/proc/self/status') ? fs.readFileSync('/proc/self/status', 'utf8') : '';
  const kibibytes = /VmHWM:\s*(\d+)/.exec(status)?.[1] ?? maxRSS;
  fs.writeSync(3, `${(userCPUTime + systemCPUTime) / 1e6} ${kibibytes}`);
}

if (isMainThread) process.on('exit', report);

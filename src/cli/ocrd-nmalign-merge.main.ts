import { TOOL } from '../generated/tool.js';
import { runProgram } from './program.js';

const args = process.argv.slice(2);

await runProgram(TOOL.executable, async () => {
  // OCR-D asks for the description before every step, so that answer does not wait for the parser to load.
  if (args.length === 1 && ['-J', '--dump-json'].includes(args[0])) {
    console.log(JSON.stringify(TOOL, null, 1));
    return;
  }
  const { run } = await import('./processor/command.js');
  await run(args);
});

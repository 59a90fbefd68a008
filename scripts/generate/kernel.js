// Compiles the distance kernel to WebAssembly and embeds it. That takes seconds, so only when it has changed.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { createRequire } from 'node:module';

const FOLDER = 'src/text/kernel/assembly';
const TARGET = 'src/generated/kernel.ts';
const OPTIONS = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--noAssert'];

async function compile() {
  const asc = await import('assemblyscript/asc');
  let binary;
  const { error, stderr } = await asc.main([`${FOLDER}/index.ts`, '--outFile', 'kernel.wasm', ...OPTIONS], {
    writeFile: (_, content) => void (binary = content),
  });
  if (error) throw new Error(`the kernel does not compile:\n${stderr}`);
  return Buffer.from(binary).toString('base64');
}

const { version } = createRequire(import.meta.url)('assemblyscript/package.json');
const sources = fs.readdirSync(FOLDER).map((name) => fs.readFileSync(`${FOLDER}/${name}`, 'utf8'));
const stamp = `// ${createHash('sha256')
  .update(JSON.stringify([version, OPTIONS, sources]))
  .digest('hex')}\n`;

if (!fs.existsSync(TARGET) || !fs.readFileSync(TARGET, 'utf8').startsWith(stamp)) {
  fs.writeFileSync(TARGET, `${stamp}export const KERNEL_BASE64: string = '${await compile()}';\n`);
}

// Compiles the kernels to WebAssembly and embeds them. That takes seconds, so it is skipped if they are unchanged.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import { createRequire } from 'node:module';

const FOLDER = 'src/text/kernel/assembly';
const TARGET = 'src/generated/kernel.ts';
const OPTIONS = ['-O3', '--enable', 'simd', '--runtime', 'stub', '--noAssert'];

/** Each kernel has the name of its constant, its source file and its own compiler options. */
const KERNELS = { KERNEL_BASE64: ['index.ts'], DP_TABLE_BASE64: ['dp-table.ts', '--importMemory'] };

async function compile([entry, ...options]) {
  const asc = await import('assemblyscript/asc');
  let binary;
  const { error, stderr } = await asc.main(
    [`${FOLDER}/${entry}`, '--outFile', 'kernel.wasm', ...OPTIONS, ...options],
    {
      writeFile: (_, content) => void (binary = content),
    },
  );
  if (error) throw new Error(`the kernel does not compile:\n${stderr}`);
  return Buffer.from(binary).toString('base64');
}

const { version } = createRequire(import.meta.url)('assemblyscript/package.json');
const names = [...fs.readdirSync(FOLDER), '../dp-layout.ts'];
const sources = names.map((name) => fs.readFileSync(`${FOLDER}/${name}`, 'utf8'));
const stamp = `// ${createHash('sha256')
  .update(JSON.stringify([version, OPTIONS, KERNELS, sources]))
  .digest('hex')}\n`;

if (!fs.existsSync(TARGET) || !fs.readFileSync(TARGET, 'utf8').startsWith(stamp)) {
  let content = stamp;
  for (const [name, kernel] of Object.entries(KERNELS))
    content += `export const ${name}: string = '${await compile(kernel)}';\n`;
  fs.writeFileSync(TARGET, content);
}

import fs from 'node:fs';
import { build } from 'esbuild';

const { dependencies } = JSON.parse(fs.readFileSync(new URL('../package.json', import.meta.url), 'utf8'));

/** What yargs takes from its own folder, or loads at great cost, for languages that our help is not in. */
const plainYargs = {
  name: 'plain-yargs',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /^string-width$/ }, ({ path }) => ({ path, namespace: 'plain' }));
    onLoad({ filter: /./, namespace: 'plain' }, () => ({
      contents: 'export default (text) => [...text].length;',
    }));
    onLoad({ filter: /yargs.lib.platform-shims.esm\.mjs$/ }, ({ path }) => ({
      contents: fs.readFileSync(path, 'utf8').replace('../../../locales', '../no-locales'),
    }));
  },
};

/**
 * A few chunks load much faster than a file for each module. So the packages that every run needs are
 * bundled too, and stand in devDependencies; those in `dependencies` are loaded when used.
 * All chunks lie directly in dist, so any module finds the file built from x.thread.ts as ./x.thread.js.
 */
export async function bundle(entryPoints) {
  const { metafile } = await build({
    entryPoints,
    entryNames: '[name]',
    outdir: 'dist',
    bundle: true,
    splitting: true,
    external: Object.keys(dependencies),
    plugins: [plainYargs],
    // For the CommonJS packages among them.
    banner: {
      js: "import { createRequire as _load } from 'node:module'; const require = _load(import.meta.url);",
    },
    platform: 'node',
    format: 'esm',
    target: 'node20.19',
    metafile: true,
    logLevel: 'warning',
  });
  for (const file of Object.keys(metafile.outputs)) restoreConstants(file);
  fs.writeFileSync('dist/LICENSES.txt', licences(Object.keys(metafile.inputs)));
}

/** esbuild makes a `var` of every `const` of a module, which V8 then has to load and check at each use. */
function restoreConstants(file) {
  const modules = fs.readFileSync(file, 'utf8').split(/^(?=\/\/ (?:src|node_modules)\/)/m);
  const restored = modules.map((code) => {
    const source = /^\/\/ (src\/\S+)/.exec(code)?.[1];
    const hasVariables =
      !source || !fs.existsSync(source) || /^(export )?(let|var) /m.test(fs.readFileSync(source, 'utf8'));
    return hasVariables ? code : code.replace(/^var (?!\w+ = \/\* @__PURE__ \*\/ \(\()/gm, 'const ');
  });
  fs.writeFileSync(file, restored.join(''));
}

function licences(inputs) {
  const folders = new Set(
    inputs.flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []),
  );
  const notices = [...folders].sort().map((folder) => {
    const { name, version, license, author } = JSON.parse(fs.readFileSync(`${folder}/package.json`, 'utf8'));
    const file = fs.readdirSync(folder).find((each) => /^licen[cs]e/i.test(each));
    const text = file ? fs.readFileSync(`${folder}/${file}`, 'utf8') : `By ${author?.name ?? author}.\n`;
    return `== ${name} ${version} (${license})\n\n${text}`;
  });
  const fonts = fs.readFileSync('src/generated/font-licences.txt', 'utf8');
  return ['These packages are bundled in this folder.\n', ...notices, fonts].join('\n');
}

import fs from 'node:fs';

/** Gives the blocks of shell commands in a page of the docs, by heading. */
export function guideCommands(name) {
  const sections = fs.readFileSync(new URL(`../docs/${name}`, import.meta.url), 'utf8').split(/^#+ /m);
  return new Map(
    sections.map((section) => [
      section.split('\n')[0],
      [...section.matchAll(/^```sh\n(.*?)^```$/gms)].map(([, code]) => code),
    ]),
  );
}

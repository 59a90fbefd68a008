/** Loads a package on first use. Unlike `import()`, this is synchronous. */
export function load<Package>(name: string): Package {
  return process.getBuiltinModule('node:module').createRequire(import.meta.url)(name);
}

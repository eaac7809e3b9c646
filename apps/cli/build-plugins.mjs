// Keeps out of a command's bundle what its start would have to load in vain.

/** Large packages that only some runs need. Each is bundled apart, and loaded where it is imported. */
const SEPARATE = /^(piscina|yaml|fflate|@e965|write-excel-file|chemical-elements)(\/|$)/;

/** Collects in `entries` the file that each separate package's bundle is to be made from. */
export const separatePackages = (entries) => ({
  name: 'separate-packages',
  setup(plugin) {
    plugin.onResolve({ filter: SEPARATE }, async ({ path, kind, resolveDir, pluginData }) => {
      if (pluginData === 'resolving') return undefined;
      const name = `${path.replace(/\W+/g, '-')}.package.cjs`;
      entries.set(name, (await plugin.resolve(path, { kind, resolveDir, pluginData: 'resolving' })).path);
      return { path: `./${name}`, namespace: 'separate', sideEffects: false };
    });
    // Imported straight from an ES module, a CommonJS bundle would lose its default export.
    plugin.onLoad({ filter: /./, namespace: 'separate' }, ({ path }) => ({
      contents: `export * from '${path}'; export { default } from '${path}';`,
    }));
    plugin.onResolve({ filter: /./, namespace: 'separate' }, ({ path }) => ({ path, external: true }));
  },
});

/**
 * commander needs child processes only for subcommands that are programs, and the library its portable hash only
 * outside Node.
 */
export const withoutUnusedModules = {
  name: 'without-unused-modules',
  setup(plugin) {
    const unused = (path) => ({ path, namespace: 'unused' });
    plugin.onResolve({ filter: /^node:child_process$/ }, ({ path, importer }) =>
      /[\\/]commander[\\/]/.test(importer) ? unused(path) : undefined,
    );
    plugin.onResolve({ filter: /^@noble\/hashes\// }, ({ path }) => unused(path));
    plugin.onLoad({ filter: /./, namespace: 'unused' }, () => ({ contents: 'module.exports = {};' }));
  },
};

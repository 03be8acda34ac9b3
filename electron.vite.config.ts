import { svelte } from '@sveltejs/vite-plugin-svelte';
import { defineConfig } from 'electron-vite';
import { cpSync, existsSync, mkdirSync, symlinkSync } from 'node:fs';
import { join, relative, resolve } from 'node:path';
import { build } from 'vite';

/** BENCH430_OUT chooses another folder, for the build, the command and the tests alike. */
const out = resolve(process.env.BENCH430_OUT || 'out');

if (process.env.BENCH430_OUT && !existsSync(join(out, 'node_modules'))) {
  mkdirSync(out, { recursive: true });
  symlinkSync(resolve('node_modules'), join(out, 'node_modules'), 'junction');
}

/** The C compiler reads its library's sources from beside its own code. */
const copyCLibrary = {
  name: 'copy-c-library',
  writeBundle({ dir }) {
    cpSync('projects/firmware/c/library/libc', join(dir, 'libc'), { recursive: true });
  },
};

/** The other build of jsonc-parser hides its imports from a bundler. */
const mainFields = ['module', 'main'];
/** Other packages are bundled, which starts faster. These two may load native code. */
const external = ['better-sqlite3', 'ws'];

/** Short ASCII is quicker to load. Functions keep their names, for the stack of a fault. */
const minify = { mangle: { toplevel: false }, compress: false, codegen: { asciiOnly: true } };

/** Beside each bundle, the licences of the packages in it. */
const license = { fileName: 'licenses.md' };

/** What many a run does without, by path. The command reads each when it is first used. */
const LAZY = {
  c: /^projects\/firmware\/c\//,
  toolchain: /^projects\/firmware\/(assembler|linker\/(?!section-names)|preprocessor|build)/,
  waves: /^projects\/waves\/|node_modules\/wavefile\//,
  tables: /^instruments\/export\/table|node_modules\/papaparse\//,
  modes: /^instruments\/circuit\/islands\/modes|node_modules\/(ml-|is-any-array)/,
};
const lazyGroups = Object.entries(LAZY).map(([name, pattern]) => ({
  name: `lazy-${name}`,
  test: (id) => pattern.test(relative('.', id).replaceAll('\\', '/')),
}));

/** The command is a bundle of its own, in the form that main/start/load-bundle.js reads. */
const command = {
  configFile: false,
  logLevel: 'warn',
  plugins: [copyCLibrary],
  ssr: { noExternal: true, resolve: { mainFields } },
  build: {
    ssr: 'main/cli/cli.ts',
    outDir: join(out, 'cli'),
    license,
    emptyOutDir: true,
    target: 'node20',
    rolldownOptions: {
      external,
      output: {
        format: 'cjs',
        strict: true,
        dynamicImportInCjs: false,
        entryFileNames: '[name].cjs',
        chunkFileNames: '[name]-[hash].cjs',
        postBanner: '(exports, require, module, __filename, __dirname) => {',
        postFooter: '}',
        minify,
        codeSplitting: {
          includeDependenciesRecursively: false,
          groups: lazyGroups,
        },
      },
    },
  },
};
const buildCommand = { name: 'build-command', closeBundle: () => build(command) };

export default defineConfig({
  main: {
    plugins: [copyCLibrary, buildCommand],
    ssr: { resolve: { mainFields } },
    build: {
      outDir: join(out, 'main'),
      license,
      emptyOutDir: true,
      target: 'node22',
      externalizeDeps: false,
      rolldownOptions: {
        external,
        input: {
          shell: 'main/electron/shell.ts',
          worker: 'main/worker/worker.ts',
          builder: 'main/builder/builder.ts',
        },
        // One flat folder, which main/installation.ts counts on.
        output: { entryFileNames: '[name].mjs', chunkFileNames: '[name]-[hash].mjs', minify },
      },
    },
  },
  preload: {
    build: {
      outDir: join(out, 'preload'),
      emptyOutDir: true,
      rolldownOptions: {
        input: 'main/electron/preload.ts',
        // A sandboxed preload cannot be an ES module.
        output: { format: 'cjs', entryFileNames: 'preload.cjs' },
      },
    },
  },
  renderer: {
    root: 'renderer',
    plugins: [svelte({ configFile: false })],
    build: {
      outDir: join(out, 'renderer'),
      license,
      emptyOutDir: true,
      minify: true,
      chunkSizeWarningLimit: 4000,
      rolldownOptions: {
        input: resolve('renderer/index.html'),
        // Otherwise every icon of the set is compiled, which doubles the time that a build takes.
        experimental: { lazyBarrel: true },
      },
    },
  },
});

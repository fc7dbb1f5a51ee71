import { build, type BuildOptions, type Metafile, type Plugin, transform } from 'esbuild';
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { thirdPartyNotices } from './notices';
import { ROOT } from './project';

/** For each `import *` the bundle would copy the editor's whole API, which slows its loading. */
const REQUIRE_VSCODE: Plugin = {
  name: 'require-vscode',
  setup: (builder) =>
    builder.onLoad({ filter: /\.ts$/ }, ({ path }) => ({
      contents: readFileSync(path, 'utf8').replace(
        "import * as vscode from 'vscode'",
        "const vscode = require('vscode')",
      ),
      loader: 'ts',
    })),
};

/** For the Node host and the web worker host alike. */
export const HOST_BUNDLE: BuildOptions = {
  absWorkingDir: ROOT,
  bundle: true,
  format: 'cjs',
  platform: 'browser',
  mainFields: ['browser', 'module', 'main'],
  target: 'es2023',
  external: ['vscode', 'node:*'],
  // The extension host offers `require` alone.
  supported: { 'dynamic-import': false },
  plugins: [REQUIRE_VSCODE],
  logLevel: 'warning',
};

const LIBRARIES_GLOBAL = 'urlLensLibraries';

/** Leaves the heavy libraries out of a bundle. `expression` gives the exports of dist/libraries.js at run time. */
function librariesFrom(expression: string): Plugin {
  return {
    name: 'libraries',
    setup(builder) {
      builder.onResolve({ filter: /^\.\/libraries\.js$/ }, () => ({ external: true }));
      builder.onLoad({ filter: /libraryModules\.ts$/ }, () => ({ contents: `module.exports = ${expression};` }));
    },
  };
}

/** Each `import()` loads files of its own, so that activation reads little. The host takes only CommonJS. */
async function buildForNode(options: BuildOptions & { metafile: true }): Promise<{ metafile: Metafile }> {
  const plugins = [librariesFrom("require('./libraries.js')"), REQUIRE_VSCODE];
  const whole = { ...HOST_BUNDLE, ...options, entryPoints: { extension: 'src/extension.ts' }, plugins };
  // Source maps would not survive the second pass.
  if (options.sourcemap) return build(whole);
  const modules = await build({
    ...whole,
    format: 'esm',
    splitting: true,
    supported: {},
    write: false,
    chunkNames: 'part-[hash]',
  });
  mkdirSync(join(ROOT, 'dist'), { recursive: true });
  for (const { path, text } of modules.outputFiles) {
    const { code } = await transform(text, { format: 'cjs', supported: HOST_BUNDLE.supported, minify: true });
    writeFileSync(path, code);
  }
  return modules;
}

export async function buildExtension({ debug = false } = {}): Promise<void> {
  rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
  const shared = { outdir: 'dist', minify: !debug, sourcemap: debug, metafile: true, legalComments: 'none' } as const;
  const builds = await Promise.all([
    buildForNode(shared),
    // A web worker's `require` reads no files, so its bundle is whole.
    build({ ...HOST_BUNDLE, ...shared, entryPoints: { web: 'src/extension.ts' } }),
    // In a browser the thread's script is this file behind the libraries' own.
    build({
      ...HOST_BUNDLE,
      ...shared,
      entryPoints: { worker: 'src/worker/main.ts' },
      plugins: [
        librariesFrom(`typeof ${LIBRARIES_GLOBAL} === 'object' ? ${LIBRARIES_GLOBAL} : require('./libraries.js')`),
      ],
      format: 'iife',
    }),
    // A module for the Node host, and a script for the panel's page.
    build({
      ...HOST_BUNDLE,
      ...shared,
      entryPoints: { libraries: 'src/core/libraryModules.ts' },
      format: 'iife',
      globalName: LIBRARIES_GLOBAL,
      footer: { js: `if (typeof module === 'object') module.exports = ${LIBRARIES_GLOBAL};` },
    }),
    build({
      ...HOST_BUNDLE,
      ...shared,
      entryPoints: { panel: 'src/webview/main.tsx' },
      format: 'iife',
      external: [],
      plugins: [librariesFrom(LIBRARIES_GLOBAL)],
      jsx: 'automatic',
      jsxImportSource: 'preact',
      loader: { '.svg': 'text', '.ttf': 'file' },
    }),
  ]);
  const inputs = builds.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  writeFileSync(join(ROOT, 'dist/THIRD-PARTY-NOTICES.txt'), thirdPartyNotices(inputs));
}

/** Bundles every test/integration/*.test.ts with mocha, for an extension host to run. Returns the bundle's path. */
export async function buildIntegrationSuite({ web = false, grep = '' } = {}): Promise<string> {
  const folder = join(ROOT, 'test/integration');
  const imports = readdirSync(folder)
    .filter((name) => name.endsWith('.test.ts'))
    .map((name) => `require(${JSON.stringify(`./${name}`)});`);
  const contents = `exports.run = () => require('./support/runner').runSuite(${JSON.stringify(grep)}, () => {${imports.join('')}});`;
  const outfile = join(ROOT, 'out', web ? 'integration.web.js' : 'integration.js');
  await build({
    ...HOST_BUNDLE,
    stdin: { contents, resolveDir: folder },
    outfile,
    ...(web && {
      external: ['vscode'],
      alias: { 'node:assert/strict': './test/integration/support/webAssert.cjs' },
      banner: { js: 'var process = { env: {}, emitWarning() {} };' },
    }),
  });
  return outfile;
}

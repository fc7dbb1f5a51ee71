import { build, type BuildOptions } from 'esbuild';
import { readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { thirdPartyNotices } from './notices';
import { ROOT } from './project';

/** One bundle serves the Node host and the web worker host. */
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
  logLevel: 'warning',
};

export async function buildExtension({ debug = false } = {}): Promise<void> {
  rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
  const shared = { outdir: 'dist', minify: !debug, sourcemap: debug, metafile: true, legalComments: 'none' } as const;
  const builds = await Promise.all([
    build({ ...HOST_BUNDLE, ...shared, entryPoints: { extension: 'src/extension.ts' } }),
    build({
      ...HOST_BUNDLE,
      ...shared,
      entryPoints: { panel: 'src/webview/main.tsx' },
      format: 'iife',
      external: [],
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

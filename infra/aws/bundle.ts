import { copyFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { buildSync } from 'esbuild';
import { packageRoot } from '../local/package-paths.ts';

/** For each bundle, the files of functions/entries that go into it beside its own. */
const WORKERS = {
  'live-api': [],
  'planning-api': [],
  'map-api': [],
  start: [],
  step: ['progress.worker'],
  upkeep: [],
  courier: [],
  'first-key': [],
};

export type Entry = keyof typeof WORKERS;
export type Bundles = Record<Entry, string>;

/** Some bundled packages are CommonJS, and call `require` for Node's own modules. */
const REQUIRE_SHIM =
  "import{createRequire as bundleRequire}from'node:module';const require=bundleRequire(import.meta.url);";

function bundle(entry: Entry, outdir: string): string {
  const root = packageRoot();
  rmSync(outdir, { recursive: true, force: true });
  const { metafile } = buildSync({
    absWorkingDir: root,
    entryPoints: [entry, ...WORKERS[entry]].map((name) => `functions/entries/${name}.ts`),
    outdir,
    outExtension: { '.js': '.mjs' },
    bundle: true,
    splitting: true,
    format: 'esm',
    platform: 'node',
    target: 'node24',
    mainFields: ['module', 'main'],
    alias: { 'node:http': './infra/aws/node-http.cjs' },
    // Names stay, so that a stack trace in the log can be read.
    minifySyntax: true,
    minifyWhitespace: true,
    lineLimit: 200,
    legalComments: 'external',
    banner: { js: REQUIRE_SHIM },
    metafile: true,
    logLevel: 'error',
  });
  const inputs = Object.values(metafile.outputs).flatMap((output) => Object.keys(output.inputs));
  // Minifying drops the comments that say where each part came from.
  writeFileSync(join(outdir, 'sources.txt'), `${inputs.sort().join('\n')}\n`);
  const solver = inputs.find((path) => path.endsWith('/highs.mjs'));
  if (solver) copyFileSync(join(root, solver, '../highs.wasm'), join(outdir, 'highs.wasm'));
  return outdir;
}

/** A folder for each entry. The SDK is bundled too, so that what runs is what was tested. */
export function bundleFunctions(folder: string): Bundles {
  const entries = Object.keys(WORKERS) as Entry[];
  return Object.fromEntries(entries.map((entry) => [entry, bundle(entry, join(folder, entry))])) as Bundles;
}

import { existsSync, globSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { type BuildOptions, build, type Metafile } from 'esbuild';
import { commandOutlines } from '../cli/program.ts';
import manifest from '../package.json' with { type: 'json' };

const SHARED_OPTIONS: BuildOptions = { bundle: true, format: 'esm', platform: 'node', logLevel: 'warning' };

/** Some bundled packages are CommonJS, and call `require` for Node's own modules. */
const REQUIRE_SHIM =
  "import { createRequire as createBundleRequire } from 'node:module'; const require = createBundleRequire(import.meta.url);";

/** Packages that only the site bundles; the others are found from the bundle itself. */
const SITE_PACKAGES = ['maplibre-gl', 'preact', '@observablehq/plot', 'd3'];

function licenceNotices({ inputs }: Metafile): string {
  const bundled = Object.keys(inputs).flatMap((path) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(path)?.[0] ?? []);
  const byText = new Map<string, string[]>();
  for (const folder of [...new Set([...bundled, ...SITE_PACKAGES.map((name) => `node_modules/${name}`)])].sort()) {
    if (!existsSync(join(folder, 'package.json'))) continue;
    const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    const files = readdirSync(folder).filter((file) => /^(licen[sc]e|notice)/i.test(file));
    const text = files.map((file) => readFileSync(join(folder, file), 'utf8').trim()).join('\n\n') || String(license);
    byText.set(text, [...(byText.get(text) ?? []), `${name} ${version}`]);
  }
  return [...byText].map(([text, packages]) => `${packages.join('\n')}\n\n${text}\n`).join(`\n${'='.repeat(80)}\n\n`);
}

/** The command line, its workers and the library, as chunks in one flat folder. */
export async function bundle(outdir: string): Promise<void> {
  const workers = globSync('{cli,infra/local}/**/*.worker.ts').map((path) => [basename(path, '.ts'), path]);
  const { metafile } = await build({
    ...SHARED_OPTIONS,
    entryPoints: { main: 'cli/main.ts', index: 'library/index.ts', ...Object.fromEntries(workers) },
    outdir,
    splitting: true,
    target: 'node20',
    mainFields: ['module', 'main'],
    // zod is installed for its types. Bundled, it is one file and not a hundred, without the languages that it brings.
    external: Object.keys(manifest.dependencies).filter((name) => name !== 'zod'),
    define: { BUILT_OUTLINES: JSON.stringify(await commandOutlines()) },
    banner: { js: REQUIRE_SHIM },
    metafile: true,
  });
  await build({ ...SHARED_OPTIONS, entryPoints: ['cli/runcard.ts'], outdir, target: 'node12.20' });
  writeFileSync(join(outdir, 'THIRD-PARTY-NOTICES.txt'), licenceNotices(metafile));
}

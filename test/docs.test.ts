import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, globSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { delimiter, dirname, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { exampleCity } from '../examples/city/example-city.ts';
import { packageRoot } from '../infra/local/package-paths.ts';
import { CLI, folderWith, runcard } from './support/cli.ts';

const root = packageRoot();
const pages = globSync(['*.md', 'docs/**/*.md'], { cwd: root }).sort();
const textOf = (page: string) => readFileSync(join(root, page), 'utf8');
const blocksOf = (page: string) =>
  [...textOf(page).matchAll(/^```(\w+)\n(.*?)^```/gms)].map(([, language, code]) => ({ language, code }));
const city = exampleCity();

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return String(port);
}

/** In a folder with the example as `my-city`, the command on the path and the package installed. */
async function runExample(language: string, code: string) {
  const cwd = dirname(folderWith(city, 'my-city'));
  const bin = join(cwd, 'node_modules/.bin');
  mkdirSync(bin, { recursive: true });
  symlinkSync(root, join(cwd, 'node_modules/runcard'));
  writeFileSync(join(bin, 'runcard'), `#!/bin/sh\nexec "${process.execPath}" "${CLI}" "$@"\n`, { mode: 0o755 });
  const script = `trap 'for job in $(jobs -p); do kill $job; done; wait' EXIT\n${code.replaceAll('8080', await freePort())}`;
  const [command, ...args] =
    language === 'sh' ? ['bash', '-ec', script] : [process.execPath, '--input-type=module', '-e', code];
  const env = { ...process.env, PATH: `${bin}${delimiter}${process.env.PATH}`, no_proxy: '127.0.0.1' };
  const child = spawn(command, args, { cwd, env, stdio: ['ignore', 'ignore', 'pipe'], timeout: 100_000 });
  const [errors, [exitCode]] = await Promise.all([child.stderr.toArray(), once(child, 'close')]);
  expect(exitCode, errors.join('')).toBe(0);
}

const anchorsOf = (page: string) =>
  [...textOf(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

describe.each(pages)('%s', (page) => {
  it('links only to files and headings that exist', () => {
    const broken = [...textOf(page).matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(([, path, anchor]) => {
      const target = path ? join(dirname(page), path) : page;
      return !existsSync(join(root, target)) || (anchor && !anchorsOf(target).includes(anchor));
    });
    expect(broken.map(([link]) => link)).toEqual([]);
  });

  for (const { language, code } of blocksOf(page).filter((block) => /^(#|\/\/) runs\n/.test(block.code))) {
    it(`runs: ${code.split('\n')[1]}`, () => runExample(language, code));
  }
});

it('names every command, and only flags that its commands have', async () => {
  const commands = [...(await runcard(['--help'])).stdout.matchAll(/^ {2}([a-z][\w-]*) /gm)].map(([, name]) => name);
  expect(commands.filter((name) => name !== 'help' && !textOf('docs/commands.md').includes(`\`${name}`))).toEqual([]);

  const uses = pages.flatMap((page) => [
    ...textOf(page).matchAll(/runcard ([a-z-]+(?: create| list| revoke)?)( [^`\n]*)/g),
  ]);
  const flagsOf = Map.groupBy(
    uses.filter(([, command]) => commands.includes(command.split(' ')[0])),
    ([, command]) => command,
  );
  for (const [command, lines] of flagsOf) {
    const { stdout } = await runcard([...command.split(' '), '--help']);
    const flags = lines.flatMap(([, , rest]) => rest.match(/--[a-z-]+/g) ?? []);
    expect(
      flags.filter((flag) => !stdout.includes(`${flag} `)),
      command,
    ).toEqual([]);
  }
});

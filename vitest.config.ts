import { defineConfig } from 'vitest/config';

const settings = {
  testTimeout: 120_000,
  hookTimeout: 180_000,
  // Node runs the source itself, as it does outside the tests. That is faster than through Vite.
  experimental: { viteModuleRunner: false, nodeLoader: false },
  env: {
    AWS_EC2_METADATA_DISABLED: 'true',
    AWS_REGION: 'eu-central-1',
    AWS_ACCESS_KEY_ID: 'test',
    AWS_SECRET_ACCESS_KEY: 'test',
    ASTRO_TELEMETRY_DISABLED: '1',
    CDK_DISABLE_CLI_TELEMETRY: 'true',
  },
};

/** The domain and the handlers, which need no build and no browser. */
const FAST = ['test/{shared,functions,examples}/**/*.test.ts', 'test/{languages,library}.test.ts'];
/** These start the built command as a process of its own, to kill it or to race it. */
const SPAWNING = 'test/functions/**/*.process.test.ts';

export default defineConfig({
  test: {
    // One more than two cores can run, since browser tests also wait for real timers.
    maxWorkers: 3,
    globalSetup: 'test/support/scratch.ts',
    projects: [
      { test: { ...settings, name: 'fast', include: FAST, exclude: [SPAWNING], isolate: false } },
      {
        test: {
          ...settings,
          name: 'built',
          isolate: false,
          // A browser test is a whole shift's work, on a map that is drawn without a graphics card.
          testTimeout: 300_000,
          globalSetup: 'test/support/browser-path.ts',
          include: ['test/{cli,infra,web}/**/*.test.ts', 'test/{docs,layers,released}.test.ts', SPAWNING],
        },
      },
      { test: { ...settings, name: 'package', include: ['test/package/**/*.test.ts'] } },
      { test: { ...settings, name: 'real', include: ['test/real/**/*.test.ts'], testTimeout: 600_000 } },
    ],
  },
});

import { defaultExclude, defineConfig } from 'vitest/config'

/** `npm run test:quick` runs all but these, so a new test joins it unless it is named here. */
const SLOW = [
  // They need a browser, packing or killed processes.
  'test/e2e/**',
  'test/packaging/**',
  '**/crash.test.ts',
  // They start the built command line dozens of times.
  '**/cli.test.ts',
  '**/reports.test.ts',
  'test/main/hosts/computed.test.ts',
  'test/released/{command-line,json}.test.ts',
  // They make whole reports, or break project files on disk.
  'test/released/project.test.ts',
  '**/trouble.test.ts',
  '**/failing-disk.test.ts',
  'test/main/hosts/installed.test.ts',
  // They fit many simulated seasons.
  'test/shared/estimators/{properties,robust,limits,open,managed}.test.ts',
  'test/shared/assessment/{account,verdict,what-matters}.test.ts',
]

export default defineConfig(({ mode }) => ({
  test: {
    include: ['test/**/*.test.ts'],
    globalSetup: 'test/support/set-up.ts',
    provide: { needsBrowser: mode !== 'quick' },
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
    expect: { requireAssertions: true, poll: { timeout: 30_000 } },
    // Without isolation each worker loads the sources once, rather than once for each file.
    ...(mode === 'quick' && {
      exclude: [...defaultExclude, ...SLOW],
      pool: 'threads',
      isolate: false,
      fsModuleCache: true,
    }),
  },
}))

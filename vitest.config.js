import { defaultExclude, defineConfig } from 'vitest/config'

/** `npm run test:long` runs these, and `npm test` all the others. */
const LONG = [
  // They tour every screen.
  'test/e2e/{accessibility,layout,exports}.test.ts',
  // They pack the app, or build it again and again.
  'test/packaging/*.test.ts',
  'test/e2e/dev.test.ts',
  // They fit many simulated seasons.
  'test/shared/models/estimators/{properties,robust,limits,open,managed}.test.ts',
  'test/shared/models/assessment/{account,verdict,what-matters}.test.ts',
  // It makes every kind of report in every format.
  'test/main/exporters/reports.test.ts',
  // They kill the store, or fail its disk, at hundreds of moments.
  'test/main/store/{crash,failing-disk}.test.ts',
]

/** `npm run test:quick` leaves out these too, so a new test joins it unless it is named here. */
const SLOW = [
  // They open a window.
  'test/e2e/**',
  // They start the built command line dozens of times.
  '**/cli.test.ts',
  'test/main/hosts/computed.test.ts',
  'test/released/{command-line,json}.test.ts',
  // They make whole reports, or break project files on disk.
  'test/released/project.test.ts',
  '**/trouble.test.ts',
  'test/main/hosts/installed.test.ts',
]

export default defineConfig(({ mode }) => ({
  test: {
    include: mode === 'long' ? LONG : ['test/**/*.test.ts'],
    exclude: [...defaultExclude, ...(mode === 'long' ? [] : LONG), ...(mode === 'quick' ? SLOW : [])],
    globalSetup: 'test/support/set-up.ts',
    provide: { opensWindows: mode !== 'quick' },
    testTimeout: 120_000,
    hookTimeout: 120_000,
    maxWorkers: 2,
    expect: { requireAssertions: true, poll: { timeout: 30_000 } },
    // Without isolation each worker loads the sources once, rather than once for each file.
    ...(mode === 'quick' && {
      pool: 'threads',
      isolate: false,
      fsModuleCache: true,
    }),
  },
}))

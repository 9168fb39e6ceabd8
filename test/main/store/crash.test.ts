import { expect, test } from 'vitest'
import { killRepeatedly } from '../../support/kills'

test(
  'killed at 200 random moments, a project opens, is sound and holds every acknowledged change',
  { timeout: 900_000 },
  async () => {
    // Kills that all fell between writes would prove nothing.
    expect(await killRepeatedly(200, 1)).toBeGreaterThan(10)
  },
)

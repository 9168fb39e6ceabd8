// Each file here, all of them made up, stands beside the reading that it should get. `npm run test:quick -- corpus -u`
// writes the reading of a new file: read it before you commit it.
import { globSync, readFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { readingText } from './reading-text'

test.each(globSync('*/*.{csv,xlsx}', { cwd: import.meta.dirname }).sort())('%s', async (name) => {
  const text = await readingText(readFileSync(`${import.meta.dirname}/${name}`))
  await expect(text).toMatchFileSnapshot(name.replace(/\w+$/, 'txt'))
})

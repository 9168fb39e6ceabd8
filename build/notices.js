import { existsSync, readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'

/** The licences of every package that is bundled into Fishdown or installed with it. */
export function notices(bundledFiles) {
  const bundled = bundledFiles.flatMap(
    (file) => /node_modules\/(?:.*\/node_modules\/)?(?:@[^/]+\/)?[^/]+/.exec(file.replaceAll('\\', '/'))?.[0] ?? [],
  )
  const locked = existsSync('package-lock.json') ? JSON.parse(readFileSync('package-lock.json', 'utf8')).packages : {}
  const installed = Object.keys(locked).filter((folder) => folder && !locked[folder].dev && !locked[folder].optional)
  const entries = [...new Set([...bundled, ...installed])]
    .filter((folder) => existsSync(join(folder, 'package.json')))
    .sort()
    .map((folder) => {
      const { name, version, license } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'))
      const texts = readdirSync(folder, { withFileTypes: true })
        .filter((file) => file.isFile() && /^(licen[cs]e|notice|copying)/i.test(file.name))
        .map((file) => readFileSync(join(folder, file.name), 'utf8').trim())
      return [`${name} ${version}${typeof license === 'string' ? ` (${license})` : ''}`, ...texts].join('\n\n')
    })
  return `${[readFileSync('LICENSE', 'utf8').trim(), ...entries].join(`\n\n${'-'.repeat(72)}\n\n`)}\n`
}

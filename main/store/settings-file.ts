import { mkdirSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import { appSettingsSchema, type AppSettings } from '#shared/api/commands/settings'
import { writeWhole } from './disk'

/** The app's own settings. They are a convenience, so a failure to read or write them never stops the work. */
export class SettingsFile {
  values: AppSettings

  private readonly path: string

  constructor(folder: string) {
    this.path = join(folder, 'settings.json')
    try {
      this.values = appSettingsSchema.parse(JSON.parse(readFileSync(this.path, 'utf8')))
    } catch {
      this.values = appSettingsSchema.parse({})
    }
  }

  update(change: Partial<AppSettings>): void {
    this.values = { ...this.values, ...change }
    try {
      mkdirSync(dirname(this.path), { recursive: true })
      writeWhole(this.path, JSON.stringify(this.values, null, 2))
    } catch (error) {
      console.error(error)
    }
  }
}

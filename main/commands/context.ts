import type { Checked, CommandName, Reply, Returned } from '#shared/api/commands/commands'
import type { Example } from '#shared/project/examples/examples'
import type { Recipe } from '#shared/reading/recipe/recipe'
import type { Imported } from '#shared/reading/shaping/import-types'
import type { Project } from '../store/project'
import type { Platform, Workspace } from '../store/workspace'
import type { Workers } from '../work/workers'

export interface PendingImport {
  name: string
  bytes: Uint8Array
  example?: Example
  imported?: Imported
  /** The reading that was proposed for it. */
  recipe?: Recipe
}

export interface Context {
  workspace: Workspace
  workers: Workers
  /** The file in the preview, and the project that items are being copied from. */
  pending: { file?: PendingImport; project?: Project }
  /** A second command table, on folders of its own. */
  another: (platform: Platform) => { invoke: (request: unknown) => Promise<Reply>; close: () => void }
}

/** The handlers of the commands whose names start in one of these ways. */
export type Handlers<Prefix extends string> = {
  [Name in Extract<CommandName, `${Prefix}.${string}`>]: (
    args: Checked<Name>,
    context: Context,
    job?: string,
  ) => Returned<Name> | Promise<Returned<Name>>
}

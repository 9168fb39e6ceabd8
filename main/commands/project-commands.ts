import type { AppState } from '#shared/api/commands/commands'
import { closureOf } from '#shared/project/items'
import { fold } from '#shared/table/table'
import { Refusal } from '#shared/words/message'
import { copyItems } from '../store/copy-items'
import { projectName } from '../store/file-names'
import { Project } from '../store/project'
import { readProject, serialize } from '../store/project-file'
import type { Workspace } from '../store/workspace'
import type { Context, Handlers } from './context'

/** A handler that changes something, and answers with the app's state. */
export const changing =
  <Args>(change: (args: Args, workspace: Workspace) => void) =>
  (args: Args, { workspace }: Context): AppState => {
    change(args, workspace)
    return workspace.state()
  }

const checked = (bytes: Uint8Array, file: string): Project => new Project(readProject(bytes, file)).verify(file)

/** Backups are those of the project that would not open, or else of the open one. */
const backedUp = (workspace: Workspace): string => workspace.failure?.path ?? workspace.current.path

export const projectHandlers: Omit<Handlers<'app' | 'job' | 'project'>, 'app.selfCheck'> = {
  'app.state': (_, { workspace }) => workspace.state(),
  'app.settings': changing(({ settings }, workspace) => workspace.settings.update(settings)),
  'job.progress': ({ job }, { workers }) => workers.progress(job),
  'job.cancel': ({ job }, { workers }) => (workers.cancel(job), null),

  'project.new': changing(({ name }, workspace) => workspace.create(name)),
  'project.open': changing(({ path, takeOver }, workspace) => {
    if (path !== workspace.failure?.path && !workspace.known().includes(path))
      throw new Refusal('file.gone', { file: projectName(path) })
    workspace.open(path, takeOver)
  }),
  'project.forget': changing(({ path }, { settings }) =>
    settings.update({
      hidden: [...settings.values.hidden, path],
      recent: settings.values.recent.filter((other) => other !== path),
    }),
  ),
  'project.noticed': changing((_, { settings }) => settings.update({ rescued: null })),
  async 'project.choose'(_, { workspace }) {
    const path = await workspace.platform.chooseProject?.()
    if (path) workspace.open(path)
    return workspace.state()
  },
  'project.receive': changing(({ name, bytes }, workspace) =>
    workspace.create(projectName(name), checked(bytes, name).contents),
  ),
  'project.close': changing((_, workspace) => workspace.close()),
  'project.rename': changing(({ name }, workspace) => workspace.rename(name)),
  'project.copy': (_, { workspace }) => ({
    fileName: `${projectName(workspace.current.path)}.fishdown`,
    bytes: new Uint8Array(serialize(workspace.project.contents)),
    warnings: [],
  }),
  'project.moveOn': changing((_, workspace) => workspace.moveOn()),
  'project.backups': (_, { workspace }) => workspace.backups.list(backedUp(workspace)),
  'project.restore': changing(({ backup }, workspace) => {
    const path = backedUp(workspace)
    workspace.create(projectName(path), checked(workspace.backups.read(path, backup), backup).contents)
  }),
  'project.inspect'({ name, bytes }, { workspace, pending }) {
    pending.project = checked(bytes, name)
    const own = workspace.project.items
    return pending.project.items.map(({ id, kind, name: itemName }) => ({
      id,
      kind,
      name: itemName,
      clash: own.some((item) => item.kind === kind && fold(item.name) === fold(itemName)),
    }))
  },
  'project.copyIn'({ ids }, { workspace, pending }) {
    const items = closureOf(pending.project?.items ?? [], ids, 'needs')
    if (!pending.project || items.length === 0) throw new Refusal('project.noItem')
    const id = copyItems(pending.project, items, workspace.project)
    return { ...workspace.state(), id }
  },
}

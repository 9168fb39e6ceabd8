import { COMMANDS, type CommandName, type Reply, type Request } from '#shared/api/commands/commands'
import { message, Refusal } from '#shared/words/message'
import { Workspace, type Platform } from '../store/workspace'
import { Workers } from '../work/workers'
import { analysisHandlers } from './analysis-commands'
import type { Context, Handlers } from './context'
import { importHandlers } from './import-commands'
import { itemHandlers } from './item-commands'
import { mergeHandlers } from './merge-commands'
import { projectHandlers } from './project-commands'
import { selfCheck } from './self-check'
import { tableHandlers } from './table-commands'

const HANDLERS: Handlers<string> = {
  ...projectHandlers,
  ...itemHandlers,
  ...importHandlers,
  ...mergeHandlers,
  ...tableHandlers,
  ...analysisHandlers,
  'app.selfCheck': (_, context) => selfCheck(context),
}

/** Turns the outcome of some work into a reply. It never throws. */
export async function replyOf(work: () => unknown): Promise<Reply> {
  try {
    return { ok: true, value: await work() }
  } catch (error) {
    if (error instanceof Refusal) return { ok: false, reason: error.reason }
    console.error(error)
    return { ok: false, reason: message('app.bug', { detail: String(error).split('\n')[0] }) }
  }
}

export interface CommandTable {
  workspace: Workspace
  /** Checks a request and carries it out. It never throws: every failure is a reply with a reason. */
  invoke: (request: unknown) => Promise<Reply>
  close: () => void
}

/** With no project to fit, the first worker waits this many milliseconds, until the Start screen is drawn. */
const AFTER_LAUNCH = 300

export function commandTable(platform: Platform, workerScript: string): CommandTable {
  const context: Context = {
    workspace: new Workspace(platform),
    workers: new Workers(workerScript),
    pending: {},
    another: (folders) => commandTable(folders, workerScript),
  }
  async function answer(request: unknown): Promise<Reply> {
    const { name, args, job, project } = (request ?? {}) as Partial<Request>
    if (typeof name !== 'string' || !Object.hasOwn(COMMANDS, name))
      return { ok: false, reason: message('input.badValue', { name: String(name) }) }
    const checked = COMMANDS[name as CommandName].args.safeParse(args)
    if (!checked.success)
      return { ok: false, reason: message('input.badValue', { name: checked.error.issues[0].path.join('.') }) }
    if (project !== undefined && project !== context.workspace.path)
      return { ok: false, reason: message('project.notThis') }
    return replyOf(() => HANDLERS[name as CommandName](checked.data as never, context, job))
  }
  return {
    workspace: context.workspace,
    async invoke(request) {
      const reply = await answer(request)
      const { name, followers } = (request ?? {}) as Partial<Request>
      if (name === 'app.state')
        setTimeout(() => context.workers.warmUp(), context.workspace.path ? 0 : AFTER_LAUNCH).unref()
      return reply.ok && Array.isArray(followers)
        ? { ...reply, followers: await Promise.all(followers.map(answer)) }
        : reply
    },
    close() {
      context.workers.close()
      context.workspace.release()
    },
  }
}

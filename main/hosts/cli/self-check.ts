import { fileURLToPath } from 'node:url'
import type { CheckedStep } from '#shared/api/commands/commands'
import { Refusal } from '#shared/words/message'
import type { Translator } from '#shared/words/translator'
import { commandTable } from '../../commands/command-table'
import { checkText, hasPassed } from '../../commands/self-check'
import { folders } from '../folders'
import type { Given } from './parse-flags'

export async function selfCheckCommand(_: Given, t: Translator): Promise<string> {
  const commands = commandTable(folders(), fileURLToPath(new URL('worker.mjs', import.meta.url)))
  const reply = await commands.invoke({ name: 'app.selfCheck', args: {} })
  commands.close()
  if (!reply.ok) throw new Refusal(reply.reason.key, reply.reason.params)
  const steps = reply.value as CheckedStep[]
  if (!hasPassed(steps)) process.exitCode = 1
  return checkText(t, steps)
}

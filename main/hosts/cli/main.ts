import { Refusal, type MessageKey } from '#shared/words/message'
import { translator, type Translator } from '#shared/words/translator'
import { VERSION } from '../../version'
import type { Flag } from './flag'
import {
  ADVICE_FLAGS,
  ANALYSIS_FLAGS,
  FILE_FLAGS,
  FORMAT_FLAG,
  GROUP_FLAG,
  LANGUAGE_FLAG,
  OPEN_FLAGS,
  REPORT_FLAGS,
  SAVE_FLAG,
  SIMULATE_FLAGS,
  SOURCE_FLAGS,
  STRESS_FLAG,
  TEXT_FORMAT_FLAG,
  WORKSHEET_FLAGS,
} from './flags'
import { parseFlags, type Given } from './parse-flags'
import { harmless, type Output } from './terminal'

interface Command {
  usage: string
  help: MessageKey
  flags: Flag[]
  /** Each command's code is loaded only when it is run. */
  load: () => Promise<(given: Given, t: Translator) => Output | Promise<Output>>
}

const READING = [...SOURCE_FLAGS, ...ANALYSIS_FLAGS, ...FILE_FLAGS]
const OPEN: Command = {
  usage: '[PROJECT.fishdown]',
  help: 'help.open',
  flags: OPEN_FLAGS,
  load: async () => (await import('./open-app')).openApp,
}

const COMMANDS: Record<string, Command> = {
  read: {
    usage: 'read FILE',
    help: 'help.read',
    flags: [SAVE_FLAG, ...READING, TEXT_FORMAT_FLAG],
    load: async () => (await import('./read')).read,
  },
  fit: {
    usage: 'fit FILE',
    help: 'help.fit',
    flags: [...READING, STRESS_FLAG, FORMAT_FLAG],
    load: async () => (await import('./fit')).fit,
  },
  report: {
    usage: 'report FILE --out F',
    help: 'help.reportCommand',
    flags: [
      ...REPORT_FLAGS,
      GROUP_FLAG,
      ...READING.filter(({ name }) => name !== 'area'),
      ...ADVICE_FLAGS,
      STRESS_FLAG,
      FORMAT_FLAG,
    ],
    load: async () => (await import('./report')).report,
  },
  advise: {
    usage: 'advise FILE',
    help: 'help.advise',
    flags: [...ADVICE_FLAGS, GROUP_FLAG, ...READING, TEXT_FORMAT_FLAG],
    load: async () => (await import('./advise')).advise,
  },
  calculate: {
    usage: 'calculate [FILE]',
    help: 'help.calculate',
    flags: [
      ...WORKSHEET_FLAGS,
      ...READING,
      ...ADVICE_FLAGS.filter(({ name }) => name === 'animal-weight'),
      TEXT_FORMAT_FLAG,
    ],
    load: async () => (await import('./advise')).calculate,
  },
  simulate: {
    usage: 'simulate SCENARIO',
    help: 'help.simulate',
    flags: [...SIMULATE_FLAGS, FORMAT_FLAG],
    load: async () => (await import('./simulate')).simulate,
  },
  'self-check': {
    usage: 'self-check',
    help: 'help.selfCheck',
    flags: [],
    load: async () => (await import('./self-check')).selfCheckCommand,
  },
  example: {
    usage: 'example NAME',
    help: 'help.example',
    flags: [],
    load: async () => (await import('./simulate')).example,
  },
}

async function helpText(t: Translator, command: Command): Promise<string> {
  const [{ ESTIMATORS }, { SCENARIO_IDS }] = await Promise.all([
    import('#shared/models/estimators/registry'),
    import('#shared/models/simulation/scenarios'),
  ])
  const row = (left: string, right: string): string => `  ${left.padEnd(36)}  ${right}`
  const usages = (command === OPEN ? [OPEN, ...Object.values(COMMANDS)] : [command]).map(({ usage, help }) =>
    row(`fishdown ${usage}`, t(help)),
  )
  const flags = [...command.flags, LANGUAGE_FLAG].map(({ name, value, help }) =>
    row(`--${name} ${value}`, t.pick(help)),
  )
  const methods = command.flags.some(({ name }) => name === 'method')
    ? ESTIMATORS.map(({ id, use }) => row(id, t(use)))
    : []
  const scenarios = command === COMMANDS.simulate ? SCENARIO_IDS.map((id) => row(id, t(`scenario.${id}`))) : []
  return `${[[t('app.tagline')], usages, flags, methods, scenarios, [t('help.more')]]
    .filter((lines) => lines.length > 0)
    .map((lines) => lines.join('\n'))
    .join('\n\n')}\n`
}

async function run(args: string[], t: Translator): Promise<Output> {
  const named = Object.hasOwn(COMMANDS, args[0] ?? '')
  const command = named ? COMMANDS[args[0]] : OPEN
  if (args.includes('--help') || args.includes('-h') || args[0] === 'help') return helpText(t, command)
  if (args[0] === '--version') return `${VERSION}\n`
  const given = parseFlags(named ? args.slice(1) : args, [...command.flags, LANGUAGE_FLAG])
  if (given.cli.format === 'csv' && command.flags.includes(TEXT_FORMAT_FLAG))
    throw new Refusal('usage.badValue', { flag: 'format', value: 'csv', expected: TEXT_FORMAT_FLAG.value })
  return (await command.load())(given, t)
}

const args = process.argv.slice(2)
const t = translator(/--lang[= ]fr\b/.test(args.join(' ')) ? 'fr' : 'en')
function print(output: Output): void {
  for (const piece of typeof output === 'string' ? [output] : output) process.stdout.write(piece)
}

function refuse(error: unknown): void {
  if (!(error instanceof Refusal)) throw error
  process.stderr.write(`${harmless(t.say(error.reason))}\n`)
  process.exitCode = 2
}

// A reader such as `head` may close the pipe early, which is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) => process.exit(error.code === 'EPIPE' ? 0 : 1))
run(args, t).then(print).catch(refuse)

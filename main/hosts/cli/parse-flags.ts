import { parseArgs } from 'node:util'
import * as z from 'zod'
import { toTwelveDigits } from '#shared/maths/summaries'
import { optionsSchema } from '#shared/models/fitting/options'
import { LANGUAGES, message, Refusal } from '#shared/words/message'
import type { Flag } from './flag'

const optionalText = z.string().optional()
const on = z.boolean().default(false)

const cliSchema = z.object({
  language: z.enum(LANGUAGES).optional(),
  format: z.enum(['table', 'json', 'csv']).default('table'),
  methods: z.array(z.string()).optional(),
  exclude: z.array(z.string()).default([]),
  reason: z.string().default(''),
  roles: z.array(z.string()).default([]),
  reading: optionalText,
  save: optionalText,
  compute: z.array(z.string()).default([]),
  keep: z.array(z.string()).default([]),
  drop: z.array(z.string()).default([]),
  removalsFile: optionalText,
  meanWeightFile: optionalText,
  classes: optionalText,
  speciesClasses: z.array(z.string()).default([]),
  visitsFile: optionalText,
  countsFile: optionalText,
  recipe: optionalText,
  analysis: optionalText,
  group: optionalText,
  out: optionalText,
  report: optionalText,
  logo: optionalText,
  rates: z.array(z.number().min(0)).default([]),
  times: z.array(z.number()).optional(),
  seed: optionsSchema.shape.seed,
  replicates: z.number().int().min(10).max(100_000).optional(),
  stress: on,
  auto: on,
  findPulses: on,
  browser: on,
  noWindow: on,
})

type Tree = { [key: string]: unknown }

export interface Given {
  words: string[]
  cli: z.infer<typeof cliSchema>
  /** The values that were given for one area. */
  ofAreas: { flag: Flag; area: string; text: string; value: unknown }[]
  /** What the flags set under one heading, such as `recipe`, before any defaults. */
  part: (name: string) => Tree
  /** Checks a part, laid over earlier settings, and refuses a bad value by the name of its flag. */
  check: <Schema extends z.ZodType>(name: string, schema: Schema, base?: object) => z.output<Schema>
}

/**
 * PowerShell hands over `a,b` as `a b`. The commas are put back where no item can hold a space: methods, numbers and
 * dates. Names of columns are parted later, once the table is known.
 */
function withCommas({ name, value, perArea }: Flag, text: string): string {
  const isList = name === 'method' || (value.includes(',') && /^([^=]+=)?[\d.W+-]+( ([\d.W+-]+|none))+$/.test(text))
  if (text.includes(',')) return text
  if (perArea) return text.replace(/(?<==[\d.%]+) (?=.*=)/g, ',')
  return isList ? text.replace(/ (?!.*=)/g, ',') : text
}

function read({ reading, name, value }: Flag, text: string): unknown {
  const number = (word: string): number => {
    if (word.trim() === '' || !Number.isFinite(Number(word)))
      throw new Refusal('usage.badValue', { flag: name, value: text, expected: value })
    return Number(word)
  }
  const words = text
    .split(',')
    .map((word) => word.trim())
    .filter(Boolean)
  if (reading === 'list' || reading === 'numbers') return reading === 'list' ? words : words.map(number)
  if (name === 'level' && (text.includes('%') || Number(text) > 1))
    throw new Refusal('usage.badValue', {
      flag: name,
      value: text,
      expected: message('usage.fraction', {
        example: String(
          parseFloat(text) > 1 && parseFloat(text) < 100 ? Number((parseFloat(text) / 100).toPrecision(6)) : 0.95,
        ),
      }),
    })
  if (reading === 'fraction' || reading === 'amountOrShare') {
    if (!text.trim().endsWith('%')) return number(text)
    const share = toTwelveDigits(number(text.trim().slice(0, -1)) / 100)
    return reading === 'fraction' ? share : { share }
  }
  if (name === 'separator' && /^(tab|\\t)$/.test(text)) return '\t'
  return reading === 'number' || (reading === 'numberOrWord' && text !== 'fit') ? number(text) : text
}

function place(tree: Tree, path: string[], value: unknown): void {
  const [key, ...rest] = path
  if (rest.length > 0) place((tree[key] ??= {}) as Tree, rest, value)
  else tree[key] = Array.isArray(value) && Array.isArray(tree[key]) ? [...tree[key], ...value] : value
}

/** The refusal of a flag's value, with the bound or the choices that it missed. */
export function badValue(flag: Flag, text: string, issue: z.core.$ZodIssue): Refusal {
  const expected =
    issue.code === 'too_big'
      ? `≤ ${issue.maximum}`
      : issue.code === 'too_small'
        ? `≥ ${issue.minimum}`
        : issue.code === 'invalid_value'
          ? issue.values.join(', ')
          : flag.value
  return new Refusal('usage.badValue', { flag: flag.name, value: text, expected })
}

export function parseFlags(args: string[], flags: Flag[]): Given {
  const options = Object.fromEntries(
    flags.map(({ name, reading }) => [name, { type: reading === 'switch' ? 'boolean' : 'string' } as const]),
  )
  const { tokens } = parseArgs({ args, options, strict: false, tokens: true, allowPositionals: true })
  /** Some shells hand over a list as several words. After the file's name, such words belong to the flag before them. */
  function isListItem(at: number): boolean {
    const before = tokens.slice(0, at).findLastIndex(({ kind }) => kind !== 'positional')
    const option = tokens[before]
    return (
      tokens[at]?.kind === 'positional' &&
      option?.kind === 'option' &&
      tokens.slice(0, before).some(({ kind }) => kind === 'positional') &&
      flags.some(({ name, value }) => name === option.name && value.includes(','))
    )
  }
  const tree: Tree = {}
  const texts = new Map<Flag, string>()
  const ofAreas: Given['ofAreas'] = []
  const words: string[] = []
  for (const [at, token] of tokens.entries()) {
    if (token.kind === 'positional' && !isListItem(at)) words.push(token.value)
    if (token.kind !== 'option') continue
    const flag = flags.find(({ name }) => name === token.name)
    if (!flag) throw new Refusal('usage.noFlag', { flag: token.rawName })
    const lacksValue = token.value === undefined || (!token.inlineValue && token.value.startsWith('--'))
    if (flag.reading !== 'switch' && lacksValue)
      throw new Refusal('usage.needsValue', { flag: flag.name, expected: flag.value })
    for (let next = at + 1; isListItem(next); next++) token.value += `,${args[tokens[next].index]}`
    token.value &&= withCommas(flag, token.value)
    if (flag.perArea && token.value?.includes('=')) {
      for (const pair of token.value.split(/(?<==[^,]*),(?=.*=)/)) {
        const [area, text] = pair.split(/=(.*)/s)
        ofAreas.push({ flag, area, text, value: read(flag, text) })
      }
      continue
    }
    if (flag.orTo && Number.isNaN(Number(token.value))) {
      place(tree, flag.orTo.split('.'), token.value)
      continue
    }
    texts.set(flag, token.value ?? '')
    const value = flag.reading === 'switch' || read(flag, token.value ?? '')
    place(
      tree,
      flag.to.split('.'),
      ['keep', 'drop', 'compute', 'species-classes', 'role'].includes(flag.name) ? [value] : value,
    )
  }
  const part = (name: string): Tree => (tree[name] ?? {}) as Tree
  const check: Given['check'] = (name, schema, base = {}) => {
    const checked = schema.safeParse({ ...base, ...part(name) })
    if (checked.success) return checked.data
    const [issue] = checked.error.issues
    const path = [name, ...issue.path].join('.')
    const flag = flags.find(({ to }) => path === to || path.startsWith(`${to}.`))
    if (!flag) throw new Refusal('input.badValue', { name: path })
    if (!texts.has(flag)) throw new Refusal('usage.needsValue', { flag: flag.name, expected: flag.value })
    throw badValue(flag, texts.get(flag) ?? '', issue)
  }
  return { words, cli: check('cli', cliSchema), ofAreas, part, check }
}

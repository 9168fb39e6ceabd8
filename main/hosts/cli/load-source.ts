import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { adviceSchema } from '#shared/jobs/advice/settings'
import { firstMethod } from '#shared/models/assessment/choose-method'
import { estimatorOf } from '#shared/models/estimators/registry'
import { NEW_OPTIONS, optionsSchema } from '#shared/models/fitting/options'
import { underRecipe } from '#shared/project/follow-unit'
import { analysisSchema, datasetSchema, type Item, type ItemKind, type ItemOf } from '#shared/project/items'
import { guessRecipe } from '#shared/reading/guessing/guess-recipe'
import { recipeSchema, type Recipe } from '#shared/reading/recipe/recipe'
import { amountColumns } from '#shared/reading/recipe/recipe-columns'
import type { OtherTables } from '#shared/reading/series/build-stocks'
import type { Stocks } from '#shared/reading/series/series'
import {
  importOptionsSchema,
  type Imported,
  type ImportOptions,
  type Question,
} from '#shared/reading/shaping/import-types'
import { extendTable } from '#shared/table/computed-columns'
import { DATE_ORDERS, parseDate } from '#shared/table/parse-date'
import { columnNamed, findColumn, fold, type Table } from '#shared/table/table'
import { message, Refusal, type Message } from '#shared/words/message'
import { datasetOf } from '../../import/dataset'
import { importTable } from '../../import/import-table'
import { readOnce } from '../../project-inputs/from-project'
import { isProjectName } from '../../store/file-names'
import { onFile } from '../../store/file-trouble'
import { Project } from '../../store/project'
import { recipeFrom, withSavedColumns } from './given-recipe'
import { ofOneGroup } from './one-group'
import type { Given } from './parse-flags'
import { givenClasses, givenComputed, givenFilter, measuredColumns } from './row-flags'
import { loadReading } from './saved-reading'
import type { Source } from './source'

/** The database code is loaded only for a project. */
async function openProject(path: string): Promise<Project> {
  const { readProjectAt } = await import('../../store/project-file')
  return new Project(readProjectAt(path)).verify(basename(path))
}

/** The item of this name, or the only one of its kind. */
export function itemNamed<Kind extends ItemKind>(project: Project, kind: Kind, name: string | undefined): ItemOf<Kind> {
  const items = project.items.filter((item): item is ItemOf<Kind> => item.kind === kind)
  const found = name === undefined ? items : items.filter((item) => fold(item.name) === fold(name))
  if (found.length !== 1)
    throw items.length === 0
      ? new Refusal('usage.noItems', { flag: kind })
      : new Refusal('usage.whichItem', { flag: kind, names: items.map((item) => item.name) })
  return found[0]
}

const ANSWERS: Record<Question['kind'], string> = {
  decimal: '--decimal . | --decimal ,',
  dateOrder: '--date-order dmy | mdy | ymd',
  swapDates: '--swap-dates yes | no',
}

/** A doubt about a column in use stops the command, unless both readings give the same periods in the same order. */
function answerable(
  { questions }: Imported,
  amounts: string[],
  period: string | null,
  calendarMatters: boolean,
): Message[] {
  return questions.flatMap(({ kind, column, value, line, harmless, guess }) => {
    if (!amounts.includes(column) && column !== period) return []
    if (!harmless || calendarMatters)
      throw new Refusal('usage.answer', {
        question: message(`question.${kind}`, { column, value, line }),
        flag: ANSWERS[kind],
      })
    return [message('import.dateRead', { column, value, date: parseDate(value, guess ?? 'dmy') ?? '' })]
  })
}

/** PowerShell hands over `site,year` as `site year`. Words that are no column's name, but are each one, are a list. */
function partedNames({ columns }: Table, text: string): string[] {
  const words = text.split(' ')
  const isName = (word: string): boolean => findColumn(columns, word) !== undefined || /^:?year$/i.test(word)
  return !isName(text) && words.every(isName) ? words : [text]
}

/** The recipe flags as given. A column's own name may hold a comma, and `none` turns a guess off. */
function givenRecipe(given: Given, table: Table, base: Partial<Recipe>): Partial<Recipe> {
  const checked = given.check('recipe', recipeSchema, base)
  const chosen: Record<string, unknown> = { ...base }
  for (const key of Object.keys(given.part('recipe')) as (keyof Recipe)[]) {
    // An answer to a question may name again what an earlier flag named.
    const value = Array.isArray(checked[key]) ? [...new Set<unknown>(checked[key])] : checked[key]
    const whole = Array.isArray(value) && value.length > 1 ? findColumn(table.columns, value.join(', ')) : undefined
    const none = String(value) === 'none' && !findColumn(table.columns, 'none')
    chosen[key] = whole
      ? [whole.name]
      : !none && Array.isArray(value) && value.length === 1 && typeof value[0] === 'string'
        ? partedNames(table, value[0])
        : none
          ? Array.isArray(value)
            ? []
            : null
          : value
  }
  const filters = (['keep', 'drop'] as const).flatMap((kind) =>
    given.cli[kind].map((text) => givenFilter(kind, text, table)),
  )
  const classes = givenClasses(given, table)
  return { ...chosen, ...(classes && { classes }), filters: [...(base.filters ?? []), ...filters] }
}

/** A date may be given as the file spells it. */
function periodName(table: Table, period: string | null, name: string): string {
  const column = period === null ? undefined : findColumn(table.columns, period)
  const readings =
    column?.type === 'date' ? [...new Set(DATE_ORDERS.flatMap((order) => parseDate(name, order) ?? []))] : []
  const inFile = readings.filter((date) => column?.values.some((cell) => cell.startsWith(date)))
  return inFile.length === 1 ? inFile[0] : readings.length === 1 ? readings[0] : name
}

async function addFile(
  project: Project,
  id: string,
  path: string,
  given: Given | null,
  options: ImportOptions = {},
): Promise<Imported> {
  const bytes = onFile(path, () => readFileSync(path))
  const imported = await importTable(bytes, {
    ...(!options.steps && { stackSheets: given?.cli.auto, stackYears: given?.cli.auto }),
    ...options,
  })
  // Only a report needs the checksum, and it takes a while on a large file.
  const record = given?.cli.out === undefined ? { steps: imported.steps } : datasetOf(basename(path), bytes, imported)
  const item: Item = {
    id,
    kind: 'dataset',
    name: basename(path).replace(/\.\w+$/, ''),
    body: datasetSchema.parse({ ...record, block: id }),
  }
  project.contents.blocks.set(id, imported.table)
  project.contents.items.push(item)
  return imported
}

/** `--removals-file` and `--mean-weight-file` make the column flag of the same name speak of that file. A survey's tables are matched by their headings. */
async function linkFiles(project: Project, given: Given, recipe: Partial<Recipe>, warnings: Message[]): Promise<void> {
  for (const [kind, flag] of [
    ['removals', 'removals'],
    ['meanWeight', 'mean-weight'],
  ] as const) {
    const path = given.cli[`${kind}File`]
    const value = recipe[kind]
    if (path === undefined) continue
    if (!value) throw new Refusal('usage.needsValue', { flag, expected: 'COL' })
    const imported = await addFile(project, kind, path, null)
    const { name } = columnNamed(imported.table, value)
    const { period } = guessRecipe(imported.table, { catch: [name], effort: null })
    if (period === null) throw new Refusal('input.perNeedsPeriod')
    warnings.push(...imported.warnings, ...answerable(imported, [name], period, true))
    Object.assign(recipe, { [kind]: null, [`${kind}Table`]: { dataset: kind, period, value: name } })
  }
  for (const kind of ['visits', 'counts'] as const) {
    const path = given.cli[`${kind}File`]
    if (path === undefined) continue
    const imported = await addFile(project, kind, path, null)
    warnings.push(
      ...imported.warnings,
      ...answerable(
        imported,
        imported.table.columns.map(({ name }) => name),
        null,
        true,
      ),
    )
    recipe[`${kind}Table`] = { dataset: kind }
  }
}

/** In a report, `--area` is the area's name for the title, unless it names columns of numbers. */
function readAreaFlag(given: Given, recipe: Partial<Recipe>, tables: readonly Table[]): void {
  const report = given.part('report')
  const names = typeof report.area === 'string' ? report.area.split(',').map((name) => name.trim()) : []
  const isMeasure = (name: string): boolean =>
    tables.some(({ columns }) => findColumn(columns, name)?.type === 'number')
  if (names.length === 0 || !names.every(isMeasure)) return
  recipe.area = names
  delete report.area
}

/** An analysis of a data file has robust limits under `--auto` or where it `advises`, unless the flags say otherwise. */
export async function loadSource(given: Given, advises = false): Promise<Source> {
  const { cli, words } = given
  if (words.length !== 1) throw new Refusal('usage.oneFile')
  const [path] = words
  const modelPath = isProjectName(path) ? path : cli.recipe
  const project =
    modelPath === undefined ? new Project({ items: [], blocks: new Map(), steps: [] }) : await openProject(modelPath)
  const savedReport = cli.report === undefined ? null : itemNamed(project, 'report', cli.report)
  const model = savedReport
    ? project.item(savedReport.body.analysis, 'analysis')
    : modelPath === undefined
      ? null
      : itemNamed(project, 'analysis', cli.analysis)
  const reading = cli.reading === undefined ? null : loadReading(cli.reading)
  const fileOptions = given.check('file', importOptionsSchema, reading?.file)
  const imported = isProjectName(path) ? null : await addFile(project, 'file', path, given, fileOptions)
  const base = analysisSchema.parse({
    ...model?.body,
    ...(reading && { recipe: reading.recipe }),
    ...(imported && { dataset: 'file', options: { ...model?.body.options, exclusions: [], windows: [] } }),
  })
  const computed = givenComputed(cli.compute, base.recipe.computed)
  const { table } = extendTable(project.table(base.dataset), computed)
  const warnings = [...(imported?.warnings ?? [])]

  const chosen = givenRecipe(given, table, {
    // None of the saved columns is guessed again.
    ...((model ?? reading) && withSavedColumns(table, base.recipe, reading ? 'guessed' : 'assumed')),
    computed,
    ...(imported && { unread: cli.auto ? imported.unread : [] }),
  })
  await linkFiles(project, given, chosen, warnings)
  const others: OtherTables = (id) => project.table(id)
  readAreaFlag(given, chosen, [table, ...(chosen.visitsTable ? [others(chosen.visitsTable.dataset)] : [])])
  const recipe = recipeFrom(table, chosen, given, others)
  const kept = model ? underRecipe(base, project.table(model.body.dataset), recipe, table) : base
  const named = (name: string): string => periodName(table, recipe.period, name)
  const options = given.check('options', optionsSchema, {
    ...kept.options,
    ...(!model && (cli.auto || advises) && NEW_OPTIONS),
  })
  if ('from' in given.part('options') || 'to' in given.part('options')) options.windows = []
  options.from &&= named(options.from)
  options.to &&= named(options.to)
  options.pulses = options.pulses.map(named)
  options.exits = options.exits.map(named)
  options.exclusions.push(...cli.exclude.map((period) => ({ group: null, period: named(period), reason: cli.reason })))
  const read = (): Stocks => readOnce(project, { ...base, recipe })
  if (cli.methods?.length) options.method = cli.methods[0]
  else if (cli.auto && !model) {
    const first = Object.entries(firstMethod(read()))
    Object.assign(options, Object.fromEntries(first.filter(([name]) => !(name in given.part('options')))))
  }
  const needsGroup = cli.findPulses || (options.prior !== null && options.priorGroup === null && recipe.by.length > 0)
  const ofGroup = needsGroup ? ofOneGroup(read(), options, given) : null
  Object.assign(options, ofGroup?.change)
  const calendarMatters =
    (recipe.per ?? 'day') !== 'day' || (cli.methods ?? [options.method]).some((id) => estimatorOf(id).evenTime)
  if (imported) answerable(imported, measuredColumns(table, recipe), null, true)
  if (imported) warnings.push(...answerable(imported, amountColumns(recipe), recipe.period, calendarMatters))
  return {
    path,
    project,
    saved: imported ? null : model,
    found: ofGroup?.found,
    warnings,
    fileOptions,
    analysis: { ...base, recipe, options, advice: given.check('advice', adviceSchema, kept.advice) },
  }
}

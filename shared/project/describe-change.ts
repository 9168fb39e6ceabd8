import { ownSettings } from '../jobs/advice/area-settings'
import { ADVICE, AREA_ADVICE } from '../jobs/advice/settings'
import { WORKSHEET } from '../jobs/advice/worksheet-settings'
import { CONDITION_IDS, type Checklist } from '../jobs/trust/checklist'
import { ESTIMATORS } from '../models/estimators/registry'
import { OPTIONS } from '../models/fitting/option-settings'
import type { Options } from '../models/fitting/options'
import { STRESS_SIZES } from '../models/simulation/stress-cases'
import { columnLabel } from '../reading/recipe/describe-recipe'
import { COMPARISON_SIGNS } from '../reading/recipe/filter'
import { KEY_SEPARATOR } from '../reading/recipe/group-rows'
import { LINKS, RECIPE, type Recipe } from '../reading/recipe/recipe'
import { valueText } from '../words/describe-settings'
import type { Setting, Settings } from '../words/setting'
import type { Translator } from '../words/translator'
import type { Change, EditChange } from './history'
import type { Item } from './items'
import { REPORT } from './report-settings'

/** `hidden` columns have their values left out. */
export function describeEdit(
  t: Translator,
  { edit, column, cells, count }: EditChange,
  hidden: (column: string) => boolean = () => false,
): string {
  const shown = (name: string, value: string): string =>
    value === '' ? t('history.empty') : hidden(name) ? '…' : value
  const changedCells = [
    ...cells.map(({ row, column: name, from, to }) =>
      t('history.cell', { row: row + 1, column: name, from: shown(name, from), to: shown(name, to) }),
    ),
    ...(count > cells.length ? [t('history.more', { count: count - cells.length })] : []),
  ]
  switch (edit.kind) {
    case 'cells':
    case 'clear':
    case 'fillDown': {
      const names = edit.kind === 'cells' ? (edit.added ?? []).map(({ name }) => name) : []
      return [...(names.length > 0 ? [t('paste.added', { count: names.length, names })] : []), ...changedCells].join(
        '; ',
      )
    }
    case 'dropRows':
    case 'deleteRows':
      return t('history.deleteRows', {
        count,
        row: (cells.at(0)?.row ?? 0) + 1,
        values: cells.map((cell) => shown(cell.column, cell.from)),
      })
    case 'replace':
      return t('history.replace', { count, column, from: shown(column, edit.from), to: shown(column, edit.to) })
    case 'insertRows':
      return t('history.insertRows', { count: edit.rows, row: edit.row + 1 })
    case 'insertColumn':
    case 'changeColumn':
      return t(`history.${edit.kind}`, {
        column,
        name: edit.head.name,
        type: [t(`type.${edit.head.type}`), edit.head.unit].filter(Boolean),
      })
    case 'append':
      return [
        t('history.append', { ...edit.source, sheet: '' }),
        ...(edit.spellings ?? [])
          .filter(({ from, to }) => from !== to)
          .map(({ column: name, from, to }) => t('merge.readAs', { from: shown(name, from), to: shown(name, to) })),
        ...changedCells,
      ].join('; ')
    default:
      return t(`history.${edit.kind}`, { column })
  }
}

type Values = Readonly<Record<string, unknown>>

const groupText = (key: string | null): string => (key ? `${key.replaceAll(KEY_SEPARATOR, ' · ')} — ` : '')

function difference(t: Translator, label: string, before: string, after: string): string[] {
  const shown = (text: string): string => (text.length > 120 ? `${text.slice(0, 119)}…` : text || t('history.empty'))
  return before === after ? [] : [`${label}: ${shown(before)} → ${shown(after)}`]
}

/** A value in the words of its field. What has no field of the usual kinds is counted, unless it comes spelled out. */
function spelled(t: Translator, setting: Setting, value: unknown): string {
  const { kind } = setting.control
  const parts: unknown[] = value === null || value === undefined ? [] : [value].flat()
  if (kind === 'column') return parts.map((name) => columnLabel(t, String(name))).join(', ')
  if (kind === 'periods') return parts.map((label) => t.period(String(label))).join(', ')
  if (kind === 'check' && setting.control.values?.[0] === value) return t('answer.no')
  if (kind === 'group') return ''
  return parts.some((part) => typeof part === 'object' && !('share' in (part ?? {})))
    ? t('history.entries', { count: parts.length })
    : valueText(t, setting, value)
}

/** A line for each setting that changed. */
const settingChanges = (t: Translator, settings: Settings, before: Values | null, after: Values | null): string[] =>
  Object.entries(settings).flatMap(([name, setting]) => {
    const [old, now] = [before?.[name], after?.[name]]
    if (JSON.stringify(old) === JSON.stringify(now)) return []
    if (setting.control.kind === 'group')
      return settingChanges(t, setting.control.settings, old as Values, now as Values)
    const label = t.pick(setting.label)
    const lines = OPAQUE.includes(name) ? [] : difference(t, label, spelled(t, setting, old), spelled(t, setting, now))
    return lines.length > 0 || OPAQUE.includes(name) || (old ?? null) !== null
      ? [lines[0] ?? t('history.changed', { label })]
      : []
  })

/** Settings whose values mean nothing to a reader. */
const OPAQUE = ['logo', 'confirmed', 'roles', 'squares', 'sections', 'analysis', 'worksheet', ...LINKS]

const optionsInWords = (t: Translator, options: Options): Values => ({
  ...options,
  method: ESTIMATORS.flatMap(({ id, name }) => (id === options.method ? t(name) : [])).join(),
  from: options.from && t.period(options.from),
  to: options.to && t.period(options.to),
  windows: options.windows.map(
    ({ group, from, to }) =>
      groupText(group) + t('history.windowOf', { from: from ?? t('window.start'), to: to ?? t('window.end') }),
  ),
  exclusions: options.exclusions.map(
    ({ group, period, reason }) => `${groupText(group)}${t.period(period)}${reason && ` (${reason})`}`,
  ),
})

const answerText = (t: Translator, given: Checklist[keyof Checklist]): string =>
  [given?.answer && t(`answer.${given.answer}`), given?.note].filter(Boolean).join(', ')

/** A recipe with its formulas and filters spelled out. */
const inWords = (t: Translator, recipe: Recipe): Values => ({
  ...recipe,
  unit: recipe.unit && t(`unit.${recipe.unit}`),
  classes: recipe.classes && {
    ...recipe.classes,
    bySpecies: recipe.classes.bySpecies.map(({ species, breaks }) => `${species} ${breaks.join(' | ')}`),
  },
  computed: recipe.computed.map(({ name, formula }) => `${name} = ${formula}`),
  filters: recipe.filters.map(({ column, values, keep, compare }) =>
    [
      t(keep ? 'filter.keep' : 'filter.drop'),
      columnLabel(t, column),
      compare ? COMPARISON_SIGNS[compare] : '=',
      values.join(', ') || '…',
    ].join(' '),
  ),
})

function bodyChanges(t: Translator, before: Item, after: Item): string[] {
  if (after.kind === 'report') return settingChanges(t, REPORT, before.body, after.body)
  if (after.kind === 'worksheet') return settingChanges(t, WORKSHEET, before.body, after.body)
  if (before.kind !== 'analysis' || after.kind !== 'analysis') return []
  const [old, now] = [before.body, after.body]
  return [
    ...(old.dataset === now.dataset ? [] : [t('history.changed', { label: t('kind.dataset') })]),
    ...settingChanges(t, RECIPE, inWords(t, old.recipe), inWords(t, now.recipe)),
    ...settingChanges(t, OPTIONS, optionsInWords(t, old.options), optionsInWords(t, now.options)),
    ...CONDITION_IDS.flatMap((id) =>
      difference(t, t(`condition.${id}`), answerText(t, old.checklist[id]), answerText(t, now.checklist[id])),
    ),
    ...settingChanges(t, STRESS_SIZES, old.stress, now.stress),
    ...settingChanges(t, ADVICE, old.advice, { ...now.advice, areas: old.advice.areas }),
    ...[...new Set([...old.advice.areas, ...now.advice.areas].map(({ key }) => key))].flatMap((key) =>
      settingChanges(t, AREA_ADVICE, ownSettings(old.advice, key), ownSettings(now.advice, key)).map(
        (text) => groupText(key) + text,
      ),
    ),
  ]
}

/** One line of the history. */
export function describeChange(t: Translator, change: Change, items: readonly Item[]): string {
  if (change.type === 'edit')
    return `${items.find(({ id }) => id === change.dataset)?.name ?? '…'} — ${describeEdit(t, change)}`
  const { before, after } = change
  if (!before || !after)
    return t(after ? 'history.created' : 'history.deleted', {
      name: (after ?? before)?.name ?? '',
      kind: t(`kind.${(after ?? before)?.kind ?? 'dataset'}`),
    })
  const changes = [...difference(t, t('option.name'), before.name, after.name), ...bodyChanges(t, before, after)]
  return `${after.name} — ${changes.join('; ')}`
}

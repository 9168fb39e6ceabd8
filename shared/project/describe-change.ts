import { ownSettings } from '../advice/area-settings'
import { ADVICE, AREA_ADVICE } from '../advice/settings'
import { WORKSHEET } from '../advice/worksheet-settings'
import { OPTIONS } from '../fitting/options'
import type { Translator } from '../messages/translator'
import { columnLabel } from '../recipe/describe-recipe'
import { COMPARISON_SIGNS } from '../recipe/filter'
import { KEY_SEPARATOR } from '../recipe/group-rows'
import { RECIPE, type Recipe } from '../recipe/recipe'
import type { Settings } from '../settings/setting'
import { STRESS_SIZES } from '../simulation/stress-cases'
import { CONDITION_IDS } from '../trust/checklist'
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
  switch (edit.kind) {
    case 'cells':
    case 'clear':
    case 'fillDown': {
      const parts = cells.map((cell) =>
        t('history.cell', {
          row: cell.row + 1,
          column: cell.column,
          from: shown(cell.column, cell.from),
          to: shown(cell.column, cell.to),
        }),
      )
      const names = edit.kind === 'cells' ? (edit.added ?? []).map(({ name }) => name) : []
      if (names.length > 0) parts.unshift(t('paste.added', { count: names.length, names }))
      return [...parts, ...(count > cells.length ? [t('history.more', { count: count - cells.length })] : [])].join(
        '; ',
      )
    }
    case 'deleteRows':
      return t('history.deleteRows', {
        count,
        row: edit.row + 1,
        values: cells.map((cell) => shown(cell.column, cell.from)),
      })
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
      return t('history.append', { ...edit.source, sheet: '' })
    default:
      return t(`history.${edit.kind}`, { column })
  }
}

const flat = (value: unknown): string[] =>
  typeof value === 'object'
    ? Object.values(value ?? {}).flatMap(flat)
    : value === undefined || value === ''
      ? []
      : [String(value)]

function difference(t: Translator, label: string, before: unknown, after: unknown, withheld = false): string[] {
  if (JSON.stringify(before) === JSON.stringify(after)) return []
  const shown = (value: unknown): string => flat(value).join(', ').slice(0, 80) || t('history.empty')
  return [`${label}: ${withheld ? '…' : `${shown(before)} → ${shown(after)}`}`]
}

type Values = Readonly<Record<string, unknown>>

/** A line for each setting that changed. */
const settingChanges = (t: Translator, settings: Settings, before: Values | null, after: Values): string[] =>
  Object.entries(settings).flatMap(([name, { control, label }]) =>
    control.kind === 'group' && after[name]
      ? settingChanges(t, control.settings, before?.[name] as Values | null, after[name] as Values)
      : difference(t, t.pick(label), before?.[name], after[name], name === 'logo'),
  )

/** A recipe with its formulas and filters spelled out. */
const inWords = (t: Translator, recipe: Recipe): Values => ({
  ...recipe,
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
    ...difference(t, t('kind.dataset'), old.dataset, now.dataset),
    ...settingChanges(t, RECIPE, inWords(t, old.recipe), inWords(t, now.recipe)),
    ...settingChanges(t, OPTIONS, old.options, now.options),
    ...CONDITION_IDS.flatMap((id) => difference(t, t(`condition.${id}`), old.checklist[id], now.checklist[id])),
    ...settingChanges(t, STRESS_SIZES, old.stress, now.stress),
    ...settingChanges(t, ADVICE, old.advice, { ...now.advice, areas: old.advice.areas }),
    ...[...new Set([...old.advice.areas, ...now.advice.areas].map(({ key }) => key))].flatMap((key) =>
      settingChanges(t, AREA_ADVICE, ownSettings(old.advice, key), ownSettings(now.advice, key)).map(
        (text) => `${key.replaceAll(KEY_SEPARATOR, ' · ')} — ${text}`,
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

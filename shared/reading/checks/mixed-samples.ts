// Visits, places, seasons or species that were added into one series.
import { groupBy } from '../../maths/group-by'
import { message, type Message } from '../../words/message'
import type { Finding, Remedy } from '../finding'
import { assignRole } from '../recipe/assign-role'
import { combinations } from '../recipe/group-rows'
import { ROWS } from '../recipe/recipe'
import { periodsArePasses } from '../recipe/recipe-columns'
import { hasMark, holds, isGuessed, type Role } from '../recipe/roles'
import { changeOf, confirmation } from '../series/row-findings'
import type { Doubt } from './doubt'
import type { Examined } from './examine'
import { isDated, mixingColumns, type Mixing } from './mixing-columns'
import type { Observation } from './observations'

function doubtOf({ recipe, keyOf }: Examined, mixing: Mixing): Doubt {
  const { column, kind, count, uneven, lasting, inBlocks, brief } = mixing
  const passes = periodsArePasses(recipe)
  const params = { column: column.name, count }
  const groups = new Set([...mixing.groups].map(keyOf))
  // A logbook's sheets may as well be vessels, and life stages may be wanted together.
  const unclear = kind === 'stage' || (kind === 'sheet' && !passes)
  const plain =
    kind !== 'unnamed' || (inBlocks && column.type === 'text' && !hasMark(recipe, column.name, 'port', 'aside'))
  const usual = !brief && !unclear && (passes || kind === 'visit' || (lasting && plain))
  const apart = { by: [...recipe.by, column.name] }
  const added = changeOf({ pooled: [...recipe.pooled, column.name] }, message('remedy.pool'))
  if (unclear && isGuessed(recipe, column.name)) {
    const as = (role: Role, label: Message): Remedy => changeOf(assignRole(recipe, column.name, role), label)
    const remedies =
      kind === 'stage'
        ? [as('class', message('remedy.groupBy', params)), added]
        : [
            as('place', message('answer.places')),
            recipe.vessel === null ? as('vessel', message('answer.vessels')) : added,
          ]
    const wording = kind === 'stage' ? 'life-stages' : 'what-sheets'
    return { groups, finding: { code: 'open-question', wording, grade: 'marginal', params, remedies } }
  }
  return {
    groups,
    finding: {
      code: 'mixed-samples',
      wording: kind === 'visit' ? 'mixed-visits' : undefined,
      grade: kind === 'visit' || (uneven && kind !== 'species') ? 'unacceptable' : 'marginal',
      params,
      remedies: [changeOf(apart, message('remedy.groupBy', params), usual), added],
    },
  }
}

/** Passes or weeks that come round again, with no column to say why. */
function repeatsUnnamed(examined: Examined, samples: Observation[][]): Doubt[] {
  const { table, recipe, readers, keyOf, whole } = examined
  if (!whole || readers.periods?.scale !== 'number') return []
  if (recipe.catch.includes(ROWS) || recipe.confirmed.includes('repeats')) return []
  const roles: Role[] = ['class', 'length', 'vessel', 'trip', 'species', 'segment']
  const labels = combinations(
    table.columns.filter(
      ({ name, type }) => name !== recipe.period && (type !== 'number' || holds(recipe, name, ...roles)),
    ),
  )
  function comesRound(alike: Observation[]): boolean {
    const runs = alike.map(({ period }) => period).filter((period, at, all) => !period || period !== all[at - 1])
    return runs.length - new Set(runs).size >= 2
  }
  const repeating = samples.filter((own) => [...groupBy(own, ({ row }) => labels.of(row)).values()].some(comesRound))
  const groups = new Set(repeating.map(([{ group }]) => keyOf(group)))
  const finding: Finding = {
    code: 'mixed-samples',
    wording: 'mixed-unnamed',
    grade: periodsArePasses(recipe) ? 'unacceptable' : 'marginal',
    params: { column: recipe.period ?? '' },
    remedies: [
      confirmation(recipe, 'repeats', 'remedy.pool'),
      ...(periodsArePasses(recipe)
        ? []
        : [changeOf({ period: null, confirmed: [...recipe.confirmed, 'order'] }, message('answer.laterPeriods'))]),
    ],
  }
  return groups.size > 0 ? [{ groups, finding }] : []
}

/** A logbook may have several columns that are not understood. They make one question, which one click can dismiss. */
function unknownLabels({ recipe }: Examined, mixings: readonly Mixing[]): Doubt {
  const columns = mixings.map(({ column }) => column.name)
  const remedies = [
    ...columns.map((column) => changeOf({ by: [...recipe.by, column] }, message('remedy.groupBy', { column }))),
    changeOf({ pooled: [...recipe.pooled, ...columns] }, message('answer.noneOfThem')),
  ]
  return {
    groups: null,
    finding: { code: 'open-question', wording: 'which-label', grade: 'marginal', params: { columns }, remedies },
  }
}

export function mixedSamples(examined: Examined): Doubt[] {
  const { mixings, samples } = mixingColumns(examined)
  const unknown = isDated(examined) ? mixings.filter(({ kind, inBlocks }) => kind === 'unnamed' && !inBlocks) : []
  const together = unknown.length > 1 ? unknown : []
  return [
    ...mixings.filter((mixing) => !together.includes(mixing)).map((mixing) => doubtOf(examined, mixing)),
    ...(together.length > 0 ? [unknownLabels(examined, together)] : []),
    ...(examined.shared ? repeatsUnnamed(examined, samples) : []),
  ]
}

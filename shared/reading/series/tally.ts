import type { Recipe } from '../recipe/recipe'
import type { Period, PeriodName, VesselSums } from './series'

/** The running sums of one period of one group. */
export class Tally {
  removals = 0
  /** Whether any row gave a catch; without one the catch is missing, not zero. */
  known = false
  /** Catch and effort of the rows that have both. */
  sampledCatch = 0
  sampledEffort = 0
  /** Effort beside a missing catch. */
  otherEffort = 0
  /** Total landings, where they are given apart from the catch. */
  landings: number | null = null
  /** The weight of the rows that give a mean weight, and the animals in it. */
  weighed = 0
  counted = 0
  dominantCatch: number | null = null
  recaptures: number | null = null
  lengthSum = 0
  lengthCount = 0
  places: Period['places'] | null = null
  vessels: Map<number, VesselSums> | null = null
  /** Whether a row gives an effort of exactly zero. */
  zeroEffort = false
  /** Its place among all the tallies of a table. */
  id = -1

  constructor(readonly name: PeriodName) {}

  get isIdle(): boolean {
    return this.zeroEffort && this.removals + this.sampledEffort + this.otherEffort === 0
  }

  /** Keeps this period's catch, and takes its effort from the sums of all species. */
  takeEffortOf({ sampledEffort, zeroEffort, vessels }: Tally): void {
    const caughtBy = (id: number): number => this.vessels?.get(id)?.caught ?? 0
    this.vessels = vessels && new Map([...vessels].map(([id, sums]) => [id, { ...sums, caught: caughtBy(id) }]))
    Object.assign(this, { known: true, sampledEffort, zeroEffort })
  }

  /**
   * The period that these sums make. Its catch rate comes from the rows with both catch and effort, and its effort is what
   * the whole catch would take at that rate. With no effort column every period has an effort of 1, however many rows it has.
   */
  toPeriod({ effort: effortColumn, blankCatch }: Recipe): Period {
    const equalEffort = effortColumn === null
    const sampled = this.sampledEffort > 0
    const unreported = sampled && this.landings === null ? this.otherEffort : 0
    const raised = blankCatch === 'usual' && unreported > 0 ? (this.sampledCatch * unreported) / this.sampledEffort : 0
    const caught = this.landings ?? (this.known ? this.removals + raised : null)
    const cpue = sampled ? this.sampledCatch / (equalEffort ? 1 : this.sampledEffort) : null
    let effort: number | null = null
    if (cpue && caught !== null && caught > 0 && caught !== this.sampledCatch) effort = caught / cpue
    else if (equalEffort) effort = this.isIdle ? 0 : 1
    else if (sampled) effort = this.sampledEffort
    else if (!caught) effort = this.otherEffort
    const { label, number, step, day } = this.name
    const period: Period = { label, number, step, day, catch: caught, effort, cpue }
    if (this.otherEffort > 0 && this.known && this.landings === null && !(blankCatch === 'usual' && sampled))
      period.unreportedEffort = this.otherEffort
    if (this.counted > 0) period.meanWeight = this.weighed / this.counted
    if (this.dominantCatch !== null) period.dominantCatch = this.dominantCatch
    if (this.recaptures !== null) period.recaptures = this.recaptures
    if (this.lengthCount > 0) period.meanLength = this.lengthSum / this.lengthCount
    if (this.places) period.places = this.places
    return period
  }
}

export interface GroupTallies {
  labels: string[]
  /** The passes that the table says were fished. */
  passCount?: number
  periods: Map<PeriodName, Tally>
}

export function tallyOf(group: GroupTallies, name: PeriodName): Tally {
  let tally = group.periods.get(name)
  if (!tally) group.periods.set(name, (tally = new Tally(name)))
  return tally
}

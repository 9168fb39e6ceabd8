import { PairIds } from '../../maths/pair-ids'
import type { VesselSums } from './series'

/** Rows wait until there are this many. Short loops over them let the processor fetch many sums from memory at once. */
const BATCH = 1024

/** The sums of each vessel, or each place, within each tally. */
export class PartSums {
  private readonly pairs = new PairIds()
  /** The catch, effort and rows of each pair of a tally and a part. */
  private readonly sums: number[] = []
  private waiting = 0
  private readonly tallies = new Int32Array(BATCH)
  private readonly parts = new Int32Array(BATCH)
  private readonly catches = new Float64Array(BATCH)
  private readonly efforts = new Float64Array(BATCH)

  add(tally: number, part: number, caught: number, effort: number): void {
    const at = this.waiting++
    this.tallies[at] = tally
    this.parts[at] = part
    this.catches[at] = caught
    this.efforts[at] = effort
    if (this.waiting === BATCH) this.addWaiting()
  }

  private addWaiting(): void {
    const { pairs, sums, waiting, tallies, parts, catches, efforts } = this
    // Each part gives way to the place of its pair's sums.
    for (let at = 0; at < waiting; at++) parts[at] = 3 * pairs.of(tallies[at], parts[at])
    while (sums.length < 3 * pairs.firsts.length) sums.push(0)
    for (let at = 0; at < waiting; at++) {
      sums[parts[at]] += catches[at]
      sums[parts[at] + 1] += efforts[at]
      sums[parts[at] + 2] += Number(efforts[at] > 0)
    }
    this.waiting = 0
  }

  /** Visits each part of each tally, in order of first appearance. */
  forEach(visit: (tally: number, part: number, sums: VesselSums) => void): void {
    this.addWaiting()
    const { sums, pairs } = this
    pairs.firsts.forEach((tally, id) =>
      visit(tally, pairs.seconds[id], { caught: sums[3 * id], effort: sums[3 * id + 1], rows: sums[3 * id + 2] }),
    )
  }
}

/** Gives each pair of 32-bit integers an id, in order of first appearance. It is several times as fast as a Map. */
export class PairIds {
  /** The two integers of each pair, by its number. */
  readonly firsts: number[] = []
  readonly seconds: number[] = []
  /** An open hash table. Each slot has the two integers and the pair's number plus one, so that zero marks a free slot. */
  private slots = new Int32Array(4 * 16)

  of(first: number, second: number): number {
    const slot = this.slotOf(first, second)
    return this.slots[slot + 2] > 0 ? this.slots[slot + 2] - 1 : this.add(first, second)
  }

  private slotOf(first: number, second: number): number {
    const { slots } = this
    const mask = slots.length - 4
    let slot = (Math.imul(Math.imul(first, 0x85ebca6b) ^ second, 0x9e3779b1) >>> Math.clz32(mask)) & mask
    while (slots[slot + 2] > 0 && (slots[slot] !== first || slots[slot + 1] !== second)) slot = (slot + 4) & mask
    return slot
  }

  private add(first: number, second: number): number {
    const count = this.firsts.push(first)
    this.seconds.push(second)
    const crowded = 8 * count > this.slots.length
    if (crowded) this.slots = new Int32Array(4 * this.slots.length)
    for (let id = crowded ? 0 : count - 1; id < count; id++) {
      const slot = this.slotOf(this.firsts[id], this.seconds[id])
      this.slots[slot] = this.firsts[id]
      this.slots[slot + 1] = this.seconds[id]
      this.slots[slot + 2] = id + 1
    }
    return count - 1
  }
}

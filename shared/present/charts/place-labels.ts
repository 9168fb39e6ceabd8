export interface Pole {
  x: number
  /** The width of its label. */
  width: number
  strong?: boolean
}

export interface LabelPlace {
  left: number
  right: number
  /** 0 is the lowest. A pole is as tall as its label's tier. */
  tier: number
}

type Span = Pick<LabelPlace, 'left' | 'right'>

const GAP = 4

const spanOf = ({ x, width }: Pole, leftward: boolean): Span =>
  leftward ? { left: x - GAP - width, right: x - GAP } : { left: x + GAP, right: x + GAP + width }

/**
 * Stacks labels in tiers so that none overlap. A label that spans another's pole is placed later, so that it can sit
 * above that pole's top. `clear` is false if labels span each other's poles, so that no such order exists.
 */
function inTiers(poles: readonly Pole[], spans: readonly Span[]): { places: LabelPlace[]; clear: boolean } {
  const places: LabelPlace[] = []
  const waiting = new Set(poles.keys())
  let clear = true
  while (waiting.size > 0) {
    const rest = [...waiting]
    const free = rest.find((at) =>
      rest.every((other) => poles[other].x <= spans[at].left - GAP || poles[other].x >= spans[at].right + GAP),
    )
    clear &&= free !== undefined
    const at = free ?? rest[0]
    const { left, right } = spans[at]
    const beneath = places.filter((other) => left - 2 * GAP < other.right && right + 2 * GAP > other.left)
    places[at] = { left, right, tier: Math.max(-1, ...beneath.map(({ tier }) => tier)) + 1 }
    waiting.delete(at)
  }
  return { places, clear }
}

/**
 * Where the labels of flags go between two edges, in pixels. A label lies on the side of its pole that is away from the
 * strong one, where there is room. One changes sides if a pole would otherwise run through a label.
 */
export function placeLabels(poles: readonly Pole[], edges: Span): LabelPlace[] {
  const centre = poles.find(({ strong }) => strong)?.x ?? -Infinity
  const fits = (pole: Pole, leftward: boolean): boolean => {
    const { left, right } = spanOf(pole, leftward)
    return leftward ? left - 2 > edges.left : right + 2 <= edges.right
  }
  const sides = poles.map((pole) => (pole.x < centre && fits(pole, true)) || !fits(pole, false))
  const arranged = (flippedAt?: number): ReturnType<typeof inTiers> =>
    inTiers(
      poles,
      poles.map((pole, at) => spanOf(pole, at === flippedAt ? !sides[at] : sides[at])),
    )
  const usual = arranged()
  if (usual.clear) return usual.places
  const others = [...poles.keys()].filter((at) => fits(poles[at], !sides[at])).map(arranged)
  return (others.find(({ clear }) => clear) ?? usual).places
}

import { expect, test } from 'vitest'
import { placeLabels } from '#shared/present/charts/place-labels'

const EDGES = { left: 0, right: 480 }
const polesAt = (lower, estimate, upper) => [
  { x: lower, width: 70 },
  { x: upper, width: 72 },
  { x: estimate, width: 84, strong: true },
]

test('limits with room are labelled outwards, on one tier', () => {
  expect(placeLabels(polesAt(150, 250, 380), EDGES)).toEqual([
    { left: 76, right: 146, tier: 0 },
    { left: 384, right: 456, tier: 0 },
    { left: 254, right: 338, tier: 0 },
  ])
})

test('wherever an estimate and its limits stand, no label meets a pole, another label or an edge', () => {
  const faults = []
  for (let lower = 0; lower < 480; lower += 7)
    for (let estimate = lower + 1; estimate < 480; estimate += 7)
      for (let upper = estimate + 1; upper <= 480; upper += 7) {
        const poles = polesAt(lower, estimate, upper)
        const places = placeLabels(poles, EDGES)
        const spoilt = places.some(
          ({ left, right, tier }, at) =>
            left < EDGES.left ||
            right > EDGES.right ||
            places.some(
              (other, index) =>
                index !== at &&
                ((other.tier >= tier && left <= poles[index].x && poles[index].x <= right) ||
                  (other.tier === tier && left < other.right && right > other.left)),
            ),
        )
        if (spoilt) faults.push([lower, estimate, upper])
      }
  expect(faults).toEqual([])
})

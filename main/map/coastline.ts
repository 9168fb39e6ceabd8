import { feature } from 'topojson-client'
import type { GeometryCollection, Topology } from 'topojson-specification'
import atlas from 'world-atlas/land-50m.json'
import { clamp } from '#shared/maths/summaries'
import type { Bounds } from '#shared/reading/series/squares'

type Ring = [number, number][]

const topology = atlas as unknown as Topology<{ land: GeometryCollection }>

/** Rings that cross the date line are made continuous, and offered on both sides of it. */
function unwrapped(ring: Ring): Ring[] {
  let shift = 0
  const joined = ring.map(([east, north], index): [number, number] => {
    if (index > 0) shift -= 360 * Math.round((east - ring[index - 1][0]) / 360)
    return [east + shift, north]
  })
  if (joined.every(([east]) => Math.abs(east) <= 180)) return [ring]
  // Antarctica goes all the way round, and is closed over the pole.
  if (shift !== 0) joined.push([joined[joined.length - 1][0], -90], [joined[0][0], -90])
  return [-360, 0, 360].map((turn) => joined.map(([east, north]) => [east + turn, north]))
}

const rings = feature(topology, topology.objects.land)
  .features.flatMap(({ geometry }) =>
    geometry.type === 'MultiPolygon'
      ? geometry.coordinates.flat()
      : geometry.type === 'Polygon'
        ? geometry.coordinates
        : [],
  )
  .flatMap((ring) => unwrapped(ring as Ring))

/** Natural Earth's 1:50m land around a frame, with a margin for a chart of another shape. */
export function landAround({ west, east, south, north }: Bounds): Ring[] {
  const margin = 2.5 * Math.max(east - west, north - south)
  return rings.flatMap((ring) => {
    const held = ring.map(([x, y]): [number, number] => [
      clamp(x, west - margin, east + margin),
      clamp(y, south - margin, north + margin),
    ])
    const along = (index: number, axis: number): boolean =>
      held[index - 1]?.[axis] === held[index][axis] && held[index + 1]?.[axis] === held[index][axis]
    const touches = held.some(([x, y], index) => x === ring[index][0] && y === ring[index][1])
    return touches ? [held.filter((_, index) => !along(index, 0) && !along(index, 1))] : []
  })
}

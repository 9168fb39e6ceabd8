import { commonGround, type Grounds, type GroundsLayer, type Square } from '../../jobs/map/grounds'
import { largest } from '../../maths/summaries'
import { squareBounds } from '../../reading/series/squares'
import type { Translator } from '../../words/translator'
import { figure, paragraph, type Block } from '../blocks/blocks'
import type { Words } from '../blocks/words'
import type { Cell, Chart } from '../charts/chart'

export interface MapLook {
  measure: 'effort' | 'rate'
  chosen: readonly string[]
  /** Squares fished by fewer vessels than this are hidden, as are all squares if the vessels are unknown. */
  fewestVessels: number
}

export const layerName = (t: Translator, { year, part }: GroundsLayer): string =>
  [year, t(`map.${part}`)].filter(Boolean).join(', ')

export function squareName(t: Translator, id: string, minutes: number): string {
  const { south, west } = squareBounds(id, minutes)
  function angle(degrees: number): string {
    const total = Math.round(Math.abs(degrees) * 600) / 10
    return `${Math.floor(total / 60)}°${t.number(total % 60).padStart(2, '0')}′`
  }
  return `${angle(south)}${t(south < 0 ? 'map.south' : 'map.north')} ${angle(west)}${t(west < 0 ? 'map.west' : 'map.east')}`
}

/** Two maps on one scale of shading, and the share of effort that they have in common. */
export function mapBlocks(
  words: Words,
  grounds: Grounds,
  layers: [GroundsLayer, GroundsLayer],
  { measure, chosen, fewestVessels }: MapLook,
): Block[] {
  const { t } = words
  const shown = (layer: GroundsLayer): Square[] =>
    layer.squares.filter(({ vessels, effort }) => effort > 0 && (vessels ?? 1) >= fewestVessels)
  const value = (square: Square): number =>
    measure === 'effort' ? square.effort : (square.catch / square.effort) * words.rateAxis.scale
  const top = Math.max(0, largest(layers.flatMap(shown).map(value)))
  const label = measure === 'effort' ? words.withEffort('label.effort') : words.rateAxis.label
  const { west, east, south, north } = grounds.bounds
  const figures = layers.map((layer) => {
    const cells = shown(layer).map((square): Cell => ({
      id: square.id,
      ...squareBounds(square.id, grounds.minutes),
      shade: value(square) / (top || 1),
      chosen: chosen.includes(square.id),
      label: `${squareName(t, square.id, grounds.minutes)} — ${label}: ${t.number(value(square))}`,
    }))
    const chart: Chart = {
      isMap: true,
      aspect: 0.95,
      x: { label: '', min: west, max: east },
      y: { label: '', min: south, max: north },
      layers: [
        { kind: 'land', rings: grounds.land },
        { kind: 'cells', cells },
        { kind: 'shades', top: t.number(top) },
      ],
    }
    return figure(t('figure.map', { layer: layerName(t, layer), measure: label }), chart, {
      small: true,
      picks: 'square',
    })
  })
  const common = commonGround(...layers)
  const hidden = layers.reduce((count, layer) => count + layer.squares.length - shown(layer).length, 0)
  return [
    ...(common === null
      ? []
      : [paragraph(t('map.common', { common, first: layerName(t, layers[0]), second: layerName(t, layers[1]) }))]),
    ...figures,
    ...(hidden > 0 && fewestVessels > 1
      ? [paragraph(t('map.hidden', { count: hidden, vessels: fewestVessels }), 'quiet')]
      : []),
    ...(grounds.unplaced > 0 ? [paragraph(t('map.unplaced', { count: grounds.unplaced }), 'quiet')] : []),
  ]
}

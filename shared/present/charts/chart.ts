export type Ink = 'accent' | 'second' | 'third' | 'fourth' | 'muted' | 'text'
export type Shape = 'circle' | 'triangle' | 'rect' | 'rectRot' | 'crossRot'

/** Series are told apart by shape as well as colour. */
export const SERIES_STYLES: { ink: Ink; shape: Shape }[] = [
  { ink: 'accent', shape: 'circle' },
  { ink: 'second', shape: 'triangle' },
  { ink: 'third', shape: 'rect' },
  { ink: 'fourth', shape: 'rectRot' },
]

export interface Point {
  x: number
  y: number
  /** What a click on it means. */
  id?: string
  label?: string
}

export interface Axis {
  label: string
  min?: number
  max?: number
  /** What the values are multiplied by where they are written out, as for tonnes that read better in kilograms. */
  scale?: number
  /** Names for the positions 0, 1, 2… */
  categories?: string[]
}

export interface Cell {
  id: string
  west: number
  east: number
  south: number
  north: number
  /** From 0 for the lightest to 1 for the darkest. */
  shade: number
  chosen: boolean
  label: string
}

export type Layer =
  | { kind: 'points'; name?: string; ink: Ink; shape?: Shape; hollow?: boolean; points: Point[] }
  | { kind: 'line'; name?: string; ink: Ink; dashed?: boolean; points: Point[] }
  | { kind: 'band'; name?: string; ink: Ink; points: { x: number; low: number; high: number }[] }
  | { kind: 'bars'; name?: string; ink: Ink; points: Point[] }
  | { kind: 'bins'; ink: Ink; bins: { from: number; to: number; count: number }[] }
  /** A null `high` runs off the chart, as an arrow. */
  | { kind: 'ranges'; ink: Ink; horizontal?: boolean; ranges: { at: number; low: number; high: number | null }[] }
  /** Labelled flags that stand on the x axis. One with an `id` is as tall as the chart, and can be dragged. */
  | { kind: 'flags'; flags: { x: number; label: string; strong?: boolean; id?: string }[] }
  | { kind: 'land'; rings: [number, number][][] }
  | { kind: 'cells'; cells: Cell[] }
  /** The scale of the cells' shades, from zero to `top`, above the map. */
  | { kind: 'shades'; top: string }

/** A chart as plain data. The screen and every export draw it with the same code. */
export interface Chart {
  x: Axis
  y: Axis
  layers: Layer[]
  /** Degrees of longitude and latitude, drawn to scale. */
  isMap?: boolean
  /** Height over width. */
  aspect?: number
}

export interface Palette extends Record<Ink, string> {
  grid: string
  paper: string
  land: string
}

/** After Okabe and Ito's colours, which stay distinct under colour blindness. */
export const PALETTES: Record<'light' | 'dark', Palette> = {
  light: {
    accent: '#0b6aa8',
    second: '#c55500',
    third: '#00805e',
    fourth: '#a8508a',
    muted: '#66727c',
    text: '#1c2730',
    grid: '#e4e8eb',
    paper: '#ffffff',
    land: '#e6dfcd',
  },
  dark: {
    accent: '#62b4ec',
    second: '#f0a04b',
    third: '#45c29b',
    fourth: '#dc95c0',
    muted: '#97a4ae',
    text: '#dde5ea',
    grid: '#2a353e',
    paper: '#161e25',
    land: '#3a3a32',
  },
}

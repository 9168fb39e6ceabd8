import { indices } from '../../maths/summaries'
import type { StepOf } from '../../table/steps'
import { message, Refusal } from '../../words/message'
import { passNumber } from '../guessing/header-roles'
import { columnNames } from './column-names'
import { headerAt, headerOnLine, noHeader, SEARCHED_ROWS } from './find-header'
import { excerpt, type Grid, type Header } from './grid'
import { isSeason, namesRemark, periodOfHeader, splitSeason } from './header-hints'
import type { Layout } from './layout'
import { stepRefusal, type Plan } from './plan'
import { anyWeight } from './weights'

/** A header's names without what may change from one season to the next: numbers of weeks and passes, remarks and units of weight. */
export function headerOutline(names: string[]): Set<string> {
  const outline = (name: string): string =>
    periodOfHeader(name)?.kind ?? (passNumber(name) === null ? anyWeight(name) : 'Pass')
  return new Set(names.filter((name) => name !== '' && !namesRemark(name)).map(outline))
}

const inAnyYear = (name: string): string =>
  isSeason(name) ? 'Year' : periodOfHeader(name) ? name : splitSeason(name).rest

/** The header that a step means: the one with most of its names, or else the one on its line. */
function locate(grid: Grid, step: StepOf<'header'>): Header {
  const { line, rows, names = [], firstRow = 1 } = step
  const at = grid.lines.findIndex((one) => one >= (line || firstRow))
  if (line === 0 && at >= 0) return noHeader(at)
  const stated = at < 0 ? null : rows ? headerAt(at, at + rows - 1) : headerOnLine(grid, line)
  const outlineOf = (all: string[]): Set<string> => headerOutline(all.map(inAnyYear))
  const wanted = [...outlineOf(names)]
  if (wanted.length === 0) {
    if (!stated || stated.data > grid.lines.length) throw stepRefusal(step, message('step.why.noLine'))
    return stated
  }
  const others = [0, 1].flatMap((extra) => indices(SEARCHED_ROWS).map((row) => headerAt(row, row + extra)))
  let best = { header: stated, shared: 0 }
  for (const header of [...(stated ? [stated] : []), ...others]) {
    if (header.data > grid.lines.length || best.shared === wanted.length) continue
    const found = outlineOf(columnNames(grid, header))
    const shared = wanted.filter((name) => found.has(name)).length
    if (shared > best.shared) best = { header, shared }
  }
  if (!best.header || best.shared < wanted.length / 2) throw stepRefusal(step, message('step.why.noHeader', { names }))
  return best.header
}

function stepOf(grid: Grid, header: Header): StepOf<'header'> {
  const { first, data } = header
  if (first === null) return { kind: 'header', line: 0, firstRow: grid.lines[data] }
  const names = columnNames(grid, header).filter(Boolean)
  return { kind: 'header', line: grid.lines[first], rows: data - first > 1 ? 2 : 1, names }
}

/** The header on the line that the user chose, or the step's, or the guessed one, or else the first line that holds something. */
export function takeHeader({ grid, header: guessed }: Layout, plan: Plan): Header {
  const top = grid.lines.findIndex((_, row) => excerpt(grid, row) !== '')
  if (top < 0) throw new Refusal('input.empty')
  const { headerLine } = plan.options
  const step = plan.steps('header').at(-1)
  let header = plan.guessing ? guessed : headerAt(top)
  if (headerLine !== undefined) header = headerOnLine(grid, headerLine)
  else if (step) header = locate(grid, step)
  if (!header) throw new Refusal(grid.lines.length === 1 && grid.columns.length > 1 ? 'input.noRows' : 'input.notTable')
  // The step is recorded as it was found, so that it names this file's line.
  if (header.first !== top || header.data !== top + 1) plan.did(stepOf(grid, header))
  return header
}

import type { ImportOptions } from '#shared/commands/import-types'
import type { Grid } from './grid'
import { periodsDown } from './periods-across'
import { rawTable, type RawTable } from './raw-table'
import { yearsDown } from './years-across'

/** The table in a grid, with any periods or years that ran across its columns put down its rows. */
export const shapedTable = (grid: Grid, options: ImportOptions, prefix = ''): RawTable =>
  yearsDown(periodsDown(rawTable(grid, options, prefix)), options.stackYears === true)

import { expect, test } from 'vitest'
import { read, workbook } from './files'

const columnOf = async (name, cells) =>
  (await read([`day;${name}`, ...cells.split('|').map((cell, day) => `${day + 1};${cell}`)])).column(name)

test.each([
  ['Hours fished', '2:30|0:45|3', '2.5|0.75|3', 'h'],
  ['Durée', '2h30|45 min|3 h', '2.5|0.75|3', 'h'],
  ['Time', '26:30|4:15|3:00', '26.5|4.25|3', 'h'],
  ['Shock time (mm:ss)', '12:30|9:15|10:00', '12.5|9.25|10', 'min'],
  ['Catch', '620 kg|1,5 t|100 lb|80kg', '620|1500|45.359237|80', 'kg'],
  ['Catch (t)', '1,5|500 kg|2', '1.5|0.5|2', 't'],
  ['Captura', '12 toneladas|9 toneladas|nada', '12|9|0', 't'],
  ['Effort', '50 traps|1 trap|40 traps', '50|1|40', 'traps'],
  ['Catch', '62 kg|50 kg|3 boxes', '62|50|3 boxes', 'kg'],
  ['Length', '128 mm|95mm|14 cm', '128|95|140', 'mm'],
  ['Fork length (cm)', '12,5|95 mm|14', '12.5|9.5|14', 'cm'],
  ['Size', '5 in|6.5 inches|7"', '5|6.5|7', 'in'],
  ['Taille', '128|95 mm|140', '128|95|140', 'mm'],
  ['Catch', '12|néant|keine|NIL|NA', '12|0|0|0|NA', ''],
  ['Catch', '１２０|９５．５|７', '120|95.5|7', ''],
  ['Time', '6:30|7:15|18:00', '6:30|7:15|18:00', ''],
  ['Remarks', 'nil|2 h|nil', 'nil|2 h|nil', ''],
  ['Site', '1 T|2 G|3 T', '1 T|2 G|3 T', ''],
])('under %s, %s is read as %s', async (name, cells, values, unit) =>
  expect(await columnOf(name, cells)).toEqual({ cells: values.split('|'), unit }),
)

test('a conversion is said', async () =>
  expect((await read(['day,catch', '1,620 kg', '2,500 kg', '3,900 lb'])).said).toContain('lb were converted to kg'))

test('a workbook’s time cells are hours under a duration, and times of day elsewhere', async () => {
  const time = (hours, z) => ({ t: 'n', v: hours / 24, z })
  const rows = [
    ['Day', 'Time', 'Effort'],
    [1, time(7, 'h:mm'), time(6.5, 'h:mm')],
    [2, time(8, 'h:mm'), time(30, '[h]:mm')],
  ]
  const { column } = await read(workbook({ Data: rows }))
  expect([column('Effort'), column('Time').cells]).toEqual([
    { cells: ['6.5', '30'], unit: 'h' },
    ['7:00:00', '8:00:00'],
  ])
})

test.each([
  ['Start,End', '06:00,08:30', '22:15,01:00'],
  ['Heure de début,Heure de fin', '6h00,8h30', '22h15,1h00'],
  ['Hora inicio,Hora fin', '0600,0830', '2215,0100'],
  ['Startzeit,Endzeit', '06:00,08:30', '22:15,01:00'],
  ['Time out,Time in', '6:00 AM,8:30 AM', '10:15 PM,1:00 AM'],
  ['Set,Hauled', '2024-05-01 06:00,2024-05-01 08:30', '2024-05-01 22:15,2024-05-02 01:00'],
])('%s give a duration, through midnight too', async (names, first, second) => {
  const { column } = await read([`day,${names},catch`, `1,${first},90`, `2,${second},71`])
  expect(column('Duration (h)')).toEqual({ cells: ['2.5', '2.75'], unit: 'h' })
})

test('start and end depths give no duration', async () =>
  expect((await read(['day,start depth,end depth,catch', '1,120,135,9', '2,110,140,7'])).said).toBe(''))

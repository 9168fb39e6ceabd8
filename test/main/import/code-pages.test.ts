import iconv from 'iconv-lite'
import { expect, test } from 'vitest'
import { read } from './files'

test.each([
  ['shift_jis', '漁区,日,水揚げ', '沖合'],
  ['shift_jis', 'Site,Day,Catch', 'さくら川'],
  ['shift_jis', 'Site,Day,Catch', '東京'],
  ['euc-jp', '漁区,日,水揚げ', 'さくら川'],
  ['gbk', '海区,周,渔获量', '北部渔场'],
  ['gbk', 'Site,Day,Catch', '舟山'],
  ['big5', '海區,週,漁獲量', '北部漁場'],
  ['euc-kr', '해역,주,어획량', '북부 어장'],
  ['windows-1252', 'Rivière,Journée,Pêché (°C)', 'Île d’Été'],
  ['windows-1252', 'Fläche,Tag,Größe', 'Süßwasser'],
  ['windows-1252', 'Estação,Dia,Captura', 'Conceição'],
  ['macintosh', 'Élément,Journée,Prélèvement', 'Véléda'],
  ['cp850', 'Secteur,Journée,Prélèvement', 'Témiscouata'],
  ['windows-1251', 'Район промысла,Неделя,Улов в тоннах', 'Северная часть залива'],
])('%s is recognised in %s and %s', async (encoding, header, site) => {
  const rows = [90, 71, 52].map((caught, day) => `${site},${day + 1},${caught}`)
  expect(await read(iconv.encode([header, ...rows].join('\r\n'), encoding))).toMatchObject({ encoding, header, rows })
})

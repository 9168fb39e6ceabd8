import type { Entries } from '../entry'

export default {
  'cell.formula': [
    'is a formula with no saved value. Open the workbook in a spreadsheet program and save it again',
    'est une formule sans valeur enregistrée. Ouvrez le classeur dans un tableur et enregistrez-le de nouveau',
  ],
  'input.binary': [
    'This file holds no table that can be read: it is full of control characters. If it is text, name its encoding (--encoding).',
    'Ce fichier ne contient aucun tableau lisible : il est rempli de caractères de contrôle. S’il s’agit de texte, indiquez son encodage (--encoding).',
  ],
  'input.wrongEncoding': [
    'Read as {encoding}, this file is full of control characters. Choose another encoding.',
    'Lu en {encoding}, ce fichier est rempli de caractères de contrôle. Choisissez un autre encodage.',
  ],
  'input.sheetTooLarge': [
    'A sheet of this workbook passes the size limit of {most:exact} MB once unpacked. Save it as CSV, which may be larger.',
    'Une feuille de ce classeur dépasse la limite de {most:exact} Mo une fois décompressée. Enregistrez-la en CSV, qui peut être plus volumineux.',
  ],
  'input.sheetTooWide': [
    'A sheet has {count:exact} columns in use, and the limit is {most:exact}.',
    'Une feuille utilise {count:exact} colonnes, et la limite est de {most:exact}.',
  ],
  'import.controlCharacter': [
    'Line {line:plain} holds a control character (U+{code}). Such characters were read as spaces.',
    'La ligne {line:plain} contient un caractère de contrôle (U+{code}). Ces caractères ont été lus comme des espaces.',
  ],
  'import.formula': [
    '“{column}” has formulas with no saved value, first at line {line:plain} ({formula}).',
    '« {column} » contient des formules sans valeur enregistrée, à partir de la ligne {line:plain} ({formula}).',
  ],
  'import.strayCells': [
    'Left out {count:# stray cell|# stray cells} far from the table: {cells}.',
    '{count:# cellule isolée écartée|# cellules isolées écartées}, loin du tableau : {cells}.',
  ],
  'import.left.table': [
    'Left out a second table below the first (“{text}”): {count:# row, at line|# rows, from lines} {lines}. To read it instead, give its header line.',
    'Un second tableau, sous le premier, a été écarté (« {text} ») : {count:# rangée, à la ligne|# rangées, dès les lignes} {lines}. Pour le lire plutôt, indiquez sa ligne d’en-tête.',
  ],
  'import.wasPutBack': [
    'Put back as asked: {count:# row, at line|# rows, at lines} {lines} (“{text}”).',
    '{count:# rangée rétablie sur demande, à la ligne|# rangées rétablies sur demande, aux lignes} {lines} (« {text} »).',
  ],
  'import.tablesBelow': [
    'A second table with the same columns starts below the first (line {lines}). The added column “{column}” tells the tables apart.',
    'Un second tableau aux mêmes colonnes commence sous le premier (ligne {lines}). La colonne ajoutée « {column} » les distingue.',
  ],
  'import.tableAbove': [
    'A second table stands above the one that was read (line {line:plain}). To read it instead, give its header line.',
    'Un second tableau se trouve au-dessus de celui qui a été lu (ligne {line:plain}). Pour le lire plutôt, indiquez sa ligne d’en-tête.',
  ],
  'import.tablesJoined': [
    'The header comes again after a blank row (line {lines}), as a second table’s would. All the rows were read as one table.',
    'L’en-tête revient après une rangée vide (ligne {lines}), comme pour un second tableau. Toutes les rangées ont été lues comme un seul tableau.',
  ],
  'import.tableBeside': [
    'A second table seems to stand beside the first. Its columns count only if you choose them: {columns}.',
    'Un second tableau semble se trouver à côté du premier. Ses colonnes ne comptent que si vous les choisissez : {columns}.',
  ],
  'import.twinHeaders': [
    '{count:A header comes|Some headers come} more than once. The later {count:column is|columns are} named: {columns}.',
    '{count:Un en-tête revient|Des en-têtes reviennent} plusieurs fois. {count:La colonne suivante est nommée|Les colonnes suivantes sont nommées} : {columns}.',
  ],
  'import.hiddenRows': [
    '{count:# hidden row was read with the rest, at line|# hidden rows were read with the rest, at lines} {lines}.',
    '{count:# rangée masquée a été lue avec les autres, à la ligne|# rangées masquées ont été lues avec les autres, aux lignes} {lines}.',
  ],
  'import.hiddenColumns': [
    '{count:A hidden column was|Hidden columns were} read with the rest: {columns}.',
    '{count:Une colonne masquée a été lue|Des colonnes masquées ont été lues} avec les autres : {columns}.',
  ],
  'import.filledDown': [
    'Labels that were merged or written once were filled down in: {columns}.',
    'Les libellés fusionnés ou écrits une seule fois ont été recopiés vers le bas dans : {columns}.',
  ],
  'import.durations': [
    '“{column}” holds durations; {value} was read as {number:exact} {unit}.',
    '« {column} » contient des durées ; {value} a été lu comme {number:exact} {unit}.',
  ],
  'import.addedDuration': [
    'A column “{column}” was made from the time between “{start}” and “{end}”.',
    'Une colonne « {column} » a été formée du temps écoulé entre « {start} » et « {end} ».',
  ],
  'import.unitsConverted': [
    'In “{column}”, cells in {units} were converted to {unit}.',
    'Dans « {column} », les cellules en {units} ont été converties en {unit}.',
  ],
  'import.nil': ['In “{column}”, “{value}” was read as zero.', 'Dans « {column} », « {value} » a été lu comme zéro.'],
  'import.periodsAcross': [
    'The periods ran across the columns, from “{first}” to “{last}”. Each now has its own row, and is named in “{column}”.',
    'Les périodes étaient en colonnes, de « {first} » à « {last} ». Chacune a maintenant sa rangée et figure dans « {column} ».',
  ],
  'import.acrossAsCatch': [
    'No row was labelled as catch or effort, so every figure was taken for a catch.',
    'Aucune rangée n’était désignée comme prises ou effort : tous les chiffres ont été lus comme des prises.',
  ],
  'import.acrossLeft': [
    'These columns belong to no single period, and were left out: {columns}.',
    'Ces colonnes ne se rapportent à aucune période précise et ont été écartées : {columns}.',
  ],
  'import.stackable': [
    'These sheets have the same header: {sheets}. To read them all, stack the sheets (--stack-sheets).',
    'Ces feuilles ont le même en-tête : {sheets}. Pour les lire toutes, empilez les feuilles (--stack-sheets).',
  ],
  'import.yearsAcross': [
    'These years stand side by side: {years}. To read them as seasons, stack the years (--stack-years).',
    'Ces années sont côte à côte : {years}. Pour les lire comme des saisons, empilez les années (--stack-years).',
  ],
  'import.yearsStacked': [
    'The columns of these years were stacked, with the year in “Year”: {years}.',
    'Les colonnes de ces années ont été empilées, avec l’année dans « Year » : {years}.',
  ],
  'import.inSheets': [
    'Sheet “{sheet}”, and likewise {others}: {warning}',
    'Feuille « {sheet} », et de même {others} : {warning}',
  ],
  'import.otherWeights': [
    'The unit of weight changes under a later header. All were brought to that of {columns}.',
    'L’unité de poids change sous un en-tête suivant. Tout a été ramené à celle de {columns}.',
  ],
  'import.stacked': [
    'These sheets were stacked, with their names in “{column}”: {sheets}.',
    'Ces feuilles ont été empilées, avec leur nom dans « {column} » : {sheets}.',
  ],
  'import.notStacked': [
    'These sheets were not stacked, being summaries, hidden or differently headed: {others}.',
    'Ces feuilles n’ont pas été empilées, car elles sont récapitulatives, masquées ou d’un autre en-tête : {others}.',
  ],
  'import.inSheet': ['Sheet “{sheet}”: {warning}', 'Feuille « {sheet} » : {warning}'],
  'import.leftOut': ['Rows left out. Tick one to put it back.', 'Rangées écartées. Cochez-en une pour la rétablir.'],
  'import.leftOutRow': ['Line {line}, {kind}: {text}', 'Ligne {line}, {kind} : {text}'],
  'import.leftOutMore': ['Show {count:# more row|# more rows}', 'Afficher {count:# autre rangée|# autres rangées}'],
  'import.kind.total': ['a total', 'un total'],
  'import.kind.note': ['a note', 'une note'],
  'import.kind.header': ['a header', 'un en-tête'],
  'import.kind.table': ['another table', 'un autre tableau'],
  'file.tooLarge': [
    '“{file}” passes the size limit of 2 GB. Split it, by year for example.',
    '« {file} » dépasse la limite de 2 Go. Scindez-le, par année par exemple.',
  ],
  'import.footnote': [
    'In “{column}”, footnote marks such as that of “{value}” were dropped.',
    'Dans « {column} », les appels de note comme celui de « {value} » ont été retirés.',
  ],
} satisfies Entries

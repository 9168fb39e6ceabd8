import type { Entries } from '../entry'

export default {
  'place.line': ['line {line:plain}', 'ligne {line:plain}'],
  'place.row': ['row {row:plain}', 'rangée {row:plain}'],
  'cell.negative': ['is negative, and an amount cannot be', 'est négatif, ce qu’une quantité ne peut pas être'],
  'cell.notDate': ['is not a date such as 2024-06-30', 'n’est pas une date comme 2024-06-30'],
  'cell.notNumber': ['is not a number', 'n’est pas un nombre'],
  'cell.outOfRange': ['is too large or too small to be an amount', 'est trop grand ou trop petit pour une quantité'],
  'input.badCell': [
    'At {place}, column “{column}”: “{value}” {fault}.',
    'À la {place}, colonne « {column} » : « {value} » {fault}.',
  ],
  'input.badValue': [
    'The value of “{name}” is outside what Fishdown accepts.',
    'La valeur de « {name} » est hors de ce que Fishdown accepte.',
  ],
  'input.badWorkbook': [
    'This file looks like a workbook but cannot be read. It may be damaged, or another kind of document.',
    'Ce fichier ressemble à un classeur, mais il est illisible. Il est peut-être endommagé ou d’un autre type.',
  ],
  'input.password': [
    'This workbook has a password. Save a copy without one.',
    'Ce classeur est protégé par un mot de passe. Enregistrez-en une copie sans protection.',
  ],
  'input.empty': ['The file is empty: it holds no table.', 'Le fichier est vide : il ne contient aucun tableau.'],
  'input.notTable': [
    'This file holds no table of numbers. Fishdown reads CSV, text, Excel and OpenDocument tables.',
    'Ce fichier ne contient aucun tableau de nombres. Fishdown lit les tableaux CSV, texte, Excel et OpenDocument.',
  ],
  'input.extraCells': [
    'Line {line:plain} has more cells than the header ({text}). A separator inside a value, such as 1,200 without quotes, shifts the columns.',
    'La ligne {line:plain} a plus de cellules que l’en-tête ({text}). Un séparateur dans une valeur, comme 1,5 sans guillemets, décale les colonnes.',
  ],
  'input.openQuote': [
    'Line {line:plain} opens a quotation mark that is not closed.',
    'La ligne {line:plain} ouvre un guillemet qui n’est pas fermé.',
  ],
  'input.tooWide': [
    'Line {line:plain} has more than {most:exact} columns.',
    'La ligne {line:plain} a plus de {most:exact} colonnes.',
  ],
  'input.noEncoding': [
    '“{encoding}” is not a known text encoding.',
    '« {encoding} » n’est pas un encodage de texte connu.',
  ],
  'input.noSheet': [
    'There is no sheet “{sheet}”. The sheets are: {sheets}.',
    'Il n’y a pas de feuille « {sheet} ». Les feuilles sont : {sheets}.',
  ],
  'input.noColumn': [
    'There is no column “{name}”. The columns are: {columns}.',
    'Il n’y a pas de colonne « {name} ». Les colonnes sont : {columns}.',
  ],
  'input.noCatchColumn': [
    'No column is clearly the catch, so please name it. The columns are: {columns}.',
    'Aucune colonne n’est clairement celle des prises ; veuillez la désigner. Les colonnes sont : {columns}.',
  ],
  'input.noMethod': [
    'There is no method “{method}”. The methods are: {methods}.',
    'Il n’y a pas de méthode « {method} ». Les méthodes sont : {methods}.',
  ],
  'input.noRows': [
    'The table has no rows of data yet. An estimate needs at least 3 periods, or 2 passes.',
    'Le tableau n’a pas encore de données. Une estimation exige au moins 3 périodes ou 2 passages.',
  ],
  'input.noRowsPass': [
    'No row passes the filters and the chosen map squares.',
    'Aucune rangée ne satisfait aux filtres et aux carrés choisis sur la carte.',
  ],
  'input.noPeriods': [
    'Column “{column}” is empty in {count:# row|# rows}, first at {place}. Every catch needs its period.',
    'La colonne « {column} » est vide dans {count:# rangée|# rangées}, à partir de la {place}. Chaque prise doit avoir sa période.',
  ],
  'input.noSuchPeriod': [
    'There is no period “{period}”. The periods run from {first} to {last}.',
    'Il n’y a pas de période « {period} ». Les périodes vont de {first} à {last}.',
  ],
  'input.tooFewPeriods': [
    'The data hold {count:# period|# periods}, and an estimate needs at least {needed}.',
    'Les données comptent {count:# période|# périodes}, et une estimation en exige au moins {needed}.',
  ],
  'input.perNeedsDates': [
    'Summing by day, week or month needs full dates, and column “{column}” does not hold them.',
    'La somme par jour, semaine ou mois exige des dates complètes, et la colonne « {column} » n’en contient pas.',
  ],
  'input.perNeedsPeriod': [
    'A column of dates or periods is needed, and none was found.',
    'Il faut une colonne de dates ou de périodes, et aucune n’a été trouvée.',
  ],
  'input.yearNeedsDates': [
    'Grouping by year needs a year column or a column of full dates.',
    'Le regroupement par année exige une colonne d’années ou de dates complètes.',
  ],
  'input.joinNeedsDates': [
    'The second table’s “{column}” holds dates, but the periods of the catch are not dated.',
    'La colonne « {column} » du second tableau contient des dates, mais les périodes des prises ne sont pas datées.',
  ],
  'input.joinNeedsGroup': [
    'The table of landings has no column “{column}”, so its landings cannot be shared among the groups.',
    'Le tableau des débarquements n’a pas de colonne « {column} » : ils ne peuvent pas être répartis entre les groupes.',
  ],
  'input.joinNoMatch': [
    'No value of “{column}” in the second table matches a period of the catch.',
    'Aucune valeur de « {column} » dans le second tableau ne correspond à une période des prises.',
  ],
  'question.decimal': [
    'At line {line:plain}, column “{column}”: “{value}” could have a decimal mark or a thousands mark.',
    'À la ligne {line:plain}, colonne « {column} » : « {value} » peut contenir un séparateur décimal ou de milliers.',
  ],
  'question.dateOrder': [
    'At line {line:plain}, column “{column}”: the order of day, month and year in “{value}” is ambiguous.',
    'À la ligne {line:plain}, colonne « {column} » : l’ordre du jour, du mois et de l’année dans « {value} » est ambigu.',
  ],
  'import.dateRead': [
    'The dates in “{column}” are ambiguous; “{value}” was read as {date}.',
    'Les dates de « {column} » sont ambiguës ; « {value} » a été lu comme {date}.',
  ],
  'import.numberRead': [
    'In “{column}”, “{value}” was read as {number:plain}, and the rest likewise.',
    'Dans « {column} », « {value} » a été lu comme {number:plain}, et le reste de même.',
  ],
  'import.serialDates': [
    '“{column}” holds Excel day numbers; {value} was read as {date}.',
    '« {column} » contient des numéros de jour Excel ; {value} a été lu comme {date}.',
  ],
  'import.encodingGuessed': [
    'The text is not Unicode, and was read as {encoding}. Check any accented letters.',
    'Le texte n’est pas en Unicode et a été lu en {encoding}. Vérifiez les lettres accentuées.',
  ],
  'import.otherSheets': [
    'Sheet “{sheet}” was read. These may hold data too: {others}.',
    'La feuille « {sheet} » a été lue. Celles-ci contiennent peut-être aussi des données : {others}.',
  ],
  'import.left.title': [
    'Left out {count:# line|# lines} above the table (“{text}”).',
    '{count:# ligne écartée|# lignes écartées} au-dessus du tableau (« {text} »).',
  ],
  'import.left.total': [
    'Left out {count:# total row, at line|# total rows, at lines} {lines} (“{text}”).',
    '{count:# rangée de total écartée, à la ligne|# rangées de total écartées, aux lignes} {lines} (« {text} »).',
  ],
  'import.left.note': [
    'Left out {count:# note, at line|# notes, at lines} {lines} (“{text}”).',
    '{count:# note écartée, à la ligne|# notes écartées, aux lignes} {lines} (« {text} »).',
  ],
  'import.left.header': [
    'Left out {count:# repeated header, at line|# repeated headers, at lines} {lines} (“{text}”).',
    '{count:# en-tête répété écarté, à la ligne|# en-têtes répétés écartés, aux lignes} {lines} (« {text} »).',
  ],
  'series.filtered': [
    'The filter on “{column}” leaves out {count:# row|# rows}.',
    'Le filtre sur « {column} » écarte {count:# rangée|# rangées}.',
  ],
  'series.outsideSquares': [
    'Only {squares:# map square is|# map squares are} analysed, which leaves out {count:# row|# rows}.',
    'L’analyse se limite à {squares:# carré|# carrés} de la carte, ce qui écarte {count:# rangée|# rangées}.',
  ],
  'series.noPeriod': [
    '{count:# row has|# rows have} no period and could not be counted, first at {place}.',
    '{count:# rangée sans période n’a pas pu être comptée|# rangées sans période n’ont pas pu être comptées}, à partir de la {place}.',
  ],
  'series.noCatch': [
    'The catch is missing in {count:# row|# rows}, first at {place}. It is not taken as zero.',
    'Les prises manquent dans {count:# rangée|# rangées}, à partir de la {place}. Elles ne sont pas tenues pour nulles.',
  ],
  'series.noEffort': [
    '{count:# row has|# rows have} catch but no effort, first at {place}. That catch is removed from the stock but gives no catch rate.',
    '{count:# rangée a|# rangées ont} des prises sans effort, à partir de la {place}. Ces prises sont retirées du stock, mais ne donnent pas de PUE.',
  ],
  'series.effortOnce': [
    '{count:# row repeats|# rows repeat} the effort of a trip or pass, first at {place}. That effort counts once.',
    '{count:# rangée répète|# rangées répètent} l’effort d’un voyage ou d’un passage, à partir de la {place}. Cet effort ne compte qu’une fois.',
  ],
  'series.equalEffort': [
    'No effort column is in use, so effort is taken as equal in every period.',
    'Aucune colonne d’effort n’est utilisée : l’effort est supposé égal à chaque période.',
  ],
  'series.converted': [
    '“{column}” was converted from {from} to {to}.',
    '« {column} » a été convertie de {from} en {to}.',
  ],
  'series.borrowedWeight': [
    '{count:# period has|# periods have} no mean weight, and borrowed a neighbour’s.',
    '{count:# période sans poids moyen emprunte|# périodes sans poids moyen empruntent} celui d’une voisine.',
  ],
  'series.noLandings': [
    'Landings are missing in {count:# period|# periods}; the logged catch was used in their place.',
    'Les débarquements manquent pour {count:# période|# périodes} ; les prises déclarées les remplacent.',
  ],
  'series.landingsBelowCatch': [
    'In {count:# period|# periods} the landings are less than the logged catch. Check their units.',
    'Pour {count:# période|# périodes}, les débarquements sont inférieurs aux prises déclarées. Vérifiez leurs unités.',
  ],
  'series.joinUnmatched': [
    '{count:# period|# periods} of “{column}” in the second table matched no catch.',
    '{count:# période|# périodes} de « {column} » dans le second tableau : aucune prise correspondante.',
  ],
  'cell.notUnit': ['is not a unit of weight such as kg, lb or t', 'n’est pas une unité de poids comme kg, lb ou t'],
  'series.rowUnits': [
    'Each catch was converted to {to} from the unit in “{column}”.',
    'Chaque prise a été convertie en {to} d’après l’unité de « {column} ».',
  ],
  'series.otherEffort': [
    'Effort is read from {effort}. The file also has {columns}, and the estimate may depend on the choice.',
    'L’effort est lu dans {effort}. Le fichier contient aussi {columns}, et l’estimation peut dépendre de ce choix.',
  ],
  'series.unusedPass': [
    '“{column}” looks like a pass, but is not among those in use.',
    '« {column} » ressemble à un passage, mais ne fait pas partie de ceux utilisés.',
  ],
  'series.emptyPasses': [
    'A pass with no rows was counted as catching nothing, in: {groups}.',
    'Un passage sans rangée a été compté comme sans prise, dans : {groups}.',
  ],
  'series.fewerPasses': [
    'These have fewer passes than the rest: {groups}. If their last pass was fished and caught nothing, give the number of passes.',
    'Ces groupes ont moins de passages que les autres : {groups}. Si leur dernier passage n’a rien capturé, indiquez le nombre de passages.',
  ],
  'import.joinedDate': [
    'A column “{column}” was made from: {columns}.',
    'Une colonne « {column} » a été formée à partir de : {columns}.',
  ],
  'input.seasonNeedsDates': [
    'A season’s start needs dates, or a column of years with a column of week or month numbers.',
    'Le début de saison exige des dates, ou une colonne d’années avec une colonne de numéros de semaine ou de mois.',
  ],
  'series.seasonStartUnused': [
    'The season’s start has no effect, as the rows are not grouped by year.',
    'Le début de saison est sans effet, car les rangées ne sont pas regroupées par année.',
  ],
  'lapsed.edge': [
    'The window’s edge at {period} no longer applies: there is no such period.',
    'La borne de fenêtre {period} ne s’applique plus : cette période n’existe pas.',
  ],
  'lapsed.windowGroup': [
    'The window at {period} no longer applies: its group is gone.',
    'La fenêtre bornée à {period} ne s’applique plus : son groupe a disparu.',
  ],
  'lapsed.exclusion': [
    'The exclusion of {period} no longer applies: there is no such period.',
    'L’exclusion de {period} ne s’applique plus : cette période n’existe pas.',
  ],
  'lapsed.exclusionGroup': [
    'The exclusion of {period} no longer applies: its group is gone.',
    'L’exclusion de {period} ne s’applique plus : son groupe a disparu.',
  ],
  'lapsed.pulse': [
    'The pulse in {period} no longer applies: there is no such period.',
    'La vague de {period} ne s’applique plus : cette période n’existe pas.',
  ],
  'moved.exclusion': [
    'The exclusion of {period:period} now falls on {now}.',
    'L’exclusion de {period:period} porte maintenant sur {now}.',
  ],
  'unused.option': [
    '“{option}” is set, but {methods} {count:does|do} not use it.',
    '« {option} » est renseigné, mais reste sans effet avec {count:cette méthode|ces méthodes} : {methods}.',
  ],
  'unused.tags': [
    'Tags are not used: they need both the number released and the column of recaptures.',
    'Les marques ne servent pas : il faut à la fois le nombre posé et la colonne des recaptures.',
  ],
  'place.lineOfYear': ['line {line:plain} of {sheet}', 'ligne {line:plain} de {sheet}'],
  'place.lineOfSheet': ['line {line:plain} of sheet {sheet}', 'ligne {line:plain} de la feuille {sheet}'],
} satisfies Entries

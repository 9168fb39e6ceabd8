import type { Entries } from '../entry'

export default {
  'finding.mixed-samples': [
    'The {count:exact} values of “{column}” are added together.',
    'Les {count:exact} valeurs de « {column} » sont additionnées.',
  ],
  'finding.mixed-samples.effect': [
    'If they are separate stocks, fished at different rates, their sum can be far off either way.',
    'S’il s’agit de stocks distincts, pêchés à des rythmes différents, leur somme peut être très fausse.',
  ],
  'finding.mixed-samples.try': [
    'Group by that column, or confirm that they are one stock (--by or --pool).',
    'Regroupez par cette colonne, ou confirmez qu’il s’agit d’un seul stock (--by ou --pool).',
  ],
  'finding.mixed-samples.short': ['Samples added together', 'Échantillons additionnés'],
  'finding.mixed-visits': [
    '{count:exact} visits or seasons, told apart by “{column}”, are added into one sample.',
    '{count:exact} visites ou saisons, que distingue « {column} », sont réunies en un seul échantillon.',
  ],
  'finding.mixed-visits.effect': [
    'The estimate is then of no stock that ever existed.',
    'L’estimation ne correspond alors à aucun stock réel.',
  ],
  'finding.mixed-visits.try': [
    'Group by that column, or confirm that the sum is meant (--by or --pool).',
    'Regroupez par cette colonne, ou confirmez que la somme est voulue (--by ou --pool).',
  ],
  'finding.mixed-seasons': [
    'The dates span several seasons, which are taken as one.',
    'Les dates couvrent plusieurs saisons, prises pour une seule.',
  ],
  'finding.mixed-seasons.effect': [
    'The stock was renewed in between, so the estimate is of no real stock.',
    'Le stock s’est renouvelé entre-temps : l’estimation ne correspond à aucun stock réel.',
  ],
  'finding.mixed-seasons.try': [
    'Group by year, or confirm that it is one season (--by year or --confirm seasons).',
    'Regroupez par année, ou confirmez qu’il s’agit d’une seule saison (--by year ou --confirm seasons).',
  ],
  'finding.mixed-unnamed': [
    'The same values of “{column}” come round again, and no column says why. Their rows are added together.',
    'Les mêmes valeurs de « {column} » reviennent, sans colonne qui l’explique. Leurs rangées sont additionnées.',
  ],
  'finding.mixed-unnamed.effect': [
    'They may be other visits, places or seasons.',
    'Ce sont peut-être d’autres visites, lieux ou saisons.',
  ],
  'finding.mixed-unnamed.try': [
    'Add a column that names each sample, or confirm the sum (--confirm repeats).',
    'Ajoutez une colonne qui nomme chaque échantillon, ou confirmez la somme (--confirm repeats).',
  ],
  'finding.not-a-pass': [
    'Rows marked {labels} are taken as removal passes, and seem to be another kind of fishing.',
    'Les rangées marquées {labels} sont prises pour des passages, et semblent relever d’une autre pêche.',
  ],
  'finding.not-a-pass.effect': [
    'Fishing that was no pass upsets the fall from one pass to the next.',
    'Une pêche qui n’était pas un passage fausse la baisse d’un passage à l’autre.',
  ],
  'finding.not-a-pass.try': [
    'Leave those rows out, or correct their labels.',
    'Écartez ces rangées, ou corrigez leurs étiquettes.',
  ],
  'finding.unused-column': [
    '{columns} {count:looks|look} like further catch or effort, and {count:is|are} not used.',
    '{columns} {count:semble|semblent} contenir d’autres prises ou efforts, sans {count:être utilisée|être utilisées}.',
  ],
  'finding.unused-column.effect': [
    'Catch from the same stock that is left out makes the estimate too low.',
    'Omettre des prises du même stock rend l’estimation trop basse.',
  ],
  'finding.unused-column.try': [
    'Add them, give each its own result, or name the catch column to confirm it.',
    'Ajoutez-les, donnez à chacune son résultat, ou nommez la colonne des prises pour la confirmer.',
  ],
  'finding.unused-column.short': ['Column not used', 'Colonne non utilisée'],
  'finding.unused-effort': [
    'Effort is taken as equal, although it may be in: {columns}.',
    'L’effort est supposé égal, alors qu’il figure peut-être dans : {columns}.',
  ],
  'finding.unused-effort.effect': [
    'A fall in effort would then pass for a fall in the stock.',
    'Une baisse de l’effort passerait alors pour une baisse du stock.',
  ],
  'finding.unused-effort.try': [
    'Name the effort column, or confirm that there is none (--effort none).',
    'Nommez la colonne d’effort, ou confirmez qu’il n’y en a pas (--effort none).',
  ],
  'finding.repeated-effort': [
    'The rows of each period repeat one value of “{column}”, and it is summed.',
    'Les rangées de chaque période répètent une même valeur de « {column} », qui est additionnée.',
  ],
  'finding.repeated-effort.effect': [
    'If they are parts of one haul, periods with more rows get too low a catch rate.',
    'Si ce sont les parties d’une même levée, les périodes qui ont plus de rangées ont une PUE trop basse.',
  ],
  'finding.repeated-effort.try': [
    'Say whether it counts once (--trip) or on every row (--confirm effort).',
    'Dites s’il compte une fois (--trip) ou à chaque rangée (--confirm effort).',
  ],
  'finding.repeated-effort.short': ['Effort repeated', 'Effort répété'],
  'finding.unreported': [
    '{share:percent} of the effort has no catch written beside it.',
    '{share:percent} de l’effort n’a pas de prises inscrites.',
  ],
  'finding.unreported.effect': [
    'Whatever it caught is not counted, which makes the estimate too low.',
    'Ce qu’il a capturé n’est pas compté, ce qui rend l’estimation trop basse.',
  ],
  'finding.unreported.try': [
    'Say whether a blank is zero or unreported (--blank-catch), or give total landings.',
    'Dites si un vide est un zéro ou une omission (--blank-catch), ou donnez les débarquements totaux.',
  ],
  'finding.undated': [
    '{share:percent} of the catch is on rows with no period, and is left out.',
    '{share:percent} des prises figure sur des rangées sans période, qui sont écartées.',
  ],
  'finding.undated.effect': ['That makes the estimate too low.', 'L’estimation en est trop basse.'],
  'finding.undated.try': [
    'Give those rows their period, or confirm leaving them out (--confirm undated).',
    'Donnez leur période à ces rangées, ou confirmez leur retrait (--confirm undated).',
  ],
  'finding.suspect-value': [
    'At {place}, “{value}” in “{column}” looks mistyped: {why}.',
    'À la {place}, « {value} » dans « {column} » semble mal saisi : {why}.',
  ],
  'finding.suspect-value.effect': [
    'One wrong cell can move the estimate far.',
    'Une seule cellule fausse peut beaucoup déplacer l’estimation.',
  ],
  'finding.suspect-value.try': [
    'Check it against the record, and correct or confirm it (--confirm values).',
    'Vérifiez-la sur l’original, puis corrigez-la ou confirmez-la (--confirm values).',
  ],
  'finding.suspect-value.short': ['Suspect value', 'Valeur suspecte'],
  'finding.unit-jump': [
    'Catch rates in {high} are about {times} times those of {low}. Has a unit changed?',
    'Les PUE de {high} valent environ {times} fois celles de {low}. Une unité a-t-elle changé ?',
  ],
  'finding.unit-jump.effect': [
    'A catch in another unit puts the stock and the advice out by the same factor.',
    'Des prises dans une autre unité faussent d’autant le stock et l’avis.',
  ],
  'finding.unit-jump.try': [
    'Bring every season to one unit, or confirm the figures (--confirm units).',
    'Ramenez toutes les saisons à une même unité, ou confirmez les chiffres (--confirm units).',
  ],
  'finding.sum-column': [
    '“{column}” is the sum of the other catch columns.',
    '« {column} » est la somme des autres colonnes de prises.',
  ],
  'finding.sum-column.effect': [
    'Taken with them, it doubles the stock and the advice.',
    'Prise avec elles, elle double le stock et l’avis.',
  ],
  'finding.sum-column.try': [
    'Leave it out, or confirm it (--confirm column-sets).',
    'Écartez-la, ou confirmez-la (--confirm column-sets).',
  ],
  'finding.other-effort': [
    'The effort in use is not the one that belongs to the catch: {columns}.',
    'L’effort utilisé n’est pas celui qui correspond aux prises : {columns}.',
  ],
  'finding.other-effort.effect': [
    'A catch set against another area’s effort gives false catch rates.',
    'Des prises rapportées à l’effort d’une autre zone donnent de fausses PUE.',
  ],
  'finding.other-effort.try': [
    'Use each catch’s own effort, or confirm the choice (--confirm column-sets).',
    'Prenez l’effort propre à chaque colonne de prises, ou confirmez le choix (--confirm column-sets).',
  ],
  'finding.shared-effort': [
    'Some area has no effort of its own, so every area’s catch is set against the same effort: {columns}.',
    'Une zone n’a pas son propre effort ; les prises de chaque zone sont donc rapportées au même effort : {columns}.',
  ],
  'finding.shared-effort.effect': [
    'Its catch rates are false, unless all the areas were fished in step.',
    'Ses PUE sont fausses, sauf si toutes les zones ont été pêchées au même rythme.',
  ],
  'finding.shared-effort.try': [
    'Give each area its column of effort, or leave out the catch that has none.',
    'Donnez à chaque zone sa colonne d’effort, ou écartez les prises qui n’en ont pas.',
  ],
  'suspect.far': ['the rows around it have about {usual}', 'les rangées voisines ont environ {usual}'],
  'suspect.placeholder': ['it is often written for a missing value', 'on l’écrit souvent pour une valeur manquante'],
  'suspect.date': ['it is far from every other date', 'cette date est loin de toutes les autres'],
  'suspect.sign': [
    'with the other sign it would lie among the rest',
    'avec l’autre signe, la position serait parmi les autres',
  ],
  'remedy.groupBy': ['Group by {column}', 'Regrouper par {column}'],
  'remedy.pool': ['They are meant to be added', 'La somme est voulue'],
  'remedy.bySeason': ['Group by season', 'Regrouper par saison'],
  'remedy.oneSeason': ['It is one season', 'C’est une seule saison'],
  'remedy.addColumns': ['Add them', 'Les ajouter'],
  'remedy.each': ['One result for each', 'Un résultat pour chacune'],
  'remedy.withoutSum': ['Leave it out', 'L’écarter'],
  'remedy.ownEffort': ['Use its own effort', 'Prendre son propre effort'],
  'remedy.leaveOut': ['Leave them out', 'Les écarter'],
  'remedy.asEffort': ['Effort is {column}', 'L’effort est {column}'],
  'remedy.effortOnce': ['Count it once', 'Le compter une fois'],
  'remedy.effortEach': ['Each row has its own', 'Chaque rangée a le sien'],
  'remedy.blankZero': ['A blank is zero', 'Un vide vaut zéro'],
  'remedy.blankUsual': ['They caught at the usual rate', 'Elles ont pêché à la PUE habituelle'],
  'remedy.valueRight': ['It is right', 'Elle est juste'],
  'remedy.row': ['Show the row', 'Voir la rangée'],
  'reading.title': ['How the table was read', 'Lecture du tableau'],
  'reading.quoted': ['“{name}”', '« {name} »'],
  'reading.year': ['year', 'année'],
  'reading.row.sample': [
    'A row is a sample of up to {count} passes',
    'Une rangée est un échantillon de {count} passages au plus',
  ],
  'reading.row.fish': ['A row is one animal', 'Une rangée est un individu'],
  'reading.row.pass': ['A row is a pass', 'Une rangée est un passage'],
  'reading.row.period': ['A row is a period', 'Une rangée est une période'],
  'reading.row.part': ['A row is part of a haul or pass', 'Une rangée est une part de levée ou de passage'],
  'reading.row.trip': ['A row is a trip; they are summed', 'Une rangée est une sortie ; elles sont additionnées'],
  'reading.catch': ['Catch is {names}', 'Les prises sont {names}'],
  'reading.catch.blankOne': ['{catches}; a blank is one animal', '{catches} ; un vide vaut un animal'],
  'reading.catch.sum': ['Catch is the sum of {names}', 'Les prises sont la somme de {names}'],
  'reading.catch.each': ['A result for each of {names}', 'Un résultat pour chacune de {names}'],
  'reading.effort': ['Effort is {names}', 'L’effort est {names}'],
  'reading.effort.once': ['Effort is {names}, once a haul', 'L’effort est {names}, une fois par levée'],
  'reading.effort.rows': ['Effort is the number of rows', 'L’effort est le nombre de rangées'],
  'reading.effort.equal': ['Effort is taken as equal', 'L’effort est supposé égal'],
  'reading.period.rows': ['Periods follow the rows', 'Les périodes suivent les rangées'],
  'reading.period.passes': ['Passes are in “{name}”', 'Les passages sont dans « {name} »'],
  'reading.period.column': ['Periods are “{name}”', 'Les périodes sont « {name} »'],
  'reading.period.day': ['By day of “{name}”', 'Par jour de « {name} »'],
  'reading.period.week': ['By ISO week of “{name}”', 'Par semaine ISO de « {name} »'],
  'reading.period.standard-week': ['By standard week of “{name}”', 'Par semaine normalisée de « {name} »'],
  'reading.period.month': ['By month of “{name}”', 'Par mois de « {name} »'],
  'reading.by': ['{count:# series|# series}, by {names}', '{count:# série|# séries}, par {names}'],
  'reading.by.several': ['{count:exact} separate series', '{count:exact} séries distinctes'],
  'reading.by.none': ['All rows are one series', 'Toutes les rangées forment une série'],
  'reading.seasonStart': ['Seasons start on {start}', 'Les saisons commencent le {start}'],
  'reading.pooled': ['Added on purpose: {names}', 'Additionnés à dessein : {names}'],
  'reading.confirmed': ['{count:# doubt|# doubts} answered', '{count:# doute levé|# doutes levés}'],
  'reading.askAgain': ['Ask them again', 'Les soulever de nouveau'],
  'series.noPass': [
    'These rows are left out, as they are no pass: {labels}.',
    'Ces rangées sont écartées, car ce ne sont pas des passages : {labels}.',
  ],
  'input.effortPerPass': [
    'There are {passes} pass columns and {efforts} effort columns. Give one effort for each pass.',
    'Il y a {passes} colonnes de passages et {efforts} d’effort. Donnez un effort par passage.',
  ],
  'cell.totalFalls': ['is less than the running total before it', 'est inférieur au cumul qui le précède'],
  'cell.afterLastPass': [
    'is a catch in a pass that the row says was not fished',
    'est une prise dans un passage que la rangée dit non pêché',
  ],
  'help.auto': [
    'Take the app’s own groups, season start, period and method',
    'Prendre les groupes, le début de saison, la période et la méthode de l’application',
  ],
  'usage.fraction': ['a fraction, such as {example}', 'une fraction, comme {example}'],
  'cli.autoGroups': [
    'The app would read these rows differently. Add --auto for its reading.',
    'L’application lirait ces rangées autrement. Ajoutez --auto pour sa lecture.',
  ],
  'cli.autoMethod': [
    'The app would use the method {method}. Add --auto for its choices.',
    'L’application emploierait la méthode {method}. Ajoutez --auto pour ses choix.',
  ],
  'finding.split-effort': [
    '“{column}” seems to be part of the effort, but only “{effort}” is used.',
    '« {column} » semble faire partie de l’effort, mais seul « {effort} » est utilisé.',
  ],
  'finding.split-effort.effect': [
    'The catch rates are then wrong by a different share in each period.',
    'Les PUE sont alors fausses dans une proportion qui varie d’une période à l’autre.',
  ],
  'finding.split-effort.try': [
    'Compute the effort from both columns.',
    'Calculez l’effort à partir des deux colonnes.',
  ],
  'finding.effort-units': [
    '“{column}” gives “{effort}” in several units, and they are added as if they were one.',
    '« {column} » donne « {effort} » en plusieurs unités, additionnées comme s’il n’y en avait qu’une.',
  ],
  'finding.effort-units.effect': [
    'The catch rate then follows the unit, and not the stock.',
    'La PUE suit alors l’unité, et non le stock.',
  ],
  'finding.effort-units.try': [
    'Put the effort in one unit in the sheet.',
    'Ramenez l’effort à une seule unité dans la feuille.',
  ],
  'finding.repeated-rows': [
    '{count:# row repeats|# rows repeat} an earlier one exactly, first at {place}.',
    '{count:# rangée en répète|# rangées en répètent} exactement une autre, à partir de la {place}.',
  ],
  'finding.repeated-rows.effect': [
    'A catch entered twice makes the estimate too high.',
    'Une prise saisie deux fois gonfle l’estimation.',
  ],
  'finding.repeated-rows.try': [
    'Delete the repeats in the sheet, or confirm them.',
    'Supprimez les doublons dans la feuille, ou confirmez-les.',
  ],
  'finding.unread-sheets': [
    'The workbook seems to hold more catch or effort, which was not read, in: {sheets}.',
    'Le classeur semble contenir d’autres prises ou efforts, qui n’ont pas été lus, dans : {sheets}.',
  ],
  'finding.unread-sheets.effect': [
    'If it belongs to this stock and season, the estimate rests on part of the fishing.',
    'S’ils relèvent de ce stock et de cette saison, l’estimation ne repose que sur une partie de la pêche.',
  ],
  'finding.unread-sheets.try': [
    'Add those rows to the data, or confirm that they do not belong. Sheets with the same header are stacked.',
    'Ajoutez ces rangées aux données, ou confirmez qu’elles n’en font pas partie. Les feuilles de même en-tête sont empilées.',
  ],
  'remedy.formula': ['Use {formula}', 'Utiliser {formula}'],
  'remedy.rowsRight': ['They are separate catches', 'Ce sont des prises distinctes'],
  'suspect.label': ['other rows have “{label}”', 'd’autres rangées portent « {label} »'],
  'reading.segment': ['“{name}” holds parts of one stock’s grounds', '« {name} » désigne des secteurs d’un même stock'],
  'suspect.hiddenName': ['it may stand for another name', 'il s’agit peut-être d’un autre nom'],
  'remedy.replace': ['Change it to “{to}”', 'Remplacer par « {to} »'],
  'finding.unlabelled': [
    '{share:percent} of the catch is on rows with nothing in “{column}”, first at {place}.',
    '{share:percent} des prises figure sur des rangées où « {column} » est vide, à partir de la {place}.',
  ],
  'finding.unlabelled.effect': [
    'They are taken as a group of their own. The groups that they belong to lack that catch, and come out too low.',
    'Elles forment un groupe à part. Ces prises manquent aux groupes dont elles relèvent, qui sont sous-estimés.',
  ],
  'finding.unlabelled.try': [
    'Fill in those cells, or confirm that the rows stand apart (--confirm values).',
    'Remplissez ces cellules, ou confirmez que ces rangées sont à part (--confirm values).',
  ],
  'remedy.ownGroup': ['They stand apart', 'Elles sont à part'],
  'suspect.order': ['it is out of order with the rows beside it', 'cette valeur rompt l’ordre des rangées voisines'],
  'suspect.twice': [
    'the row beside it has the same, and other periods have one row each',
    'la rangée voisine a la même, alors que les autres périodes ont une seule rangée',
  ],
  'remedy.blankIdle': ['There was no fishing', 'Il n’y a pas eu de pêche'],
  'suspect.swapped': [
    '{meant:exact}, with two digits swapped, would fit the rest',
    '{meant:exact}, en permutant deux chiffres, cadrerait avec le reste',
  ],
} satisfies Entries

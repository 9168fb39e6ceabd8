import type { Entries } from '../entry'

const EFFECT = ['The other reading gives another result.', 'L’autre lecture donne un autre résultat.'] as const
const TRY = [
  'Choose an answer. No catch is advised until then.',
  'Choisissez une réponse. Aucune capture n’est conseillée d’ici là.',
] as const

export default {
  'finding.open-question': [
    'A question about what the table means is still open.',
    'Une question sur le sens du tableau reste ouverte.',
  ],
  'finding.open-question.effect': EFFECT,
  'finding.open-question.try': TRY,
  'finding.open-question.short': ['Open question', 'Question ouverte'],
  'finding.which-catch': ['Which column is the catch: {columns}?', 'Quelle colonne contient les prises : {columns} ?'],
  'finding.count-or-weight': [
    'Should the stock be counted or weighed? The catch is given both ways: {columns}.',
    'Faut-il compter ou peser le stock ? Les prises sont données des deux façons : {columns}.',
  ],
  'finding.counted-rows': [
    'Does “{column}” count the animals of each row? Most of its cells are 1.',
    '« {column} » compte-t-elle les animaux de chaque rangée ? La plupart de ses cellules valent 1.',
  ],
  'finding.no-time': [
    'Is each row a later fishing of the same stock? No column gives a time, and each row has another “{column}”.',
    'Chaque rangée est-elle une pêche ultérieure du même stock ? Aucune colonne ne donne le temps, et chaque rangée a un autre « {column} ».',
  ],
  'finding.many-rows': [
    'Is each row a later fishing of the same stock? No column gives a time, and there are many rows.',
    'Chaque rangée est-elle une pêche ultérieure du même stock ? Aucune colonne ne donne le temps, et les rangées sont nombreuses.',
  ],
  'finding.what-label': [
    'What does “{column}” name? Its values, such as {examples}, each have a series of rows.',
    'Que désigne « {column} » ? Ses valeurs, comme {examples}, ont chacune une série de rangées.',
  ],
  'finding.which-label': [
    'Does any of these columns tell separate stocks apart: {columns}?',
    'L’une de ces colonnes distingue-t-elle des stocks : {columns} ?',
  ],
  'finding.what-sheets': [
    'What are the sheets? They cover the same periods.',
    'Que sont les feuilles ? Elles couvrent les mêmes périodes.',
  ],
  'finding.life-stages': [
    'Should the life stages in “{column}” be estimated apart? Young animals are usually harder to catch.',
    'Faut-il estimer à part les stades de « {column} » ? Les jeunes sont d’ordinaire plus difficiles à capturer.',
  ],
  'finding.growth': [
    'Should the catch be turned into numbers? “{column}” grows by {share:percent} in a season, which hides the fall in the stock.',
    'Faut-il convertir les prises en nombre ? « {column} » augmente de {share:percent} en une saison, ce qui masque la baisse du stock.',
  ],
  'finding.size-or-name': [
    'Is “{column}” the size of each site, or its name?',
    '« {column} » est-elle la taille de chaque station, ou son nom ?',
  ],
  'finding.running-total': [
    'Are the figures in {columns} running totals? They never fall.',
    'Les valeurs de {columns} sont-elles des cumuls ? Elles ne baissent jamais.',
  ],
  'finding.put-back': [
    'Does “{columns}” include animals that were put back alive, as in “{column}”? Those do not deplete the stock.',
    '« {columns} » comprend-elle des animaux remis à l’eau vivants, ceux de « {column} » ? Ceux-là n’épuisent pas le stock.',
  ],
  'finding.more-passes': [
    'Are there further passes in {columns}? The saved reading does not have them.',
    'Y a-t-il d’autres passages dans {columns} ? La lecture enregistrée ne les a pas.',
  ],
  'answer.running': ['Yes, take the rise from row to row', 'Oui, prendre la hausse d’une rangée à l’autre'],
  'answer.notRunning': ['No', 'Non'],
  'answer.subtract': ['Yes, subtract them', 'Oui, les soustraire'],
  'answer.catch': ['The catch is {column}', 'Les prises sont {column}'],
  'answer.catchAndEffort': ['{column} is the catch, {effort} the effort', '{column} : les prises, {effort} : l’effort'],
  'answer.eachSpecies': ['Each is the catch of a species', 'Chacune est la prise d’une espèce'],
  'answer.inOrder': ['Yes, in the order of the rows', 'Oui, dans l’ordre des rangées'],
  'answer.laterPeriods': ['Each row is a later period', 'Chaque rangée est une période ultérieure'],
  'answer.noneOfThem': ['None of them', 'Aucune'],
  'answer.period': ['The period is {column}', 'La période est {column}'],
  'answer.places': ['Separate places', 'Des lieux distincts'],
  'answer.seasons': ['Seasons of one place', 'Les saisons d’un même lieu'],
  'answer.vessels': ['Vessels on the same stocks', 'Des navires sur les mêmes stocks'],
  'answer.numbers': ['Count the animals', 'Compter les animaux'],
  'answer.weights': ['Keep the weights', 'Garder les poids'],
  'answer.size': ['Its size, in square metres', 'Sa taille, en mètres carrés'],
  'answer.names': ['Its name', 'Son nom'],
  'withheld.openQuestion': [
    'no quota can be given until the question about the table, named below, is answered',
    'aucun quota ne peut être proposé tant que la question sur le tableau, posée plus bas, reste sans réponse',
  ],
  'yield.guess': ['A first guess:', 'Première lecture :'],
  'yield.stocks': [
    '{caught} were caught from {count:one stock, over|# stocks, each over about} {periods}.',
    'Prises : {caught}, sur {count:un seul stock, en|# stocks, chacun en environ} {periods}.',
  ],
  'yield.samples': [
    '{caught} were caught in {count:one sample, of|# samples, each of about} {periods}.',
    'Prises : {caught}, dans {count:un seul échantillon de|# échantillons, chacun d’environ} {periods}.',
  ],
  'yield.stockCount': ['{count:# stock|# stocks}', '{count:# stock|# stocks}'],
  'yield.sampleCount': ['{count:# sample|# samples}', '{count:# échantillon|# échantillons}'],
  'yield.caught': ['{count}, {amount} caught', '{count}, prises de {amount}'],
  'yield.estimate': ['{count}, about {amount} at the start', '{count}, environ {amount} au départ'],
  'yield.unreadable': ['the rows cannot be read that way', 'les rangées ne peuvent être lues ainsi'],
  'profile.runningTotal': ['running total of {column}', 'cumul de {column}'],
  'profile.remainder': ['counts down by {column}', 'diminue de {column}'],
  'profile.ratio': ['{column} ÷ {other}', '{column} ÷ {other}'],
  'profile.counts': ['counts up by one', 'croît de un en un'],
  'profile.names': ['{count:# name|# names}', '{count:# nom|# noms}'],
  'profile.dates': ['{from:period} to {to:period}', 'du {from:period} au {to:period}'],
  'profile.figures': ['{from:plain} to {to:plain}', 'de {from:plain} à {to:plain}'],
  'profile.constant': ['always {value:plain}', 'toujours {value:plain}'],
  'profile.empty': ['empty', 'vide'],
  'read.column': ['Column', 'Colonne'],
  'read.role': ['Role', 'Rôle'],
  'read.roleOf': ['Role of {column}', 'Rôle de {column}'],
  'read.cells': ['Its cells', 'Ses cellules'],
  'read.guessed': ['guessed', 'deviné'],
  'read.set': ['set', 'choisi'],
  'read.plots': ['Catch rates, as read', 'Taux de capture, tels que lus'],
  'job.which': ['What is the job?', 'Quel est le travail ?'],
  'job.fishery': ['Set next season’s catch', 'Fixer les prochaines captures'],
  'job.fishery.about': ['Finished seasons of a fishery', 'Saisons terminées d’une pêche'],
  'job.season': ['Run a season', 'Suivre une saison'],
  'job.season.about': ['When should it close?', 'Quand faut-il la fermer ?'],
  'job.survey': ['Survey sites', 'Inventorier des stations'],
  'job.survey.about': ['Numbers, density and biomass', 'Effectifs, densité et biomasse'],
  'help.read': [
    'Shows how a file is read: its steps, roles and open questions',
    'Montre la lecture d’un fichier : étapes, rôles et questions ouvertes',
  ],
  'help.role': ['Gives a column its role; may be repeated', 'Donne son rôle à une colonne ; peut être répété'],
  'help.reading': ['Reads the file as a saved reading says', 'Lit le fichier selon une lecture enregistrée'],
  'help.save': ['Saves the reading, for --reading', 'Enregistre la lecture, pour --reading'],
  'usage.notReading': [
    '{file} is not a reading that “fishdown read --save” wrote.',
    '{file} n’est pas une lecture écrite par « fishdown read --save ».',
  ],
} satisfies Entries

import type { Entries } from '../entry'

export default {
  'evidence.noChange': [
    'No change point can be tested: that needs at least seven periods with some scatter.',
    'Aucun point de rupture ne peut être testé : il faut au moins sept périodes avec une certaine dispersion.',
  ],
  'evidence.weakChange': [
    'The best place to split the season is period {period}, but two lines fit no better than chance would allow (p = {p:fixed}).',
    'Le meilleur point de rupture est la période {period}, mais deux droites ne s’ajustent pas mieux que ne le permet le hasard (p = {p:fixed}).',
  ],
  'evidence.noLaterFit': [
    'The later part alone gives no usable estimate.',
    'La seconde partie seule ne donne pas d’estimation utilisable.',
  ],
  'evidence.plateau': [
    'From there on the stock was about {stock}. Adding the {earlier} caught before gives {total} available in all ({limits}), which is Mohn and Elner’s correction.',
    'À partir de là, le stock était d’environ {stock}. En ajoutant les prises antérieures ({earlier}), on obtient un total disponible de {total} ({limits}) : c’est la correction de Mohn et Elner.',
  ],
  'condition.discrete': ['The stock has clear boundaries', 'Le stock a des limites nettes'],
  'condition.closed': [
    'No animals arrived, grew in, left or died during the season',
    'Ni immigration, ni croissance, ni émigration, ni mortalité pendant la saison',
  ],
  'condition.mixed': [
    'The animals stayed spread at random over the grounds',
    'Les animaux sont restés répartis au hasard sur les fonds',
  ],
  'condition.spread': [
    'Effort was spread over all the grounds, all season',
    'L’effort a couvert tous les fonds, toute la saison',
  ],
  'condition.catchability': [
    'Each unit of effort took the same share of the stock',
    'Chaque unité d’effort a pris la même part du stock',
  ],
  'condition.reported': [
    'All catch and effort were reported correctly',
    'Toutes les prises et tout l’effort ont été bien déclarés',
  ],
  'answer.yes': ['Yes', 'Oui'],
  'answer.no': ['No', 'Non'],
  'answer.unknown': ['Unknown', 'Inconnu'],
  'answer.none': ['Not answered', 'Sans réponse'],
  'checklist.caption': [
    'The six conditions of the method (Bailey 1983)',
    'Les six conditions de la méthode (Bailey 1983)',
  ],
  'checklist.condition': ['Condition', 'Condition'],
  'checklist.data': ['What the data say', 'Ce que disent les données'],
  'checklist.answer': ['Biologist’s answer', 'Réponse du biologiste'],
  'checklist.cannotTell': ['Catch and effort cannot tell.', 'Les prises et l’effort ne permettent pas de le dire.'],
  'checklist.noSign': [
    'No sign against it, but a steady change would leave none.',
    'Aucun signe contraire, mais un changement régulier n’en laisserait pas.',
  ],
  'checklist.noPositions': [
    'Positions or segments are needed to tell.',
    'Il faut des positions ou des secteurs pour le dire.',
  ],
  'checklist.sameGrounds': [
    'The grounds did not shift beyond chance: {common:percent} of early and late effort was on common ground.',
    'Les fonds n’ont pas changé au-delà du hasard : {common:percent} de l’effort du début et de la fin porte sur des fonds communs.',
  ],
  'stress.title': ['Stress test', 'Épreuve de robustesse'],
  'stress.case': ['If…', 'Si…'],
  'stress.size': ['By how much', 'Ampleur'],
  'stress.contradicted': ['Contradicted by the data', 'Contredit par les données'],
  'stress.possible': ['Possible', 'Possible'],
  'stress.tooFew': [
    'The stress test needs at least three periods with a catch rate.',
    'L’épreuve de robustesse exige au moins trois périodes avec une PUE.',
  ],
  'stress.range': [
    'The data leave {count:# case|# cases} standing, with stocks from {low} to {high}.',
    'Les données laissent subsister {count:# cas|# cas}, avec des stocks de {low} à {high}.',
  ],
  'stress.rangeOpen': [
    'In the cases that the data leave standing, the stock runs from {low} with no upper limit.',
    'Dans les cas que les données laissent subsister, le stock va de {low} sans limite supérieure.',
  ],
  'stress.allEndless': [
    'None of the cases that the data leave standing puts a limit on the stock.',
    'Aucun des cas que les données laissent subsister ne limite le stock.',
  ],
  'stress.noneStand': [
    'The data contradict every case at these sizes.',
    'Les données contredisent tous les cas, à ces ampleurs.',
  ],
  'stress.perfectLine': [
    'Some biases leave a perfect line: falling catchability, animals that differ in catchability and unreported catch cannot be seen in the fit.',
    'Certains biais laissent une droite parfaite : une capturabilité en baisse, des animaux de capturabilités différentes et des prises non déclarées ne se voient pas dans l’ajustement.',
  ],
  'stress.starred': [
    'A star marks a case that the checklist brings forward.',
    'Une étoile marque un cas mis en avant par la liste des conditions.',
  ],
  'stress.q-step-down': ['Catchability stepped down', 'La capturabilité a chuté'],
  'stress.q-step-up': ['Catchability stepped up', 'La capturabilité a bondi'],
  'stress.q-drift-down': ['Catchability drifted down', 'La capturabilité a décliné'],
  'stress.q-drift-up': ['Catchability drifted up', 'La capturabilité a crû'],
  'stress.recruits-early': ['Recruits came early', 'Des recrues sont arrivées tôt'],
  'stress.recruits-late': ['Recruits came late', 'Des recrues sont arrivées tard'],
  'stress.mixed-q': ['Animals differed in catchability', 'La capturabilité variait par individu'],
  'stress.natural-mortality': ['Some died naturally', 'Il y a eu mortalité naturelle'],
  'stress.unreported-catch': ['Catch went unreported', 'Des prises n’ont pas été déclarées'],
  'stress.q-step-down.size': ['{high} to {low} at mid-season', 'De {high} à {low} à la mi-saison'],
  'stress.q-step-up.size': ['{low} to {high} at mid-season', 'De {low} à {high} à la mi-saison'],
  'stress.q-drift-down.size': ['Steadily, {drift} to 1', 'Régulièrement, de {drift} à 1'],
  'stress.q-drift-up.size': ['Steadily, 1 to {drift}', 'Régulièrement, de 1 à {drift}'],
  'stress.recruits-early.size': [
    '{recruits:percent} of the stock, in the first 10–40% of the season',
    '{recruits:percent} du stock, entre 10 et 40 % de la saison',
  ],
  'stress.recruits-late.size': [
    '{recruits:percent} of the stock, in the last 30% of the season',
    '{recruits:percent} du stock, dans les derniers 30 % de la saison',
  ],
  'stress.mixed-q.size': [
    'Three equal parts, as 1 : {mixed} : {squared}',
    'Trois parts égales, selon 1 : {mixed} : {squared}',
  ],
  'stress.natural-mortality.size': ['{mortality} over the season', '{mortality} sur la saison'],
  'stress.unreported-catch.size': ['{unreported:percent} of the catch', '{unreported:percent} des prises'],
} satisfies Entries

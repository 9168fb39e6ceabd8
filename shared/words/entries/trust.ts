import type { Entries } from '../entry'

export default {
  'evidence.noChange': [
    'No change point can be tested: that needs at least seven periods with some scatter.',
    'Aucun point de rupture ne peut être testé : il faut au moins sept périodes avec une certaine dispersion.',
  ],
  'evidence.weakChange': [
    'The best place to split the season is period {period:period}, but two lines fit no better than chance would allow (p = {p:fixed}).',
    'Le meilleur point de rupture est la période {period:period}, mais deux droites ne s’ajustent pas mieux que ne le permet le hasard (p = {p:fixed}).',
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
  'stress.perfectLine': [
    'Some biases leave a good line: hyperstability, falling catchability and animals that differ in catchability seldom show in the fit, and unreported catch never does.',
    'Certains biais laissent une bonne droite : l’hyperstabilité, une capturabilité en baisse et des animaux de capturabilités différentes se voient rarement dans l’ajustement, et les prises non déclarées, jamais.',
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
  'stress.joined': [
    'The data leave {count:# case|# cases} standing. Their limits, joined with those of the estimate, give {range} for {what}.',
    'Les données laissent subsister {count:# cas|# cas}. Leurs limites, réunies à celles de l’estimation, donnent {range} pour {what}.',
  ],
  'stress.hyperstable': ['Animals gathered as they thinned out', 'Les animaux raréfiés se sont regroupés'],
  'stress.hyperstable.size': [
    'Hyperstability: catch rate follows the stock to the power {hyperstability}',
    'Hyperstabilité : les PUE suivent le stock à la puissance {hyperstability}',
  ],
  'stressed.hyperstable.catch': [
    'If the animals gather as they thin out (hyperstability), which catch rates seldom show, the advice would be {amounts}.',
    'Si les animaux se regroupent en se raréfiant (hyperstabilité), ce que les PUE montrent rarement, l’avis serait de {amounts}.',
  ],
  'stressed.hyperstable.stock': [
    'If the animals gather as they thin out (hyperstability), which catch rates seldom show, the stock was about {amounts}.',
    'Si les animaux se regroupent en se raréfiant (hyperstabilité), ce que les PUE montrent rarement, le stock était d’environ {amounts}.',
  ],
  'stressed.hyperstableUnknown': [
    'If the animals gather as they thin out (hyperstability), which catch rates seldom show, the stock is lower than they suggest.',
    'Si les animaux se regroupent en se raréfiant (hyperstabilité), ce que les PUE montrent rarement, le stock est plus bas qu’elles ne l’indiquent.',
  ],
  'stressed.low.catch': [
    'In the worst of the cases tested, the advice would be {amounts}.',
    'Dans le pire des cas étudiés, l’avis serait de {amounts}.',
  ],
  'stressed.low.stock': [
    'In the worst of the cases tested, the stock was {amounts}.',
    'Dans le pire des cas étudiés, le stock était de {amounts}.',
  ],
  'stressed.seaHyperstable': [
    'If the animals gather as they thin out (hyperstability), which catch rates seldom show, the stock left is about {left}.',
    'Si les animaux se regroupent en se raréfiant (hyperstabilité), ce que les PUE montrent rarement, il reste environ {left}.',
  ],
  'stressed.seaLow': [
    'In the worst of the cases tested, the stock left is {left}.',
    'Dans le pire des cas étudiés, il reste {left}.',
  ],
  'stressed.leftPassed': ['{stock}, and fishing should have stopped', '{stock}, et la pêche aurait dû cesser'],
  'caveat.publishedLimits': [
    'The risk is read from the published limits, which are too narrow when good and bad periods come in runs. Robust limits allow for that.',
    'Le risque est tiré des limites publiées, trop étroites quand les bonnes et les mauvaises périodes viennent en séries. Les limites robustes en tiennent compte.',
  ],
  'remark.limits.robust': [
    'The limits are robust: they allow for runs of good and bad periods.',
    'Les limites sont robustes : elles tiennent compte des séries de bonnes et de mauvaises périodes.',
  ],
  'remark.limits.default': [
    'The limits are the published ones, which take the scatter of each period as independent.',
    'Les limites sont celles qui sont publiées : elles tiennent la dispersion de chaque période pour indépendante.',
  ],
  'remark.limits.wald': [
    'The limits are the symmetric textbook ones, for comparison with other software.',
    'Les limites sont celles, symétriques, des manuels, pour comparer avec d’autres logiciels.',
  ],
  'report.limits.robust': [
    'They are robust limits: the published ones, widened to allow for runs of good and bad periods and for scatter that grows with the catch rate.',
    'Ce sont des limites robustes : celles qui sont publiées, élargies pour tenir compte des séries de bonnes et de mauvaises périodes et d’une dispersion qui croît avec les PUE.',
  ],
  'report.limits.default': [
    'They are the method’s published limits, which take the scatter of each period as independent.',
    'Ce sont les limites publiées de la méthode, qui tiennent la dispersion de chaque période pour indépendante.',
  ],
  'stress.orMore': ['{stock} or more', '{stock} ou plus'],
  'stressed.notHyperstable': [
    'The catch rates speak against the animals gathering as they thin out (hyperstability), at the strength tested.',
    'Les PUE ne s’accordent pas avec un regroupement des animaux qui se raréfient (hyperstabilité), à l’intensité testée.',
  ],
  'stress.ofSeason': ['the starting stock plus any arrivals', 'le stock initial et les arrivées éventuelles'],
  'stress.ofWindow': [
    'the stock at the start of the window, plus any arrivals',
    'le stock au début de la fenêtre et les arrivées éventuelles',
  ],
  'stressed.tooLate': [
    'This season’s fishing should then have stopped already.',
    'La pêche de cette saison aurait alors déjà dû cesser.',
  ],
} satisfies Entries

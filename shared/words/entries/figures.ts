import type { Entries } from '../entry'

export default {
  'chart.observed': ['Observed', 'Observé'],
  'chart.excluded': ['Excluded', 'Exclu'],
  'chart.outside': ['Outside the window', 'Hors de la fenêtre'],
  'chart.fitted': ['Fitted', 'Ajusté'],
  'chart.belt': ['{level:percent} belt', 'Bande à {level:percent}'],
  'chart.estimate': ['Estimate {value}', 'Estimation {value}'],
  'chart.lower': ['Lower {value}', 'Inf. {value}'],
  'chart.upper': ['Upper {value}', 'Sup. {value}'],
  'chart.reference': ['Limits of the estimate', 'Limites de l’estimation'],
  'chart.unsettled': ['Not yet bounded', 'Pas encore bornée'],
  'figure.leslie': [
    'Catch rate against the catch so far. The line meets the axis at the starting stock.',
    'Prises par unité d’effort (PUE) selon les prises cumulées. La droite coupe l’axe au stock initial.',
  ],
  'figure.leslieFlat': [
    'Catch rate against the catch so far. An estimate needs it to fall.',
    'Prises par unité d’effort (PUE) selon les prises cumulées. Une estimation exige qu’elles baissent.',
  ],
  'figure.delury': [
    'Catch rate, on a logarithmic scale, against the effort so far.',
    'Prises par unité d’effort (PUE), en logarithme, selon l’effort cumulé.',
  ],
  'figure.competing': [
    'Observed catch rate, and that predicted as the dominant species is removed.',
    'Prises par unité d’effort (PUE) observées, et prévues à mesure que l’espèce dominante est retirée.',
  ],
  'figure.time': ['Catch rate over time.', 'Prises par unité d’effort (PUE) au fil du temps.'],
  'figure.residuals': [
    'Residuals: runs or bends mean a failed assumption.',
    'Résidus : des séries ou des courbes trahissent une hypothèse fausse.',
  ],
  'figure.profile': [
    'Profile: how much worse each stock fits than the best.',
    'Profil : de combien chaque stock s’ajuste moins bien que le meilleur.',
  ],
  'figure.mortality': [
    'The estimate at each assumed natural mortality.',
    'L’estimation selon la mortalité naturelle supposée.',
  ],
  'figure.groups': [
    'Each group’s estimate and {level:percent} limits. An arrow runs past the edge.',
    'Estimation et limites à {level:percent} de chaque groupe. Une flèche dépasse le bord.',
  ],
  'figure.methods': [
    'Each suitable method’s estimate and {level:percent} limits. An arrow runs past the edge.',
    'Estimation et limites à {level:percent} de chaque méthode applicable. Une flèche dépasse le bord.',
  ],
  'figure.effortTime': [
    'Catch rate in {unit} over time, with a fourth-order trend.',
    'PUE en {unit} au fil du temps, avec une tendance d’ordre quatre.',
  ],
  'figure.effortWeight': [
    'Catch rate in weight over time, with a fourth-order trend.',
    'PUE en poids au fil du temps, avec une tendance d’ordre quatre.',
  ],
  'figure.effortLeslie': [
    'The Leslie plot for each measure of effort.',
    'Le graphique de Leslie pour chaque mesure de l’effort.',
  ],
  'figure.withoutEach': ['The estimate with each period left out.', 'L’estimation sans chacune des périodes.'],
  'figure.soFar': [
    'The estimate and its limits as the season went on.',
    'L’estimation et ses limites au fil de la saison.',
  ],
  'figure.stress': [
    'The stock if one assumption failed, against the estimate (line) and its limits (band).',
    'Le stock si une hypothèse était fausse, face à l’estimation (trait) et à ses limites (bande).',
  ],
  'figure.map': ['{layer}. {measure}.', '{layer}. {measure}.'],
  'figure.seasonStock': ['Estimated stock by year, with limits.', 'Stock estimé par année, avec ses limites.'],
  'figure.seasonIndex': ['Mean CPUE by year, with limits.', 'PUE moyenne par année, avec ses limites.'],
  'table.periods': ['The season by period', 'La saison par période'],
  'table.groups': ['Estimates by group', 'Estimations par groupe'],
  'table.methods': ['Estimates by method', 'Estimations par méthode'],
  'table.species': ['Estimates by species', 'Estimations par espèce'],
  'table.efforts': ['Estimates by measure of effort', 'Estimations par mesure de l’effort'],
  'table.stress': ['The stress cases', 'Les cas de l’épreuve de robustesse'],
  'table.seasons': ['Stock and catch by year', 'Stock et prises par année'],
  'table.overview': [
    'The fit in each year, by measure of effort',
    'L’ajustement de chaque année, par mesure de l’effort',
  ],
  'table.catchOptions': ['Catch options for next season', 'Options de prises pour la prochaine saison'],
  'table.inSeason': [
    'What is left before each reference point. The estimate leaves an even chance of passing it.',
    'Ce qui reste avant chaque point de référence. L’estimation laisse une chance sur deux de le franchir.',
  ],
  'table.density': ['The starting stock, scaled', 'Le stock initial, mis à l’échelle'],
  'table.densitySpecies': [
    'The sum of the species’ starting stocks, scaled',
    'La somme des stocks initiaux des espèces, mise à l’échelle',
  ],
  'table.yield': ['Potential yield a year', 'Rendement potentiel annuel'],
  'table.mortality': ['Total mortality Z from each pair of catch rates', 'Mortalité totale Z pour chaque paire de PUE'],
  'table.plan': [
    'Effort that brings the 95% limits within {goal:percent} of the estimate in {assurance:percent} of simulated experiments',
    'Effort qui ramène l’écart des limites à 95 % sous {goal:percent} de l’estimation dans {assurance:percent} des expériences simulées',
  ],
  'table.performance': [
    'Each method over {replicates:exact} simulated seasons',
    'Chaque méthode sur {replicates:exact} saisons simulées',
  ],
  'table.millerMohn': [
    'Miller and Mohn’s (1989) Table 1, recomputed. The true stock is 100 in every row.',
    'Le tableau 1 de Miller et Mohn (1989), recalculé. Le vrai stock vaut 100 à chaque rangée.',
  ],
  'map.north': ['N', 'N'],
  'map.south': ['S', 'S'],
  'map.east': ['E', 'E'],
  'map.west': ['W', 'O'],
  'map.all': ['Whole season', 'Toute la saison'],
  'map.early': ['Early season', 'Début de saison'],
  'map.late': ['Late season', 'Fin de saison'],
  'map.common': [
    'Over all squares, {common:percent} of effort was on common ground in “{first}” and “{second}”.',
    'Sur l’ensemble des carrés, {common:percent} de l’effort porte sur des fonds communs entre « {first} » et « {second} ».',
  ],
  'map.hidden': [
    '{count:# square is|# squares are} hidden, having fewer than {vessels} known vessels.',
    '{count:# carré masqué|# carrés masqués}, faute d’au moins {vessels} navires connus.',
  ],
  'map.unplaced': [
    '{count:# row has|# rows have} no usable position.',
    '{count:# rangée n’a|# rangées n’ont} pas de position utilisable.',
  ],
  'table.production': [
    'Stock left, production and mean CPUE by year',
    'Stock restant, production et PUE moyenne par année',
  ],
} satisfies Entries

import type { Entries } from '../entry'

export default {
  'option.fitted': ['Fitted', 'Ajusté'],
  'option.name': ['Name', 'Nom'],
  'column.rows': ['(one for each row)', '(un par rangée)'],
  'column.year': ['(year of the date)', '(année de la date)'],
  'column.equalEffort': ['(equal in every period)', '(égal à chaque période)'],
  'filter.keep': ['Keep only', 'Garder seulement'],
  'filter.drop': ['Leave out', 'Écarter'],
  'recipe.soak': [
    '{column}; half full at {half}, standard {standard}',
    '{column} ; demi-remplissage à {half}, référence {standard}',
  ],
  'recipe.squares': [
    '{count:# square|# squares} of {minutes} minutes',
    '{count:# carré|# carrés} de {minutes} minutes',
  ],
  'recipe.hidden': ['{count:# name|# names}, withheld', '{count:# nom non divulgué|# noms non divulgués}'],
} satisfies Entries

import type { Entries } from '../entry'

export default {
  'status.unknown': ['Unknown', 'Inconnu'],
  'chance.tiny': ['under 1%', 'moins de 1 %'],
  'chance.huge': ['over 99%', 'plus de 99 %'],
  'advice.and': [', and ', ', et '],
  'advice.rests.marginal': [
    'This advice rests on a marginal fit. Lean on the lower limits.',
    'Cet avis repose sur un ajustement douteux. Appuyez-vous sur les limites inférieures.',
  ],
  'advice.rests.unacceptable': [
    'This advice rests on an unacceptable fit, so only bounds are given. Use mean CPUE in its place.',
    'Cet avis repose sur un ajustement inacceptable : seules des bornes sont données. Utilisez plutôt la PUE moyenne.',
  ],
  'advice.howChances': [
    'Chances are read from the confidence limits: if the lower 80% limit is x, the chance of being below x is 10%. They allow for scatter, not for a failed assumption.',
    'Les probabilités se lisent sur les limites de confiance : si la limite inférieure à 80 % est x, la probabilité d’être sous x est de 10 %. Elles couvrent la dispersion, non une hypothèse fausse.',
  ],
  'quota.title': ['Next season’s quota', 'Quota de la prochaine saison'],
  'quota.chance': ['Chance of passing the target', 'Probabilité de dépasser la cible'],
  'quota.assumes': [
    'The advice takes next season’s stock to be like this one’s. It does not forecast recruitment.',
    'L’avis suppose que le prochain stock ressemblera à celui-ci. Il ne prévoit pas le recrutement.',
  ],
  'inSeason.title': ['If the season is still open', 'Si la saison est encore ouverte'],
  'inSeason.catch.escapement': [
    'Catch left before the escapement threshold ({unit})',
    'Prises restantes avant le seuil d’échappement ({unit})',
  ],
  'inSeason.catch.target': [
    'Catch left before the target rate ({unit})',
    'Prises restantes avant le taux cible ({unit})',
  ],
  'inSeason.periods.escapement': ['Periods left before the threshold', 'Périodes restantes avant le seuil'],
  'inSeason.periods.target': ['Periods left before the target', 'Périodes restantes avant la cible'],
  'precision.beyond': [
    'At this effort, the limits are unlikely ever to be within {goal:percent} of the estimate of each other.',
    'À cet effort, l’écart des limites a peu de chances de passer un jour sous {goal:percent} de l’estimation.',
  ],
  'precision.impossible': [
    'It can be simulated only for a closed stock with animals left, fitted up to its latest period.',
    'Elle ne peut être simulée que pour un stock fermé où il reste des animaux, ajusté jusqu’à sa dernière période.',
  ],
  'precision.met': [
    'Its limits are less than {goal:percent} of it apart.',
    'L’écart de ses limites est inférieur à {goal:percent} de sa valeur.',
  ],
  'precision.needs': [
    'The chance is then {assurance:percent} that the limits are less than {goal:percent} of the estimate apart.',
    'La probabilité sera alors de {assurance:percent} que l’écart des limites passe sous {goal:percent} de l’estimation.',
  ],
  'density.title': ['Density', 'Densité'],
  'density.total': [
    'Whole stock, of which this is {share:percent} ({unit})',
    'Stock total, dont ceci représente {share:percent} ({unit})',
  ],
  'density.perArea': ['Per square nautical mile ({unit})', 'Par mille marin carré ({unit})'],
  'density.perLength': ['Per nautical mile of contour ({unit})', 'Par mille marin d’isobathe ({unit})'],
  'density.biomass': ['Biomass (kg)', 'Biomasse exploitable (kg)'],
  'seasons.explained': [
    'Production is the next year’s stock less what this year left. Where a fit is unacceptable, follow mean CPUE, which assumes only that each season is fished like the last.',
    'La production est le stock de l’année suivante moins ce que l’année a laissé. Si l’ajustement est inacceptable, suivez la PUE moyenne, qui suppose seulement que chaque saison est pêchée comme la précédente.',
  ],
  'seasons.plots': ['All years', 'Toutes les années'],
  'yield.title': ['Potential yield', 'Rendement potentiel'],
  'yield.needs': [
    'Give a biomass, typed or from an analysis, and a natural or total mortality.',
    'Indiquez une biomasse, saisie ou tirée d’une analyse, et une mortalité naturelle ou totale.',
  ],
  'yield.form': ['Form', 'Formule'],
  'yield.at': ['a = {share} ({unit})', 'a = {share} ({unit})'],
  'yield.unfished': ['Unfished stock: a × M × B', 'Stock vierge : a × M × B'],
  'yield.total': ['Fished stock: a × Z × mean B', 'Stock exploité : a × Z × B moyenne'],
  'yield.catch': ['Fished stock: a × (catch + M × mean B)', 'Stock exploité : a × (prises + M × B moyenne)'],
  'yield.caution': [
    'B is the biomass, M the natural and Z the total mortality. The classical a = 0.5 is now thought too high, and 0.3 safer. These are first approximations, good to perhaps 50%.',
    'B est la biomasse, M la mortalité naturelle et Z la mortalité totale. La valeur classique a = 0,5 est jugée trop haute, et 0,3 plus prudente. Ce sont de premières approximations, à 50 % près peut-être.',
  ],
  'mortality.title': ['Mortality from catch rates', 'Mortalité d’après les PUE'],
  'mortality.needs': [
    'Give two or more catch rates, with their times.',
    'Indiquez au moins deux PUE, avec leurs temps.',
  ],
  'mortality.from': ['From', 'De'],
  'mortality.to': ['To', 'À'],
  'mortality.first': ['First rate', 'Première PUE'],
  'mortality.second': ['Second rate', 'Seconde PUE'],
  'mortality.survival': ['Survival', 'Survie'],
  'mortality.zero': [
    'A rate of zero has no logarithm, so this pair gives no Z.',
    'Une PUE nulle n’a pas de logarithme : cette paire ne donne pas de Z.',
  ],
  'mortality.rising': [
    'The rate rose: noise or arrivals, not a mortality.',
    'La PUE a monté : bruit ou arrivées, non une mortalité.',
  ],
  'mortality.noTime': ['No time passed between the two.', 'Aucun temps ne sépare les deux.'],
  'mortality.noFall': [
    'The catch rates do not fall over the series, so they give no mortality.',
    'Les PUE ne baissent pas sur la série : elles ne donnent pas de mortalité.',
  ],
  'mortality.series': [
    'Over the whole series Z is {z} per unit of time, a survival of {survival:percent}.',
    'Sur toute la série, Z vaut {z} par unité de temps, soit une survie de {survival:percent}.',
  ],
  'mortality.limits': ['Its 95% limits are {lower} to {upper}.', 'Ses limites à 95 % vont de {lower} à {upper}.'],
  'mortality.limitsZero': [
    'Its 95% limits are {lower} to {upper}, so the fall could be chance.',
    'Ses limites à 95 % vont de {lower} à {upper} : la baisse pourrait être due au hasard.',
  ],
  'mortality.unfished': [
    'If there was no fishing, this is also the natural mortality M. Give M to get the fishing mortality F.',
    'En l’absence de pêche, c’est aussi la mortalité naturelle M. Indiquez M pour obtenir la mortalité par pêche F.',
  ],
  'mortality.fishing': [
    'With M = {natural}, the fishing mortality F is {fishing}.',
    'Avec M = {natural}, la mortalité par pêche F vaut {fishing}.',
  ],
  'mortality.belowNatural': [
    'Z is less than the natural mortality given, so no fishing mortality can be seen.',
    'Z est inférieure à la mortalité naturelle indiquée : aucune mortalité par pêche n’est décelable.',
  ],
  'mortality.zeros': [
    '{count:# rate of zero was|# rates of zero were} left out, as zero has no logarithm.',
    '{count:# PUE nulle a été écartée|# PUE nulles ont été écartées}, car zéro n’a pas de logarithme.',
  ],
  'plan.title': ['Planning an experiment', 'Planifier une expérience'],
  'plan.needs': ['Give a guessed stock and catchability.', 'Indiquez un stock et une capturabilité supposés.'],
  'plan.effort': ['Effort in each', 'Effort par période'],
  'plan.total': ['Total effort', 'Effort total'],
  'plan.removed': ['Stock removed', 'Stock retiré'],
  'plan.never': ['Out of reach', 'Hors d’atteinte'],
  'density.unsound': [
    'This sum rests on an unacceptable fit for {species}. It is only a rough guide.',
    'Cette somme repose sur un ajustement inacceptable pour {species}. Elle n’est qu’un ordre de grandeur.',
  ],
  'yield.totalBelowNatural': [
    'The total mortality is less than the natural mortality, which cannot be. Check both.',
    'La mortalité totale est inférieure à la mortalité naturelle, ce qui est impossible. Vérifiez-les.',
  ],
} satisfies Entries

import type { Entries } from '../entry'

export default {
  'input.fleetsNeed': [
    'Fleets need a period column and an effort column, so that their rows can be lined up.',
    'Les flottilles demandent une colonne de période et une colonne d’effort, pour aligner leurs lignes.',
  ],
  'input.manyFleets': [
    'The column “{column}” has {count} values, which is too many to be fleets. For vessels, correct effort for their power instead.',
    'La colonne « {column} » a {count} valeurs, ce qui est trop pour des flottilles. Pour des navires, corrigez plutôt l’effort de leur puissance.',
  ],
  'reason.exponentPairs': [
    '{pairs} pairs of exponents were given for {fleets:# fleet|# fleets}; give one pair, or one for each',
    '{pairs} paires d’exposants sont données pour {fleets:# flottille|# flottilles} ; donnez-en une, ou une par flottille',
  ],
  'reason.shortFleet': [
    'fleet {fleet} fished in fewer than {needed} periods, too few to estimate its exponents; fix them',
    'la flottille {fleet} a pêché moins de {needed} périodes, trop peu pour estimer ses exposants ; fixez-les',
  ],
  'reason.pulseAndExit': [
    'period {period:period} has both a pulse and an exit, which cannot be told apart',
    'la période {period:period} a une vague et un départ, qu’on ne peut distinguer',
  ],
  'reason.priorNeedsCv': ['the survey’s estimate needs its CV', 'l’estimation du relevé demande son CV'],
  'note.exitIgnored': [
    'An exit in the first period, or outside the window, is not fitted.',
    'Un départ à la première période, ou hors de la fenêtre, n’est pas ajusté.',
  ],
  'note.noPastSeasons': [
    'Catchability is not taken from past seasons. That needs fixed exponents, and {needed} earlier seasons of this area that are well determined.',
    'La capturabilité n’est pas tirée des saisons passées. Il faut des exposants fixés, et {needed} saisons antérieures bien déterminées dans cette zone.',
  ],
  'note.priorBootstrap': ['A fit with a prior has no bootstrap.', 'Un ajustement avec a priori n’a pas de bootstrap.'],
  'note.idleFleet': [
    'A fleet with no catch rate above zero in these periods is not fitted.',
    'Une flottille sans PUE positives dans ces périodes n’est pas ajustée.',
  ],
  'lapsed.exit': [
    'The exit at {period} does not apply, as the data have no such period.',
    'Le départ de {period} ne s’applique pas, car les données n’ont pas cette période.',
  ],
  'lapsed.prior': [
    'The survey does not apply, as it belongs to none of these groups.',
    'Le relevé ne s’applique pas, car il n’appartient à aucun de ces groupes.',
  ],
  'lapsed.priorEmpty': [
    'The survey does not apply, as its estimate is not given.',
    'Le relevé ne s’applique pas, car son estimation n’est pas donnée.',
  ],
  'finding.fleets-added': [
    'This method adds the efforts of {count} fleets together.',
    'Cette méthode additionne les efforts de {count} flottilles.',
  ],
  'finding.fleets-added.effect': [
    'If their mix changes, so does the catch rate, and the estimate could be off either way.',
    'Si leur mélange change, les PUE changent aussi, et l’estimation peut errer dans les deux sens.',
  ],
  'finding.fleets-added.try': [
    'Use the open model, which fits each fleet apart.',
    'Utilisez le modèle ouvert, qui ajuste chaque flottille à part.',
  ],
  'finding.fleets-added.short': ['Fleets added together', 'Flottilles additionnées'],
  'finding.rival-models': [
    '{count:# other set of pulses fits|# other sets of pulses fit} about as well, and the models disagree on the stock.',
    '{count:# autre série de vagues s’ajuste|# autres séries de vagues s’ajustent} presque aussi bien, et les modèles divergent sur le stock.',
  ],
  'finding.rival-models.effect': [
    'The limits, and any advice, cover them all.',
    'Les limites, et tout avis, les couvrent tous.',
  ],
  'finding.rival-models.try': [
    'Mean weight or a survey may tell them apart.',
    'Le poids moyen ou un relevé peut les départager.',
  ],
  'finding.rival-models.short': ['Models disagree', 'Modèles divergents'],
  'finding.prior-conflict': [
    'The catch rates and the prior disagree: the catch rates point to {way}.',
    'Les PUE et l’a priori divergent : les PUE indiquent {way}.',
  ],
  'finding.prior-conflict.effect': [
    'The estimate lies between them, and its limits may hold neither.',
    'L’estimation est entre les deux, et ses limites peuvent ne contenir ni l’un ni l’autre.',
  ],
  'finding.prior-conflict.try': [
    'Check the prior’s unit and the share that the survey sees, and look for pulses or exits. Until then, act on the lower of the two.',
    'Vérifiez l’unité de l’a priori et la part que voit le relevé, et cherchez des vagues ou des départs. D’ici là, retenez le plus bas des deux.',
  ],
  'finding.prior-conflict.short': ['Prior and catch rates disagree', 'A priori et PUE divergents'],
  'prior.ratesHigher': ['a larger stock', 'un stock plus grand'],
  'prior.ratesLower': ['a smaller stock', 'un stock plus petit'],
  'finding.rests-on-prior': [
    'The catch rates alone give no upper limit, so the estimate rests on the prior.',
    'Les PUE seules ne donnent pas de limite supérieure : l’estimation repose sur l’a priori.',
  ],
  'finding.rests-on-prior.effect': [
    'If the prior is too high, so is the estimate.',
    'Si l’a priori est trop haut, l’estimation l’est aussi.',
  ],
  'finding.rests-on-prior.try': ['Fit again as the season goes on.', 'Refaites l’ajustement au fil de la saison.'],
  'finding.rests-on-prior.short': ['Rests on the prior', 'Repose sur l’a priori'],
  'finding.undetermined': [
    'These data cannot determine this model: fix {fix}.',
    'Ces données ne peuvent déterminer ce modèle : fixez {fix}.',
  ],
  'finding.undetermined.effect': [
    'Very different stocks fit about equally well.',
    'Des stocks très différents s’ajustent presque aussi bien.',
  ],
  'finding.undetermined.try': [
    'Or fit it again when more of the stock has been caught.',
    'Ou refaites l’ajustement quand une plus grande part du stock aura été prise.',
  ],
  'finding.undetermined.short': ['Not determined', 'Indéterminé'],
  'fix.exponents': ['the exponents', 'les exposants'],
  'fix.mortality': ['natural mortality', 'la mortalité naturelle'],
  'fix.both': ['both natural mortality and the exponents', 'la mortalité naturelle et les exposants'],
  'fix.stock': [
    'the starting stock with a survey, or catchability with past seasons',
    'le stock initial par un relevé, ou la capturabilité par les saisons passées',
  ],
  'stress.beyond': [
    'There is no stress test for a fit with a prior, with exits, or of many years.',
    'Il n’y a pas de test de résistance pour un ajustement avec a priori, avec départs, ou sur plusieurs années.',
  ],
  'withheld.manyYears': [
    'no quota is given, as the fit is of many years and next year’s recruits are unknown; a target rate or a share to leave is not applied. For a quota, group by year',
    'aucun quota n’est proposé, car l’ajustement porte sur plusieurs années et les prochaines recrues sont inconnues ; ni taux cible ni part à laisser ne sont appliqués. Pour un quota, groupez par année',
  ],
  'headline.years': [
    'About {stock} were left at the end of the last month ({level:percent} limits: {limits}).',
    'Il restait environ {stock} à la fin du dernier mois (limites à {level:percent} : {limits}).',
  ],
  'years.allExploitation': ['Share caught, over all years', 'Part prise, toutes années'],
  'years.year': ['Year', 'Année'],
  'years.part': ['{year} ({months:# month|# months})', '{year} ({months:# mois|# mois})'],
  'years.recruits': ['Recruits', 'Recrues'],
  'years.meanStock': ['Mean stock', 'Stock moyen'],
  'years.tonnes': ['Mean biomass (t)', 'Biomasse moyenne (t)'],
  'chart.pulse': ['Pulse', 'Vague'],
  'chart.exit': ['Exit', 'Départ'],
  'account.exits': ['Left the grounds', 'Départs des fonds'],
  'remark.exit': [
    'About {stock} left the grounds at period {period:period}.',
    'Environ {stock} ont quitté les fonds à la période {period:period}.',
  ],
  'remark.openFleets': [
    'Natural mortality is {mortality} a period. Effort, planned effort and catchability are in the unit of fleet {name}.',
    'La mortalité naturelle est de {mortality} par période. L’effort, l’effort prévu et la capturabilité sont dans l’unité de la flottille {name}.',
  ],
  'remark.pastSeasons': [
    '{count} past seasons put catchability at {q}, with a CV of {cv:percent}.',
    '{count} saisons passées situent la capturabilité à {q}, avec un CV de {cv:percent}.',
  ],
  'remark.tonnes': [
    'By weight, the stock began at {opening} t ({openingLimits}) and {left} t ({leftLimits}) are left, at the first and latest mean weights.',
    'En poids, le stock était de {opening} t ({openingLimits}) et il reste {left} t ({leftLimits}), au premier et au dernier poids moyen.',
  ],
  'sea.moreTonnes': ['More catch (t)', 'Prises en plus (t)'],
  'sea.leftTonnes': ['Stock remaining (t)', 'Stock restant (t)'],
  'sea.atWeight': [
    'Tonnes are at the latest mean weight, {grams} g.',
    'Les tonnes sont au dernier poids moyen, {grams} g.',
  ],
  'sea.thresholdTonnes': ['The threshold is then {tonnes} t.', 'Le seuil est alors de {tonnes} t.'],
  'figure.fleets': [
    'Catch rate of all fleets together, per unit of the first one’s effort, and the fit.',
    'PUE de toutes les flottilles, par unité d’effort de la première, et l’ajustement.',
  ],
  'figure.fleet': ['Fleet {name}: its own catch rate, and the fit.', 'Flottille {name} : ses PUE, et l’ajustement.'],
  'figure.meanWeight': [
    'Mean weight. A sudden fall is a sign that recruits have arrived.',
    'Poids moyen. Une baisse soudaine signale l’arrivée de recrues.',
  ],
  'table.fleets': [
    'The fleets, of which {name} is the standard. Scatter is the root mean square of the residuals.',
    'Les flottilles, dont {name} est la référence. La dispersion est la moyenne quadratique des résidus.',
  ],
  'fleets.name': ['Fleet', 'Flottille'],
  'fleets.periods': ['Periods', 'Périodes'],
  'fleets.effortExponent': ['Effort exponent', 'Exposant d’effort'],
  'fleets.stockExponent': ['Stock exponent', 'Exposant de stock'],
  'fleets.scatter': ['Scatter', 'Dispersion'],
  'panel.fleets': ['Fixed exponents', 'Exposants fixés'],
  'panel.prior': ['Before the season', 'Avant la saison'],
  'prior.ofAnother': [
    'Another group has the analysis’ survey. One typed here replaces it.',
    'Le relevé de l’analyse est celui d’un autre groupe. Un relevé saisi ici le remplace.',
  ],
  'prior.source': ['From', 'Source'],
  'prior.survey': ['The survey alone', 'Le relevé seul'],
  'prior.without': ['Catch rates alone', 'Les PUE seules'],
  'prior.with': ['Catch rates and prior', 'PUE et a priori'],
  'table.prior': [
    'The stock one period before fishing began, with and without the prior, and {level:percent} limits.',
    'Le stock une période avant la pêche, avec et sans a priori, et ses limites à {level:percent}.',
  ],
  'table.priorWindow': [
    'The stock with and without the prior, and {level:percent} limits. The survey is of the stock before the season, and the fits are of that before the window.',
    'Le stock avec et sans a priori, et ses limites à {level:percent}. Le relevé porte sur le stock d’avant la saison, et les ajustements, sur celui d’avant la fenêtre.',
  ],
  'table.rivals': [
    'The pulses in use, and the near-equal models that the limits cover.',
    'Les vagues retenues, et les modèles presque égaux que couvrent les limites.',
  ],
  'table.search': [
    'The best models, each with its own published limits. “Behind” is AIC with a charge for searching each pulse’s timing; models within {near} are near equal.',
    'Les meilleurs modèles, chacun avec ses limites publiées. Le retard est l’AIC, avec une pénalité pour la recherche de chaque date ; à {near} près, les modèles sont presque égaux.',
  ],
  'search.pulses': ['Pulses', 'Vagues'],
  'search.none': ['None', 'Aucune'],
  'search.aic': ['AIC', 'AIC'],
  'search.aicChange': ['Change in AIC', 'Écart d’AIC'],
  'search.behind': ['Behind', 'Retard'],
  'search.available': ['Starting stock and pulses', 'Stock initial et vagues'],
  'search.action': ['Find the pulses', 'Chercher les vagues'],
  'search.close': ['Hide the models', 'Masquer les modèles'],
  'search.placing': [
    'A click on a point adds, moves or removes a pulse',
    'Un clic sur un point ajoute, déplace ou retire une vague',
  ],
  'search.choose': [
    'Click a model to use it. Its limits will cover the near-equal ones too.',
    'Cliquez sur un modèle pour l’utiliser. Ses limites couvriront aussi ceux qui sont presque égaux.',
  ],
  'search.impossible': [
    'Pulses can be searched for only where the model without them can be fitted, to at least seven periods.',
    'Les vagues ne peuvent être cherchées que si le modèle sans vague s’ajuste, sur au moins sept périodes.',
  ],
  'search.clear': [
    'One model is clearly the best of those tried.',
    'Un modèle est nettement le meilleur de ceux qui ont été essayés.',
  ],
  'search.several': ['{count} models fit about equally well.', '{count} modèles s’ajustent presque aussi bien.'],
  'search.poor': [
    'This season is poorly determined: a model among the best gives no usable estimate.',
    'Cette saison est mal déterminée : l’un des meilleurs modèles ne donne pas d’estimation utilisable.',
  ],
  'help.findPulses': [
    'For the open model: search the number and timing of pulses, and use the best model',
    'Pour le modèle ouvert : chercher le nombre et la date des vagues, et utiliser le meilleur modèle',
  ],
  'usage.searchOneGroup': [
    '--find-pulses searches one series. Choose its rows with --keep.',
    '--find-pulses cherche dans une seule série. Choisissez ses lignes avec --keep.',
  ],
  'usage.searchNeedsOpen': ['--find-pulses needs --method open.', '--find-pulses demande --method open.'],
  'usage.priorOneGroup': [
    'A survey is of one group. Name it with --prior-group: {names}.',
    'Un relevé porte sur un seul groupe. Nommez-le avec --prior-group : {names}.',
  ],
  'reason.errorsNeedCounts': [
    'Poisson and negative binomial errors need catches in whole animals',
    'les erreurs de Poisson et binomiales négatives demandent des prises en individus entiers',
  ],
  'table.byYear': [
    'Each year, with approximate {level:percent} limits. Exploitation is the catch over the year’s first stock plus its recruits.',
    'Chaque année, avec des limites approchées à {level:percent}. L’exploitation est la prise sur le premier stock de l’année plus ses recrues.',
  ],
  'reading.fleets': ['Fleets are “{name}”', 'Les flottilles sont « {name} »'],
  'remedy.exit': ['Try an exit at {period:period}', 'Essayer un départ à {period:period}'],
  'finding.missed-exit': [
    'The catch rate drops at period {period:period}, as if animals had left.',
    'Les PUE chutent à la période {period:period}, comme si des animaux étaient partis.',
  ],
  'finding.missed-exit.effect': [
    'The model takes the drop for depletion, which probably makes the estimate too low.',
    'Le modèle prend cette chute pour de l’épuisement, ce qui rend sans doute l’estimation trop basse.',
  ],
  'finding.missed-exit.try': [
    'A run of bad days or a fall in catchability would look the same. Add the exit only if other evidence shows that animals left.',
    'Une série de mauvais jours ou une baisse de capturabilité aurait le même aspect. N’ajoutez le départ que si d’autres indices le montrent.',
  ],
  'finding.missed-exit.short': ['Exit at {period:period}?', 'Départ à {period:period} ?'],
  'finding.guessed-exit': [
    'Only the catch rate speaks for the exit at period {periods:period}.',
    'Seules les PUE indiquent le départ de la période {periods:period}.',
  ],
  'finding.guessed-exit.effect': [
    'If the drop was chance or depletion, the estimate is too high.',
    'Si la chute vient du hasard ou de l’épuisement, l’estimation est trop haute.',
  ],
  'finding.guessed-exit.try': [
    'Confirm it if other evidence shows that animals left.',
    'Confirmez-le si d’autres indices montrent que des animaux sont partis.',
  ],
  'finding.guessed-exit.short': ['Exit not confirmed', 'Départ non confirmé'],
  'finding.prior-below-catch': [
    'The survey’s estimate is under half of what has been caught.',
    'L’estimation du relevé est inférieure à la moitié des prises.',
  ],
  'finding.prior-below-catch.effect': [
    'It cannot be of this stock in this unit, and it drags the estimate down.',
    'Elle ne peut porter sur ce stock dans cette unité, et elle tire l’estimation vers le bas.',
  ],
  'finding.prior-below-catch.try': [
    'Give it in the stock’s own unit, with the share that the survey sees, or remove it.',
    'Donnez-la dans l’unité du stock, avec la part que voit le relevé, ou retirez-la.',
  ],
  'finding.prior-below-catch.short': ['Survey under the catch', 'Relevé inférieur aux prises'],
  'note.unnamedFleet': [
    'Rows that name no fleet are fitted as a fleet of their own, shown as “—”.',
    'Les lignes sans flottille forment une flottille à part, notée « — ».',
  ],
  'choose.fleets': [
    'there are several fleets, each with its own catchability',
    'il y a plusieurs flottilles, chacune avec sa capturabilité',
  ],
} satisfies Entries

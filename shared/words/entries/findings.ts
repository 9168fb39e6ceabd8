import type { Entries } from '../entry'

export default {
  'grade.acceptable': ['Acceptable', 'Acceptable'],
  'grade.marginal': ['Marginal', 'Douteux'],
  'grade.unacceptable': ['Unacceptable', 'Inacceptable'],
  'grade.acceptable.meaning': [
    'The data behave as the method expects. Some biases leave no trace, so this does not prove the estimate right.',
    'Les données se comportent comme le prévoit la méthode. Certains biais ne laissent aucune trace : cela ne prouve donc pas que l’estimation est juste.',
  ],
  'grade.marginal.meaning': ['Use the estimate with caution.', 'Utilisez l’estimation avec prudence.'],
  'grade.unacceptable.meaning': [
    'These data do not support an estimate of the stock.',
    'Ces données ne permettent pas d’estimer le stock.',
  ],
  'finding.no-estimate': ['The method cannot be applied: {reason}.', 'La méthode ne s’applique pas : {reason}.'],
  'finding.no-estimate.effect': ['Only a minimum can be given.', 'Seul un minimum peut être donné.'],
  'finding.no-estimate.try': [
    'Check the data, or use another method.',
    'Vérifiez les données ou utilisez une autre méthode.',
  ],
  'finding.no-decline': ['The catch rate does not fall.', 'Les prises par unité d’effort ne baissent pas.'],
  'finding.no-decline.effect': [
    'The stock may be far larger than the catch, or new animals or better fishing may hide a fall.',
    'Le stock dépasse peut-être de loin les prises, ou bien de nouveaux arrivants ou une pêche plus efficace masquent une baisse.',
  ],
  'finding.no-decline.try': [
    'Look for a part of the season that does fall, or follow mean CPUE from year to year.',
    'Cherchez une partie de la saison qui baisse, ou suivez la PUE moyenne d’année en année.',
  ],
  'finding.no-upper-limit': [
    'The fall in catch rate is too slight to set an upper limit.',
    'La baisse des PUE est trop faible pour fixer une limite supérieure.',
  ],
  'finding.no-upper-limit.effect': [
    'The stock could be any size above the minimum.',
    'Le stock pourrait avoir toute taille au-dessus du minimum.',
  ],
  'finding.no-upper-limit.try': [
    'Add more periods, or rely on the minimum.',
    'Ajoutez des périodes ou tenez-vous-en au minimum.',
  ],
  'finding.below-catch': [
    'The estimate is less than what was caught.',
    'L’estimation est inférieure à ce qui a été capturé.',
  ],
  'finding.below-catch.effect': [
    'It is certainly too low; the easiest animals were probably taken first.',
    'Elle est certainement trop basse ; les animaux les plus faciles ont sans doute été pris en premier.',
  ],
  'finding.below-catch.try': ['Use the catch as a minimum.', 'Prenez les prises comme minimum.'],
  'finding.scatter': [
    'Catch rates are scattered: the fit explains {share:percent} of their variation.',
    'Les PUE sont dispersées : l’ajustement explique {share:percent} de leur variation.',
  ],
  'finding.scatter.effect': [
    'The estimate could be off either way, and further on the high side.',
    'L’estimation peut s’écarter dans les deux sens, et davantage vers le haut.',
  ],
  'finding.scatter.try': [
    'Look for periods of bad weather or changed gear, or sum into longer periods.',
    'Cherchez des périodes de mauvais temps ou de changement d’engin, ou allongez les périodes.',
  ],
  'finding.poor-fit': [
    'The catches do not fall by the same share at each pass.',
    'Les prises ne baissent pas de la même part à chaque passage.',
  ],
  'finding.poor-fit.effect': [
    'Wary fish usually make the estimate too low and its limits too narrow.',
    'Des poissons méfiants rendent d’ordinaire l’estimation trop basse et ses limites trop étroites.',
  ],
  'finding.poor-fit.try': [
    'Add a pass, or read the estimate as a minimum.',
    'Ajoutez un passage, ou lisez l’estimation comme un minimum.',
  ],
  'finding.wide-interval': [
    'The upper limit is {ratio} times the lower.',
    'La limite supérieure vaut {ratio} fois la limite inférieure.',
  ],
  'finding.wide-interval.effect': [
    'The stock may be much smaller or larger than estimated.',
    'Le stock peut être bien plus petit ou plus grand que l’estimation.',
  ],
  'finding.wide-interval.try': [
    'Base decisions on the lower limit, or add more periods.',
    'Fondez les décisions sur la limite inférieure ou ajoutez des périodes.',
  ],
  'finding.few-periods': ['The fit rests on only {count} periods.', 'L’ajustement ne repose que sur {count} périodes.'],
  'finding.few-periods.effect': [
    'A failed assumption, pushing the estimate either way, would not show.',
    'Une hypothèse fausse, qui déplacerait l’estimation dans un sens ou l’autre, ne se verrait pas.',
  ],
  'finding.few-periods.try': ['Add periods, or sum into shorter ones.', 'Ajoutez des périodes ou raccourcissez-les.'],
  'finding.low-depletion': [
    'The fitted periods took only {share:percent} of the stock that they had.',
    'Les périodes ajustées n’ont pris que {share:percent} de leur stock.',
  ],
  'finding.low-depletion.effect': [
    'The estimate reaches far beyond the data, and a small rise in catchability would inflate it greatly.',
    'L’estimation va bien au-delà des données, et une faible hausse de capturabilité la gonflerait beaucoup.',
  ],
  'finding.low-depletion.try': [
    'Rely on the lower limit, and read the stress test.',
    'Fiez-vous à la limite inférieure et consultez l’épreuve de robustesse.',
  ],
  'finding.curvature': ['The fall in catch rate {shape}.', 'La baisse des PUE {shape}.'],
  'finding.curvature.effect': ['{causes}', '{causes}'],
  'finding.curvature.try': [
    'Fit the early and late season apart, and read the stress test.',
    'Ajustez séparément le début et la fin de la saison, et consultez l’épreuve de robustesse.',
  ],
  'shape.flattens': ['slows as the season goes on', 'ralentit au fil de la saison'],
  'shape.steepens': ['speeds up as the season goes on', 's’accélère au fil de la saison'],
  'shape.flattens.causes': [
    'Recruits or better fishing would make the estimate too high; easy animals being caught first, too low.',
    'Des recrues ou une pêche plus efficace rendraient l’estimation trop haute ; la capture précoce des animaux faciles, trop basse.',
  ],
  'shape.steepens.causes': [
    'Early recruits would make the estimate too high; late deaths or poorer fishing, too low.',
    'Des recrues précoces rendraient l’estimation trop haute ; une mortalité tardive ou une pêche moins efficace, trop basse.',
  ],
  'finding.change-point': [
    'The season changes at period {period:period}: {shape}.',
    'La saison change à la période {period:period} : {shape}.',
  ],
  'finding.change-point.effect': [
    'One line through both parts probably makes the estimate {push}.',
    'Une seule droite pour les deux parties rend sans doute l’estimation {push}.',
  ],
  'finding.change-point.try': ['Fit one part alone.', 'Ajustez une seule partie.'],
  'shape.plateau': ['the catch rate holds level, then falls', 'les PUE forment un plateau, puis baissent'],
  'shape.jump': ['the catch rate rises above its earlier trend', 'les PUE montent au-dessus de leur tendance'],
  'shape.drop': ['the catch rate drops below its earlier trend', 'les PUE chutent sous leur tendance'],
  'push.high': ['too high', 'trop haute'],
  'push.low': ['too low', 'trop basse'],
  'finding.influential-period': [
    'Without period {period:period}, the Leslie estimate {change}.',
    'Sans la période {period:period}, l’estimation de Leslie {change}.',
  ],
  'finding.influential-period.effect': [
    'One period should not decide so much.',
    'Une seule période ne devrait pas peser autant.',
  ],
  'finding.influential-period.try': [
    'Check its records, and exclude it only for a reason found outside the data.',
    'Vérifiez ses relevés, et ne l’excluez que pour une raison extérieure aux données.',
  ],
  'change.rises': ['rises by {share:percent}', 'monte de {share:percent}'],
  'change.falls': ['falls by {share:percent}', 'baisse de {share:percent}'],
  'change.vanishes': ['has no bound', 'n’a plus de borne'],
  'finding.serial-pattern': [
    'Catch rates run above or below the fit for several periods together.',
    'Les PUE restent au-dessus ou au-dessous de l’ajustement plusieurs périodes de suite.',
  ],
  'finding.serial-pattern.effect': [
    'The limits are then too narrow, and the estimate may be off either way.',
    'Les limites sont alors trop étroites, et l’estimation peut s’écarter dans les deux sens.',
  ],
  'finding.serial-pattern.try': [
    'Use robust limits, and look for tides, weather or moulting.',
    'Utilisez les limites robustes, et cherchez un effet des marées, de la météo ou de la mue.',
  ],
  'finding.grounds-shifted': [
    'The fleet moved: only {common:percent} of early and late effort was on the same grounds.',
    'La flottille s’est déplacée : seulement {common:percent} de l’effort du début et de la fin porte sur les mêmes fonds.',
  ],
  'finding.grounds-shifted.effect': [
    'Fresh grounds hold the catch rate up, which makes the estimate too high.',
    'De nouveaux fonds soutiennent les PUE, ce qui rend l’estimation trop haute.',
  ],
  'finding.grounds-shifted.try': [
    'Limit the analysis to grounds that were fished all season.',
    'Limitez l’analyse aux fonds pêchés toute la saison.',
  ],
  'finding.size-trend': [
    'Mean length {change} over the season.',
    'La longueur moyenne {change} au cours de la saison.',
  ],
  'finding.size-trend.effect': [
    'Large animals caught first would make the estimate too low; recruits or growth, too high.',
    'La capture précoce des gros individus rendrait l’estimation trop basse ; le recrutement ou la croissance, trop haute.',
  ],
  'finding.size-trend.try': [
    'Fit size classes apart, and work in numbers.',
    'Ajustez les classes de taille séparément, et travaillez en nombres.',
  ],
  'finding.not-converged': [
    'The search for the best fit did not converge.',
    'La recherche du meilleur ajustement n’a pas convergé.',
  ],
  'finding.not-converged.effect': [
    'A quite different stock may fit as well.',
    'Un stock tout autre pourrait s’ajuster aussi bien.',
  ],
  'finding.not-converged.try': [
    'Fix the natural mortality or the exponents, or use fewer pulses.',
    'Fixez la mortalité naturelle ou les exposants, ou réduisez le nombre de vagues.',
  ],
  'finding.missing-catch': [
    'The catch is missing for period {periods:period}.',
    'Les prises manquent pour la période {periods:period}.',
  ],
  'finding.missing-catch.effect': [
    'Whatever was caught then is not counted, which makes the estimate too low.',
    'Ce qui a été capturé alors n’est pas compté, ce qui rend l’estimation trop basse.',
  ],
  'finding.missing-catch.try': [
    'Enter the catch, or say that a blank is no fishing, or a catch of zero (--blank-catch idle or zero).',
    'Saisissez les prises, ou dites qu’un vide signifie aucune pêche, ou des prises nulles (--blank-catch idle ou zero).',
  ],
  'finding.unequal-effort': [
    'Effort differs between passes, and the method takes it as equal.',
    'L’effort diffère entre les passages, et la méthode le suppose égal.',
  ],
  'finding.unequal-effort.effect': [
    'Shorter later passes make the estimate too low; longer ones, too high.',
    'Des passages de plus en plus courts rendent l’estimation trop basse ; plus longs, trop haute.',
  ],
  'finding.unequal-effort.try': [
    'Use a method that allows for effort.',
    'Utilisez une méthode qui tient compte de l’effort.',
  ],
  'finding.no-estimate.short': ['No estimate: {reason}', 'Aucune estimation : {reason}'],
  'finding.no-decline.short': ['No decline', 'Pas de baisse'],
  'finding.no-upper-limit.short': ['No upper limit', 'Sans limite sup.'],
  'finding.below-catch.short': ['Below the catch', 'Sous les prises'],
  'finding.scatter.short': ['Scatter', 'Dispersion'],
  'finding.poor-fit.short': ['Uneven passes', 'Passages inégaux'],
  'finding.wide-interval.short': ['Wide limits', 'Limites larges'],
  'finding.few-periods.short': ['Few periods', 'Peu de périodes'],
  'finding.low-depletion.short': ['Little was caught', 'Faible déplétion'],
  'finding.curvature.short': ['Bent line', 'Courbure'],
  'finding.change-point.short': ['Change at {period:period}', 'Rupture à {period:period}'],
  'finding.influential-period.short': ['Rests on {period:period}', 'Dépend de {period:period}'],
  'finding.serial-pattern.short': ['Runs of residuals', 'Résidus en séries'],
  'finding.grounds-shifted.short': ['Fleet moved', 'Fonds déplacés'],
  'finding.size-trend.short': ['Length changed', 'Longueur changée'],
  'finding.not-converged.short': ['Did not converge', 'Non convergé'],
  'finding.missing-catch.short': ['Missing catch', 'Prises manquantes'],
  'finding.unequal-effort.short': ['Unequal effort', 'Effort inégal'],
  'finding.later-catch': [
    'More was caught after the window than the fit had left.',
    'Les prises après la fenêtre dépassent ce que l’ajustement laissait.',
  ],
  'finding.later-catch.effect': [
    'The estimate is certainly too low, or new animals arrived; what is left is unknown.',
    'L’estimation est certainement trop basse, ou de nouveaux animaux sont arrivés ; ce qui reste est inconnu.',
  ],
  'finding.later-catch.try': [
    'Fit the later periods too, with a pulse if animals arrived.',
    'Ajustez aussi les dernières périodes, avec une vague si des animaux sont arrivés.',
  ],
  'finding.split-season': [
    'The season is cut at {cut}, in the middle of fishing.',
    'La saison est coupée en pleine pêche ({cut}).',
  ],
  'finding.split-season.effect': [
    'Each year then holds parts of two seasons, so its figures are wrong until the seasons are set to start on a day such as {start}.',
    'Chaque année réunit alors des parties de deux saisons : ses chiffres sont faux tant que le début des saisons n’est pas fixé, par exemple au {start}.',
  ],
  'finding.split-season.try': [
    'Set “Seasons start on”, or --season-start.',
    'Renseignez « Les saisons commencent le », ou --season-start.',
  ],
  'finding.split-season.short': ['Season cut in two', 'Saison coupée en deux'],
  'split.newYear': ['New Year', 'Nouvel An'],
  'remedy.seasonStart': ['Start seasons on {start}', 'Commencer les saisons le {start}'],
  'remedy.calendarYear': ['Seasons do start on 1 January', 'Les saisons commencent bien le 1er janvier'],
  'finding.pulse-outside': [
    'The window leaves out the pulse in {periods:period}.',
    'La fenêtre laisse de côté la vague de {periods:period}.',
  ],
  'finding.pulse-outside.effect': [
    'Its animals cannot be measured, so an early one is taken for starting stock and a late one is missed.',
    'Ses animaux ne peuvent pas être mesurés : précoces, ils passent pour du stock initial ; tardifs, ils sont ignorés.',
  ],
  'finding.pulse-outside.try': ['Widen the window to hold it.', 'Élargissez la fenêtre pour l’inclure.'],
  'finding.pulse-outside.short': ['Pulse outside the window', 'Vague hors de la fenêtre'],
  'finding.unbounded': ['The data set no upper limit.', 'Les données ne fixent pas de limite supérieure.'],
  'finding.unbounded.effect': [
    'The stock could be any size above the minimum.',
    'Le stock pourrait avoir toute taille au-dessus du minimum.',
  ],
  'finding.unbounded.try': [
    'Add more periods, or rely on the minimum.',
    'Ajoutez des périodes ou tenez-vous-en au minimum.',
  ],
  'finding.no-depletion': [
    'The catch rate keeps pace with the removal of the dominant species, and shows no effect of this one’s own catch.',
    'Les PUE suivent le retrait de l’espèce dominante, sans montrer d’effet des prises de cette espèce-ci.',
  ],
  'finding.no-depletion.effect': [
    'The stock may be far larger than the catch.',
    'Le stock dépasse peut-être de loin les prises.',
  ],
  'finding.no-depletion.try': [
    'Add more periods, or rely on the minimum.',
    'Ajoutez des périodes ou tenez-vous-en au minimum.',
  ],
  'finding.allowed-runs': [
    'Catch rates run above or below the fit for several periods together.',
    'Les PUE restent au-dessus ou au-dessous de l’ajustement plusieurs périodes de suite.',
  ],
  'finding.allowed-runs.effect': ['The robust limits allow for that.', 'Les limites robustes en tiennent compte.'],
  'finding.allowed-runs.try': [
    'Look for tides, weather or moulting.',
    'Cherchez un effet des marées, de la météo ou de la mue.',
  ],
  'finding.missed-pulse': [
    'The catch rate rises at period {periods:period}, as if animals had arrived.',
    'Les PUE montent à la période {periods:period}, comme si des animaux étaient arrivés.',
  ],
  'finding.missed-pulse.effect': [
    'The model knows of no pulse there, which probably makes the estimate too high.',
    'Le modèle n’y connaît aucune vague, ce qui rend sans doute l’estimation trop haute.',
  ],
  'finding.missed-pulse.try': [
    'A run of good days or a rise in catchability would look the same. Add the pulse only if other evidence, such as mean weight, shows arrivals.',
    'Une série de bons jours ou une hausse de capturabilité aurait le même aspect. N’ajoutez la vague que si d’autres indices, comme le poids moyen, montrent des arrivées.',
  ],
  'finding.missed-pulse.short': ['Pulse at {periods:period}?', 'Vague à {periods:period} ?'],
  'finding.guessed-pulse': [
    'Only the catch rate speaks for the pulse at period {periods:period}.',
    'Seules les PUE indiquent la vague de la période {periods:period}.',
  ],
  'finding.guessed-pulse.effect': [
    'If catchability rose instead, no animals arrived and the estimate is too high.',
    'Si c’est la capturabilité qui a monté, aucun animal n’est arrivé et l’estimation est trop haute.',
  ],
  'finding.guessed-pulse.try': [
    'Confirm it from mean weight, lengths or a survey.',
    'Confirmez-la par le poids moyen, les longueurs ou un relevé.',
  ],
  'finding.guessed-pulse.short': ['Pulse not confirmed', 'Vague non confirmée'],
  'finding.rests-on-mortality': [
    'The estimate rests on the natural mortality: at {mortality} a period it is {share:percent} lower.',
    'L’estimation dépend de la mortalité naturelle : à {mortality} par période, elle baisse de {share:percent}.',
  ],
  'finding.rests-on-mortality.effect': [
    'A mortality that is set too high makes the estimate too high, and the fit cannot show it.',
    'Une mortalité fixée trop haut rend l’estimation trop haute, sans que l’ajustement le montre.',
  ],
  'finding.rests-on-mortality.try': [
    'Give the least and greatest mortality that the evidence allows, and rely on the lower limit.',
    'Donnez la mortalité minimale et maximale que permettent les données, et fiez-vous à la limite inférieure.',
  ],
  'finding.rests-on-mortality.short': ['Rests on M', 'Dépend de M'],
  'finding.mortality-unbounded': [
    'At a natural mortality of {mortality} a period, the stock has no upper limit.',
    'Avec une mortalité naturelle de {mortality} par période, le stock n’a pas de limite supérieure.',
  ],
  'finding.mortality-unbounded.effect': [
    'Deaths alone could then explain the catch rates.',
    'La mortalité suffirait alors à expliquer les PUE.',
  ],
  'finding.mortality-unbounded.try': [
    'Give the least and greatest mortality that the evidence allows, and rely on the lower limit.',
    'Donnez la mortalité minimale et maximale que permettent les données, et fiez-vous à la limite inférieure.',
  ],
  'remedy.robust': ['Use robust limits', 'Utiliser les limites robustes'],
  'remedy.confirm-pulses': ['Other evidence shows it', 'D’autres indices le montrent'],
  'remedy.pulses': [
    'Try {count:a pulse|pulses} at {periods:period}',
    'Essayer {count:une vague|des vagues} à {periods:period}',
  ],
  'finding.open-ended': [
    'Once all that is uncertain is allowed for, the stock has no upper limit.',
    'Compte tenu de tout ce qui est incertain, le stock n’a pas de limite supérieure.',
  ],
  'finding.open-ended.effect': [
    'The stock may be much smaller or larger than estimated.',
    'Le stock peut être bien plus petit ou plus grand que l’estimation.',
  ],
  'finding.open-ended.try': [
    'Base decisions on the lower limit, or add more periods.',
    'Fondez les décisions sur la limite inférieure ou ajoutez des périodes.',
  ],
} satisfies Entries

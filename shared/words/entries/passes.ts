import type { Entries } from '../entry'

export default {
  'method.moranEffort': ['Removal with effort', 'Enlèvement avec effort'],
  'method.moranEffort.use': ['For passes whose effort differs.', 'Pour des passages d’efforts différents.'],
  'method.moranEffort.text': [
    'Each unit of effort is taken to catch the same share of the animals that are left. The estimate is the number that best explains the passes, by Moran’s likelihood.',
    'Chaque unité d’effort est censée capturer la même part des animaux restants. L’estimation est l’effectif qui explique le mieux les passages, selon la vraisemblance de Moran.',
  ],
  'method.otis': ['Generalized removal (Otis)', 'Enlèvement généralisé (Otis)'],
  'method.otis.use': [
    'For four passes or more, where the easiest animals are caught first.',
    'Pour quatre passages ou plus, quand les animaux faciles sont pris d’abord.',
  ],
  'method.otis.text': [
    'In the generalized removal model of Otis and others (1978), the first few passes each have their own capture probability and the rest share one. Their number is chosen by AIC unless it is given.',
    'Dans le modèle d’enlèvement généralisé d’Otis et coll. (1978), les premiers passages ont chacun leur probabilité de capture et les suivants en partagent une. Leur nombre est choisi selon l’AIC, à moins d’être donné.',
  ],
  'method.chaoChang': ['Sample coverage (Chao and Chang)', 'Couverture de l’échantillon (Chao et Chang)'],
  'method.chaoChang.use': [
    'For five passes or more, where animals differ in catchability.',
    'Pour cinq passages ou plus, quand la capturabilité varie entre individus.',
  ],
  'method.chaoChang.text': [
    'Chao and Chang (1999) read from the fall in catch rate how much of the stock’s catchability has been removed, and correct for how much the animals differ. The standard error comes from redrawing the catches.',
    'Chao et Chang (1999) lisent dans la baisse des PUE la part de la capturabilité du stock qui a été retirée, et corrigent des écarts entre individus. L’erreur type vient de tirages au sort des prises.',
  ],
  'method.pooled': ['Pooled over all samples', 'Commune à tous les échantillons'],
  'method.pooled.use': [
    'One model of capture probability for the survey. It gives estimates for single passes and small catches.',
    'Un seul modèle de probabilité de capture pour l’inventaire. Il donne des estimations pour les passages uniques et les petites prises.',
  ],
  'method.pooled.text': [
    'One logistic model of capture probability is fitted to how the catch of every sample is shared among its passes. A sample’s estimate is its catch over the share that its passes are then expected to take. Its limits allow for the error of the model, and for how far sites stray from it.',
    'Un seul modèle logistique de la probabilité de capture est ajusté à la répartition des prises de chaque échantillon entre ses passages. L’estimation d’un échantillon est le quotient de ses prises par la part que ses passages devraient alors capturer. Ses limites tiennent compte de l’erreur du modèle et des écarts entre stations.',
  ],
  'choose.pooled': [
    'there are enough samples to share what they show of capture probability',
    'les échantillons sont assez nombreux pour mettre en commun leur probabilité de capture',
  ],
  'choose.passEffort': ['these are passes, and their effort differs', 'ce sont des passages, d’efforts différents'],
  'reason.noTrait': [
    'this sample has no usable value of “{column}”',
    'cet échantillon n’a pas de valeur utilisable de « {column} »',
  ],
  'reason.laterNeedsThree': [
    'a probability for the later passes needs some samples of three passes',
    'une probabilité pour les passages suivants exige des échantillons de trois passages',
  ],
  'reason.classNoDecline': [
    'the summed catches of the samples of its class do not fall',
    'les prises cumulées des échantillons de sa classe ne baissent pas',
  ],
  'reason.classUnmeasured': [
    'too few animals of its class were caught in samples of several passes',
    'trop peu d’animaux de sa classe ont été pris dans des échantillons à plusieurs passages',
  ],
  'remark.variationAssumed': [
    'Too few passes were fished to measure how capture probability varies between them, so the limits assume that it does by {variation:percent}.',
    'Les passages sont trop peu nombreux pour mesurer la variation de la probabilité de capture entre eux : les limites la supposent de {variation:percent}.',
  ],
  'remark.variationMeasured': [
    'The limits allow for a capture probability that varies between passes by up to {variation:percent}, a cautious figure from {samples} samples.',
    'Les limites tiennent compte d’une probabilité de capture qui varie jusqu’à {variation:percent} entre les passages, valeur prudente tirée de {samples} échantillons.',
  ],
  'remark.probabilities': [
    '{count:The first pass has|Each of the first # passes has} its own capture probability. The one shown is that of the rest.',
    '{count:Le premier passage a|Chacun des # premiers passages a} sa propre probabilité de capture. Celle qui est affichée vaut pour les suivants.',
  ],
  'remark.differing': [
    'Catchability differs among animals by {variation:percent}.',
    'La capturabilité varie de {variation:percent} entre individus.',
  ],
  'remark.pooled': [
    'Capture probability was learnt from {animals:exact} animals in {count:# sample|# samples} of several passes.',
    'La probabilité de capture est tirée de {animals:exact} animaux, dans {count:# échantillon|# échantillons} à plusieurs passages.',
  ],
  'remark.laterChance': [
    'After the first pass it is {chance:fixed}.',
    'Après le premier passage, elle vaut {chance:fixed}.',
  ],
  'finding.few-animals': [
    'Only {count:# animal was|# animals were} caught.',
    '{count:Seul # animal a été capturé|Seuls # animaux ont été capturés}.',
  ],
  'finding.few-animals.effect': [
    'So few say little of the capture probability, and many more may have been missed.',
    'Si peu d’animaux renseignent mal sur la probabilité de capture, et bien d’autres ont pu échapper.',
  ],
  'finding.few-animals.try': [
    'Pool the survey’s samples, or read the catch as a minimum.',
    'Mettez les échantillons en commun, ou lisez les prises comme un minimum.',
  ],
  'finding.few-animals.short': ['Few animals', 'Peu d’animaux'],
  'finding.all-first': [
    'Every animal of this class was caught on the first pass.',
    'Tous les animaux de cette classe ont été pris au premier passage.',
  ],
  'finding.all-first.effect': [
    'Its capture probability is then taken as 1, which may make the estimate too low.',
    'Sa probabilité de capture est alors prise pour 1, ce qui peut rendre l’estimation trop basse.',
  ],
  'finding.all-first.try': [
    'Let it share a probability with other classes.',
    'Faites-lui partager une probabilité avec d’autres classes.',
  ],
  'finding.unlike-others': [
    'These passes do not follow the capture probability of the other samples.',
    'Ces passages ne suivent pas la probabilité de capture des autres échantillons.',
  ],
  'finding.unlike-others.effect': [
    'The estimate is too low if they fall more slowly, and too high if faster.',
    'L’estimation est trop basse s’ils baissent plus lentement, et trop haute sinon.',
  ],
  'finding.unlike-others.try': [
    'Compare this sample’s own estimate, or add a term to the model.',
    'Comparez avec l’estimation propre à cet échantillon, ou ajoutez un terme au modèle.',
  ],
  'finding.one-pass': [
    'One pass: the capture probability comes from other samples.',
    'Un seul passage : la probabilité de capture vient des autres échantillons.',
  ],
  'finding.one-pass.effect': [
    'If this site was harder to fish, the estimate is too low.',
    'Si cette station était plus difficile à pêcher, l’estimation est trop basse.',
  ],
  'finding.one-pass.try': [
    'Fish more passes where the number matters.',
    'Faites plus de passages là où l’effectif importe.',
  ],
  'finding.falling-probability': [
    'Over {count} samples of this survey, capture probability seems to fall after the first pass.',
    'Sur {count} échantillons de cet inventaire, la probabilité de capture semble baisser après le premier passage.',
  ],
  'finding.falling-probability.effect': [
    'If so, a method that takes it as constant gives estimates that are too low.',
    'Une méthode qui la suppose constante donne alors des estimations trop basses.',
  ],
  'finding.falling-probability.try': [
    'Pool the samples, with another probability after the first pass.',
    'Mettez les échantillons en commun, avec une autre probabilité après le premier passage.',
  ],
  'finding.falling-probability.short': ['Probability falls', 'Probabilité en baisse'],
  'finding.untested-passes': [
    'So few passes cannot show whether the animals grew wary.',
    'Si peu de passages ne montrent pas si les animaux sont devenus méfiants.',
  ],
  'finding.untested-passes.effect': [
    'If they did, the estimate is too low and its limits are too narrow.',
    'Si c’est le cas, l’estimation est trop basse et ses limites sont trop étroites.',
  ],
  'finding.untested-passes.try': [
    'Fish five passes at some sites, or three at many.',
    'Faites cinq passages à quelques stations, ou trois à beaucoup.',
  ],
  'finding.visit-mismatch': [
    'Animals were caught in pass {pass}, but the table of visits gives {count:# pass|# passes}.',
    'Des animaux ont été pris au passage {pass}, mais le tableau des visites donne {count:# passage|# passages}.',
  ],
  'finding.visit-mismatch.effect': ['One of the two tables is wrong.', 'L’un des deux tableaux est faux.'],
  'finding.visit-mismatch.try': ['Correct the pass or the visit.', 'Corrigez le passage ou la visite.'],
  'finding.visit-mismatch.short': ['Check the visit', 'Visite à vérifier'],
  'finding.visit-unlisted': [
    'This sample is not in the table of visits.',
    'Cet échantillon manque au tableau des visites.',
  ],
  'finding.visit-unlisted.effect': [
    'It has no area, and a last pass that caught nothing would be missed.',
    'Il n’a pas de superficie, et un dernier passage sans capture passerait inaperçu.',
  ],
  'finding.visit-unlisted.try': [
    'Check how its site and date are spelt in both tables.',
    'Vérifiez l’écriture de sa station et de sa date dans les deux tableaux.',
  ],
  'finding.passes-no-decline': [
    'The catches do not fall from pass to pass.',
    'Les prises ne baissent pas d’un passage à l’autre.',
  ],
  'finding.passes-no-decline.effect': [
    'There may be far more animals than were caught.',
    'Il peut y avoir bien plus d’animaux qu’on en a capturé.',
  ],
  'finding.passes-no-decline.try': [
    'Fish another pass, or pool the survey’s samples.',
    'Faites un autre passage, ou mettez les échantillons en commun.',
  ],
  'finding.passes-no-upper-limit': [
    'The catches fall too little to set an upper limit.',
    'Les prises baissent trop peu pour fixer une limite supérieure.',
  ],
  'finding.passes-no-upper-limit.effect': [
    'There could be any number above the minimum.',
    'L’effectif pourrait avoir toute valeur au-dessus du minimum.',
  ],
  'finding.passes-no-upper-limit.try': [
    'Fish another pass, or pool the survey’s samples.',
    'Faites un autre passage, ou mettez les échantillons en commun.',
  ],
  'finding.passes-wide-interval': [
    'The upper limit is {ratio} times the lower.',
    'La limite supérieure vaut {ratio} fois la limite inférieure.',
  ],
  'finding.passes-wide-interval.effect': [
    'There may be far fewer or more animals than estimated.',
    'Il peut y avoir bien moins ou bien plus d’animaux que l’estimation.',
  ],
  'finding.passes-wide-interval.try': [
    'Fish another pass, or pool the survey’s samples.',
    'Faites un autre passage, ou mettez les échantillons en commun.',
  ],
  'finding.passes-few-periods': [
    'The estimate rests on only {count} passes.',
    'L’estimation ne repose que sur {count} passages.',
  ],
  'finding.passes-few-periods.effect': [
    'A failed assumption, pushing it either way, would not show.',
    'Une hypothèse fausse, qui la déplacerait dans un sens ou l’autre, ne se verrait pas.',
  ],
  'finding.passes-few-periods.try': [
    'Fish another pass, or pool the survey’s samples.',
    'Faites un autre passage, ou mettez les échantillons en commun.',
  ],
  'finding.passes-low-depletion': [
    'The passes took only {share:percent} of the animals.',
    'Les passages n’ont pris que {share:percent} des animaux.',
  ],
  'finding.passes-low-depletion.effect': [
    'The estimate reaches far beyond the catch, and a small change in capture probability would move it greatly.',
    'L’estimation va bien au-delà des prises, et un faible changement de la probabilité de capture la déplacerait beaucoup.',
  ],
  'finding.passes-low-depletion.try': [
    'Fish another pass, or pool the survey’s samples.',
    'Faites un autre passage, ou mettez les échantillons en commun.',
  ],
} satisfies Entries

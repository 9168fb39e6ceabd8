import type { Entries } from '../entry'

export default {
  'method.leslie': ['Leslie', 'Leslie'],
  'method.leslie.use': [
    'The usual first choice: a straight line of catch rate on cumulative catch.',
    'Le premier choix habituel : une droite de la PUE en fonction des prises cumulées.',
  ],
  'method.leslie.text': [
    'In Leslie’s method the catch rate is taken to be proportional to the stock that is left. A straight line is fitted to the catch rate against the cumulative catch, and carried on to where the catch rate would be zero: that catch is the starting stock. The limits are where the line’s confidence belt reaches zero (DeLury 1951).',
    'La méthode de Leslie suppose que les prises par unité d’effort (PUE) sont proportionnelles au stock restant. Une droite est ajustée aux PUE en fonction des prises cumulées, puis prolongée jusqu’à une PUE nulle : ces prises cumulées donnent la biomasse exploitable initiale. Les limites sont les points où la bande de confiance de la droite atteint zéro (DeLury 1951).',
  ],
  'method.weighted': ['Weighted Leslie', 'Leslie pondérée'],
  'method.weighted.use': [
    'When effort differs much between periods: better-sampled periods count for more.',
    'Quand l’effort varie beaucoup : les périodes mieux échantillonnées pèsent davantage.',
  ],
  'method.weighted.text': [
    'A straight line is fitted to the catch rate against the cumulative catch, and carried on to a catch rate of zero, as in Leslie’s method. Each period is weighted by its effort over the stock then left, so that better-sampled periods count for more.',
    'Une droite est ajustée aux prises par unité d’effort en fonction des prises cumulées et prolongée jusqu’à zéro, comme dans la méthode de Leslie. Chaque période est pondérée par son effort divisé par le stock restant, de sorte que les périodes mieux échantillonnées pèsent davantage.',
  ],
  'method.delury': ['DeLury', 'DeLury'],
  'method.delury.use': [
    'When effort is known better than catch, and no period caught nothing.',
    'Quand l’effort est mieux connu que les prises et qu’aucune période n’est sans prise.',
  ],
  'method.delury.text': [
    'In DeLury’s method each unit of effort is taken to remove the same share of the stock. A straight line is fitted to the logarithm of the catch rate against the cumulative effort. Its slope gives the catchability, and its height at the start gives the stock.',
    'La méthode de DeLury suppose que chaque unité d’effort retire la même part du stock. Une droite est ajustée au logarithme des prises par unité d’effort en fonction de l’effort cumulé. Sa pente donne la capturabilité, et son ordonnée à l’origine donne le stock.',
  ],
  'method.ml': ['Maximum likelihood', 'Maximum de vraisemblance'],
  'method.ml.use': [
    'For small or zero catches, uneven effort or heavy depletion. Never below the catch.',
    'Pour des prises faibles ou nulles, un effort inégal ou une forte déplétion. Jamais sous les prises.',
  ],
  'method.ml.text': [
    'Each period’s catch is treated as a random share of the animals then left, a share that grows with effort (Gould and Pollock 1997). The estimate is the stock that makes the observed catches most likely. The limits are widened to match the scatter that was actually seen.',
    'Les prises de chaque période sont traitées comme une part aléatoire des animaux restants, part qui croît avec l’effort (Gould et Pollock 1997). L’estimation est le stock qui rend les prises observées les plus vraisemblables. Les limites sont élargies selon la dispersion réellement observée.',
  ],
  'method.variableQ': ['Variable catchability', 'Capturabilité variable'],
  'method.variableQ.use': [
    'For a species whose catch rate rises as a dominant competitor is fished out.',
    'Pour une espèce dont la PUE monte à mesure qu’une concurrente dominante est retirée.',
  ],
  'method.variableQ.text': [
    'In Polovina’s (1986) model a dominant species keeps another from the bait. The catchability of the second species grows in step with the share of the dominant one that has been caught, so its catch rate can rise while its stock falls.',
    'Dans le modèle de Polovina (1986), une espèce dominante écarte une autre de l’appât. La capturabilité de la seconde croît avec la part de la dominante déjà capturée : ses prises par unité d’effort peuvent donc monter pendant que son stock baisse.',
  ],
  'method.open': ['Open population', 'Population ouverte'],
  'method.open.use': [
    'For a long season with natural deaths, or pulses of recruits or immigrants.',
    'Pour une longue saison avec mortalité naturelle ou vagues de recrues ou d’immigrants.',
  ],
  'method.open.text': [
    'The generalized depletion model (Roa-Ureta 2012) follows the stock from period to period, taking away the catch and natural deaths and adding any pulses of new animals. The starting stock, one period before the first, is the one whose expected catches come closest to those observed. A higher assumed natural mortality gives a larger stock.',
    'Le modèle de déplétion généralisé (Roa-Ureta 2012) suit le stock de période en période, en retirant les prises et la mortalité naturelle et en ajoutant les vagues de nouveaux animaux. Le stock initial, une période avant la première, est celui dont les prises attendues s’approchent le plus des prises observées. Une mortalité naturelle supposée plus forte donne un stock plus grand.',
  ],
  'method.carleStrub': ['Carle–Strub', 'Carle–Strub'],
  'method.carleStrub.use': [
    'The usual choice for passes of equal effort; steadiest with few fish.',
    'Le choix habituel pour des passages à effort égal ; le plus stable avec peu de poissons.',
  ],
  'method.carleStrub.text': [
    'Each pass is taken to catch the same share of the fish that are left. Carle and Strub’s estimate averages over all values of that share, so it gives an answer even when the catches barely fall. The limits come from the likelihood of the catches.',
    'Chaque passage est supposé capturer la même part des poissons restants. L’estimation de Carle et Strub fait la moyenne sur toutes les valeurs de cette part, et donne donc une réponse même si les prises baissent à peine. Les limites proviennent de la vraisemblance des prises.',
  ],
  'method.zippin': ['Zippin', 'Zippin'],
  'method.zippin.use': [
    'The classical estimate for passes of equal effort.',
    'L’estimation classique pour des passages à effort égal.',
  ],
  'method.zippin.text': [
    'Each pass is taken to catch the same share of the fish that are left. Zippin’s estimate is the whole number of fish that best explains the catches, and there is none if they do not fall. The limits come from the likelihood of the catches.',
    'Chaque passage est supposé capturer la même part des poissons restants. L’estimation de Zippin est le nombre entier de poissons qui explique le mieux les prises ; il n’y en a pas si elles ne baissent pas. Les limites proviennent de la vraisemblance des prises.',
  ],
  'method.moran': ['Moran', 'Moran'],
  'method.moran.use': [
    'The exact likelihood for passes of equal effort, not rounded to whole fish.',
    'La vraisemblance exacte pour des passages à effort égal, sans arrondi.',
  ],
  'method.moran.text': [
    'Each pass is taken to catch the same share of the fish that are left. Moran’s estimate is the stock that makes the observed catches most likely, and the limits come from the same likelihood.',
    'Chaque passage est supposé capturer la même part des poissons restants. L’estimation de Moran est le stock qui rend les prises observées les plus vraisemblables, et les limites proviennent de la même vraisemblance.',
  ],
  'method.schnute': ['Schnute', 'Schnute'],
  'method.schnute.use': [
    'When the first pass catches a different share from the later ones.',
    'Quand le premier passage capture une part différente des suivants.',
  ],
  'method.schnute.text': [
    'In Schnute’s (1983) model the first pass catches its own share of the fish, and all later passes one other share. The estimate is the stock that makes the catches most likely. A test says whether the first pass really differed.',
    'Dans le modèle de Schnute (1983), le premier passage capture sa propre part des poissons, et tous les suivants une autre. L’estimation est le stock qui rend les prises les plus vraisemblables. Un test indique si le premier passage différait vraiment.',
  ],
  'method.burnham': ['Burnham', 'Burnham'],
  'method.burnham.use': [
    'To match MicroFish: the most likely whole number of fish.',
    'Pour retrouver MicroFish : le nombre entier de poissons le plus vraisemblable.',
  ],
  'method.burnham.text': [
    'Each pass is taken to catch the same share of the fish that are left. Burnham’s estimate, which is MicroFish’s, is the whole number of fish that makes the catches most likely.',
    'Chaque passage est supposé capturer la même part des poissons restants. L’estimation de Burnham, celle de MicroFish, est le nombre entier de poissons qui rend les prises les plus vraisemblables.',
  ],
  'method.seber3': ['Seber, three passes', 'Seber, trois passages'],
  'method.seber3.use': ['A formula for exactly three passes.', 'Une formule pour exactement trois passages.'],
  'method.seber3.text': [
    'Seber’s formula gives the stock directly from three passes of equal effort, each taken to catch the same share of the fish that are left.',
    'La formule de Seber donne directement le stock à partir de trois passages à effort égal, chacun supposé capturer la même part des poissons restants.',
  ],
  'method.seber2': ['Seber, two passes', 'Seber, deux passages'],
  'method.seber2.use': ['A formula for exactly two passes.', 'Une formule pour exactement deux passages.'],
  'method.seber2.text': [
    'Seber’s formula gives the stock directly from two passes of equal effort. Two passes cannot show whether each caught the same share, which the formula assumes.',
    'La formule de Seber donne directement le stock à partir de deux passages à effort égal. Deux passages ne peuvent pas montrer si chacun a capturé la même part, ce que suppose la formule.',
  ],
  'method.robsonRegier': ['Robson–Regier', 'Robson–Regier'],
  'method.robsonRegier.use': [
    'For exactly two passes, with less bias in small catches.',
    'Pour exactement deux passages, avec moins de biais pour de faibles prises.',
  ],
  'method.robsonRegier.text': [
    'Robson and Regier’s formula gives the stock from two passes of equal effort, with a correction for small catches. Two passes cannot show whether each caught the same share, which the formula assumes.',
    'La formule de Robson et Regier donne le stock à partir de deux passages à effort égal, avec une correction pour les faibles prises. Deux passages ne peuvent pas montrer si chacun a capturé la même part, ce que suppose la formule.',
  ],
  'reason.noDecline': [
    'the catch rate does not fall as the stock is fished',
    'les prises par unité d’effort ne baissent pas au fil de la pêche',
  ],
  'reason.noDepletion': [
    'an endless stock fits as well as any, so the catch shows no effect of fishing',
    'un stock infini s’ajuste aussi bien que tout autre : les prises ne montrent aucun effet de la pêche',
  ],
  'reason.noCatch': ['nothing was caught', 'rien n’a été capturé'],
  'reason.tooFewPeriods': [
    '{count:# period has|# periods have} a usable catch rate, and at least {needed} are needed',
    '{count:# période a|# périodes ont} une PUE utilisable, et il en faut au moins {needed}',
  ],
  'reason.zeroCatch': [
    'period {period:period} caught nothing, and zero has no logarithm; use maximum likelihood (ml)',
    'la période {period:period} est sans prise, et zéro n’a pas de logarithme ; utilisez le maximum de vraisemblance (ml)',
  ],
  'reason.zeroCatchOpen': [
    'period {period:period} has a catch of zero, which has no logarithm; choose other errors than lognormal, or exclude it',
    'la période {period:period} a une prise nulle, qui n’a pas de logarithme ; choisissez d’autres erreurs que log-normales, ou excluez-la',
  ],
  'reason.noDominant': ['the catch of a dominant species is needed', 'il faut les prises d’une espèce dominante'],
  'reason.notConverged': [
    'the search for the best fit did not converge',
    'la recherche du meilleur ajustement n’a pas convergé',
  ],
  'reason.notCounts': [
    'the pass methods need catches in whole animals',
    'les méthodes par passages exigent des prises en nombres entiers',
  ],
  'reason.passCount': ['this formula takes exactly {count} passes', 'cette formule exige exactement {count} passages'],
  'reason.passMissing': ['pass {period:period} is missing', 'le passage {period:period} manque'],
  'reason.passSkipped': ['the pass before {period:period} is missing', 'le passage qui précède {period:period} manque'],
  'reason.passExcluded': [
    'pass {period:period} is excluded, and the pass formulas need every pass',
    'le passage {period:period} est exclu, et ces formules exigent tous les passages',
  ],
  'reason.unequalEffort': [
    'the pass methods need equal effort in every pass',
    'les méthodes par passages exigent un effort égal à chaque passage',
  ],
  'reason.unevenPeriods': [
    'the periods are too many or too far apart to be put on an even time axis',
    'les périodes sont trop nombreuses ou trop espacées pour un axe de temps régulier',
  ],
  'note.effortGuessed': [
    'Effort is missing in period {periods}, and was estimated from the neighbouring catch rates.',
    'L’effort manque à la période {periods} et a été estimé d’après les PUE voisines.',
  ],
  'note.inGroup': ['{group}: {note}', '{group} : {note}'],
  'note.noDominantEstimate': [
    'The dominant species has no estimate, so this one’s catchability is unknown.',
    'L’espèce dominante n’a pas d’estimation : la capturabilité de celle-ci est donc inconnue.',
  ],
  'note.pulseIgnored': [
    'A pulse in the first period or outside the window was left out.',
    'Une vague située à la première période ou hors de la fenêtre a été écartée.',
  ],
  'note.unequalEffort': [
    'Effort differs between passes, and this method ignores it.',
    'L’effort diffère entre les passages, et cette méthode n’en tient pas compte.',
  ],
  'choose.plain': [
    'the data are an ordinary series of catch and effort',
    'les données forment une série ordinaire de prises et d’effort',
  ],
  'choose.passes': [
    'the data are counts from passes of equal effort',
    'les données sont des dénombrements de passages à effort égal',
  ],
  'choose.competing': [
    'this catch rate rises while that of {species} falls',
    'cette PUE monte pendant que celle de {species} baisse',
  ],
  'choose.smallCatches': ['some catches are small or zero', 'certaines prises sont faibles ou nulles'],
  'choose.unevenEffort': [
    'effort differs more than fivefold between periods',
    'l’effort varie de plus du quintuple entre les périodes',
  ],
  'references.common': [
    'Bailey, R. 1983. Overview of the Leslie fishing success method as an assessment tool for snow crab stocks. CAFSAC Res. Doc. 83/85.\nMiller, R.J., and R.K. Mohn. 1989. Less Leslie please. CAFSAC Res. Doc. 89/22.\nRago, P.J. 2020. On the potential use of the Leslie Davis depletion model for estimating population size for Illex squid: 1997-2018. Working paper, Illex Squid Working Group.',
    'Bailey, R. 1983. Overview of the Leslie fishing success method as an assessment tool for snow crab stocks. CSCPCA, doc. de rech. 83/85.\nMiller, R.J., et R.K. Mohn. 1989. Less Leslie please. CSCPCA, doc. de rech. 89/22.\nRago, P.J. 2020. On the potential use of the Leslie Davis depletion model for estimating population size for Illex squid: 1997-2018. Document de travail, Illex Squid Working Group.',
  ],
  'references.closed': [
    'Braaten, D.O. 1969. J. Fish. Res. Board Can. 26: 339-355.\nDeLury, D.B. 1947. Biometrics 3: 145-167.\nDeLury, D.B. 1951. J. Fish. Res. Board Can. 8: 281-307.\nGould, W.R., & K.H. Pollock. 1997. Can. J. Fish. Aquat. Sci. 54: 898-906.\nLeslie, P.H., & D.H.S. Davis. 1939. J. Anim. Ecol. 8: 94-113.',
    'Braaten, D.O. 1969. J. Fish. Res. Board Can. 26: 339-355.\nDeLury, D.B. 1947. Biometrics 3: 145-167.\nDeLury, D.B. 1951. J. Fish. Res. Board Can. 8: 281-307.\nGould, W.R., & K.H. Pollock. 1997. Can. J. Fish. Aquat. Sci. 54: 898-906.\nLeslie, P.H., & D.H.S. Davis. 1939. J. Anim. Ecol. 8: 94-113.',
  ],
  'references.competing': [
    'Polovina, J.J. 1986. A variable catchability version of the Leslie model with application to an intensive fishing experiment on a multispecies stock. Fish. Bull. 84.',
    'Polovina, J.J. 1986. A variable catchability version of the Leslie model with application to an intensive fishing experiment on a multispecies stock. Fish. Bull. 84.',
  ],
  'references.open': [
    'Roa-Ureta, R.H. 2012. ICES J. Mar. Sci. 69: 1403-1415.',
    'Roa-Ureta, R.H. 2012. ICES J. Mar. Sci. 69: 1403-1415.',
  ],
  'references.passes': [
    'Schnute, J. 1983. Can. J. Fish. Aquat. Sci. 40: 2153-2169.',
    'Schnute, J. 1983. Can. J. Fish. Aquat. Sci. 40: 2153-2169.',
  ],
  'choose.jump': [
    'the catch rate jumps, as if new animals had arrived',
    'la PUE fait un bond, comme si de nouveaux animaux étaient arrivés',
  ],
  'reason.noOwnDecline': [
    'this species’ own catch shows no effect on its catch rate',
    'les prises de cette espèce ne montrent aucun effet sur ses PUE',
  ],
  'remark.mortalityRange': [
    'The limits cover a natural mortality from {least} to {most} a period.',
    'Les limites couvrent une mortalité naturelle de {least} à {most} par période.',
  ],
  'note.mortalityOutside': [
    'The natural mortality of {mortality} lies outside the range given for it, so the range was widened to hold it.',
    'La mortalité naturelle de {mortality} est hors de la plage donnée : celle-ci a été élargie pour l’inclure.',
  ],
} satisfies Entries

import type { Entries } from '../entry'

export default {
  'advice.catch': ['Catch no more than {quota} {when}.', 'Ne pas pêcher plus de {quota} {when}.'],
  'advice.catchTotal': [
    'Catch no more than {quota} {when}: {parts}.',
    'Ne pas pêcher plus de {quota} {when} : {parts}.',
  ],
  'advice.catchParts': ['Catch no more than {parts} {when}.', 'Ne pas pêcher plus de {parts} {when}.'],
  'advice.catchTable': [
    'The table gives the most that each area should catch {when}.',
    'Le tableau donne les prises maximales de chaque zone {when}.',
  ],
  'advice.part': ['{quota} in {area}', '{quota} pour {area}'],
  'advice.noFishing': ['Do not fish {when}.', 'Ne pas pêcher {when}.'],
  'advice.nextSeason': ['next season', 'la saison prochaine'],
  'advice.inSeason': ['in {season}', 'en {season}'],
  'advice.none': ['These data cannot support a quota.', 'Ces données ne permettent pas de fixer un quota.'],
  'advice.noRule': ['No quota is given, as no rule has been set.', 'Aucun quota n’est proposé, faute de règle.'],
  'advice.setRule': [
    'Advice needs a target exploitation rate, an escapement threshold or the last quota.',
    'Un avis exige un taux d’exploitation cible, un seuil d’échappement ou le dernier quota.',
  ],
  'advice.share': ['That is {share:percent} of the estimated stock.', 'C’est {share:percent} du stock estimé.'],
  'advice.shareOfStock': ['{share:percent} of the stock', '{share:percent} du stock'],
  'advice.inArea': ['In {area}, {clause}.', 'Pour {area}, {clause}.'],
  'advice.manyAreas': ['{count} areas', '{count} zones'],
  'advice.basisTitle': ['Where the advice comes from', 'D’où vient cet avis'],
  'advice.working': ['The working', 'Le détail du calcul'],
  'advice.sharedAmount': [
    '“{option}” is {value:exact} for each of {count} areas, as they have none of their own.',
    '« {option} » vaut {value:exact} pour chacune des {count} zones, faute de valeur propre.',
  ],
  'advice.areasGone': [
    'The settings of {count:one area|# areas} no longer apply: the groups have changed.',
    'Les réglages de {count:# zone|# zones} ne s’appliquent plus : les groupes ont changé.',
  ],
  'advice.tinyThreshold': [
    'The escapement threshold of {value} is taken as an amount, and is next to nothing. For a share of the stock, write 40% or the like.',
    'Le seuil d’échappement de {value} est pris comme une quantité, et il est infime. Pour une part du stock, écrivez par exemple 40 %.',
  ],
  'withheld.noRule': ['no quota is given, as no rule has been set', 'aucun quota n’est proposé, faute de règle'],
  'withheld.noEstimate': [
    'no quota can be given until there is a reliable estimate',
    'aucun quota ne peut être proposé sans estimation fiable',
  ],
  'withheld.noSeasonBefore': [
    'no quota can be given: the last quota follows the catch rate, which needs three of the same periods in the season before',
    'aucun quota ne peut être proposé : le dernier quota suit les PUE, ce qui exige trois périodes communes avec la saison précédente',
  ],
  'withheld.badData': [
    'no quota can be given until the fault in the data, named below, is mended',
    'aucun quota ne peut être proposé tant que le défaut des données, nommé plus bas, n’est pas corrigé',
  ],
  'withheld.oldSeason': [
    'no quota is given, as the latest data are from {season}',
    'aucun quota n’est proposé, car les dernières données datent de {season}',
  ],
  'status.untrusted': [
    'there is no reliable estimate to hold against the reference points',
    'il n’y a pas d’estimation fiable à comparer aux points de référence',
  ],
  'status.target.within': [
    'the catch stayed within the {target:percent} target',
    'les prises sont restées sous la cible de {target:percent}',
  ],
  'status.target.close': [
    'the catch may have passed the {target:percent} target (chance: {chance})',
    'les prises ont peut-être dépassé la cible de {target:percent} (probabilité : {chance})',
  ],
  'status.target.over': [
    'the catch went past the {target:percent} target (chance: {chance})',
    'les prises ont dépassé la cible de {target:percent} (probabilité : {chance})',
  ],
  'status.escapement.within': [
    'more was left than the threshold of {threshold}',
    'il restait davantage que le seuil de {threshold}',
  ],
  'status.escapement.close': [
    'less may be left than the threshold of {threshold} (chance: {chance})',
    'il reste peut-être moins que le seuil de {threshold} (probabilité : {chance})',
  ],
  'status.escapement.over': [
    'less was left than the threshold of {threshold} (chance: {chance})',
    'il restait moins que le seuil de {threshold} (probabilité : {chance})',
  ],
  'status.brief.within': ['fishing stayed within the reference points', 'la pêche a respecté les points de référence'],
  'status.brief.close': [
    'fishing may have passed a reference point',
    'la pêche a peut-être franchi un point de référence',
  ],
  'status.brief.over': ['fishing went past a reference point', 'la pêche a franchi un point de référence'],
  'state.within': ['Within', 'Respecté'],
  'state.close': ['Close', 'Incertain'],
  'state.over': ['Breached', 'Dépassé'],
  'basis.is': ['the advice is {basis}', 'l’avis retient {basis}'],
  'basis.target': [
    '{target:percent} of a cautious figure for the stock, low enough to leave only a {risk:percent} chance of passing the target',
    '{target:percent} d’une valeur prudente du stock, assez basse pour ramener à {risk:percent} le risque de dépasser la cible',
  ],
  'basis.escapement': [
    'the catch that leaves {threshold}, with a {risk:percent} chance of leaving less',
    'les prises qui laissent {threshold}, avec une probabilité de {risk:percent} d’en laisser moins',
  ],
  'basis.index': [
    'the last quota, {last}, moved by the change in catch rate ({change:change}, over the {periods} that both seasons fished)',
    'le dernier quota, {last}, ajusté selon la variation des PUE ({change:change}, sur {periods} de pêche aux mêmes dates)',
  ],
  'basis.rise': [
    'the last quota, {last}, with the largest rise allowed ({rise:percent})',
    'le dernier quota, {last}, avec la hausse maximale permise ({rise:percent})',
  ],
  'basis.lower-limit': [
    'the lower limit of the stock, which no catch may exceed',
    'la limite inférieure du stock, que les prises ne peuvent dépasser',
  ],
  'basis.catch': [
    'this season’s catch, which is all that is known to have been there',
    'les prises de cette saison, seule quantité dont la présence est certaine',
  ],
  'basis.brief.index': [
    'the last quota is moved by the change in catch rate',
    'le dernier quota suit la variation des PUE',
  ],
  'basis.brief.rise': [
    'the rise on the last quota is held to {rise:percent} at most',
    'la hausse du dernier quota est plafonnée à {rise:percent}',
  ],
  'basis.brief.lower-limit': [
    'the catch is held to the lower limit of the stock',
    'les prises sont plafonnées à la limite inférieure du stock',
  ],
  'quota.rule': ['Rule', 'Règle'],
  'quota.allows': ['Allows', 'Permet'],
  'table.rules': [
    'What each rule allows. The least is advised.',
    'Ce que permet chaque règle. L’avis retient la plus faible valeur.',
  ],
  'table.areas': ['The state of the stock.', 'L’état du stock.'],
  'table.areasIn': ['The state of the stock in {season}.', 'L’état du stock en {season}.'],
  'areas.worst': [
    'These are the {count} worst off of {total}.',
    'Voici les {count} zones les plus touchées sur {total}.',
  ],
  'areas.both': ['Both', 'Les deux'],
  'areas.all': ['All', 'Toutes'],
  'areas.change': ['Stock on the year before', 'Stock sur un an'],
  'areas.shareCaught': ['Share caught', 'Part pêchée'],
  'areas.status': ['Reference points', 'Points de référence'],
  'areas.advised': ['Advised next', 'Prochain avis'],
  'areas.advisedShare': ['Share advised', 'Part selon l’avis'],
  'label.reliability': ['Reliability', 'Fiabilité'],
  'figure.trend': [
    'Starting stock (points, with {level:percent} limits) and catch (bars).',
    'Stock initial (points, avec limites à {level:percent}) et prises (barres).',
  ],
  'figure.trendDoubtful': [
    'Starting stock (points, with {level:percent} limits) and catch (bars). An arrow alone is a year with no reliable estimate.',
    'Stock initial (points, avec limites à {level:percent}) et prises (barres). Une flèche seule marque une année sans estimation fiable.',
  ],
  'figure.stockThrough': ['The stock through the season.', 'Le stock au fil de la saison.'],
  'figure.rateThrough': [
    'The catch rate through the season. It gives no reliable estimate of the stock.',
    'Les prises par unité d’effort (PUE) au fil de la saison. Elles ne donnent pas d’estimation fiable du stock.',
  ],
  'caveat.title': ['What could make it wrong', 'Ce qui pourrait le fausser'],
  'caveat.openedLater': [
    'This season opened later than the last, so its fresh grounds are set against fished ones. That flatters the change in catch rate.',
    'Cette saison a ouvert plus tard que la précédente : des fonds intacts sont comparés à des fonds déjà pêchés, ce qui embellit la variation des PUE.',
  ],
  'caveat.paused': [
    'Fishing paused this season at a time when it went on in the last, so the grounds were less fished down afterwards. That flatters the change in catch rate.',
    'La pêche s’est interrompue à des dates pêchées la saison précédente : les fonds étaient ensuite moins épuisés, ce qui embellit la variation des PUE.',
  ],
  'caveat.window': [
    'The fit covers only the periods from {from:period} to {to:period}. The later catch is counted, but any later arrivals are not.',
    'L’ajustement ne couvre que la plage {from:period} – {to:period}. Les prises ultérieures sont comptées, mais pas d’éventuelles arrivées.',
  ],
  'caveat.lateWindow': [
    'The fit covers only the periods from {from:period} to {to:period}. The starting stock is worked back from there, as if all of it was present on opening day.',
    'L’ajustement ne couvre que la plage {from:period} – {to:period}. Le stock initial en est déduit, comme s’il était tout entier présent à l’ouverture.',
  ],
  'caveat.excluded': [
    '{periods} {count:was|were} left out of the fit ({reasons}). That catch is still counted.',
    'L’ajustement écarte {periods} ({reasons}). {count:Ses|Leurs} prises restent comptées.',
  ],
  'caveat.closed': [
    'Animals arriving, or becoming easier to catch, would make the stock look larger than it is, and may leave no trace.',
    'Des animaux qui arrivent, ou deviennent plus faciles à prendre, feraient paraître le stock plus grand, parfois sans laisser de trace.',
  ],
  'caveat.open': [
    'Too high a natural mortality, or arrivals that the model was not told of, would make the stock look larger than it is.',
    'Une mortalité naturelle trop forte, ou des arrivées inconnues du modèle, feraient paraître le stock plus grand qu’il n’est.',
  ],
  'caveat.more': [
    '{count:One more point is|# more points are} in the report’s section on uncertainty.',
    '{count:Un autre point figure|# autres points figurent} parmi les sources d’incertitude.',
  ],
  'report.adviceTitle': ['Catch advice', 'Avis sur les prises'],
  'report.adviceTitleFor': ['Catch advice for {season}', 'Avis sur les prises pour {season}'],
  'status.target.probably': [
    'the catch probably went past the {target:percent} target (chance: {chance})',
    'les prises ont probablement dépassé la cible de {target:percent} (probabilité : {chance})',
  ],
  'status.escapement.probably': [
    'probably less was left than the threshold of {threshold} (chance: {chance})',
    'il restait probablement moins que le seuil de {threshold} (probabilité : {chance})',
  ],
  'advice.partNone': ['nothing in {area}', 'rien pour {area}'],
  'advice.shareWithArrivals': [
    'That is {share:percent} of the estimated stock, arrivals included.',
    'C’est {share:percent} du stock estimé, arrivées comprises.',
  ],
  'advice.shareUnknown': [
    'the advice follows the catch rate alone, and its share of the stock is unknown',
    'l’avis ne suit que les PUE, et sa part du stock est inconnue',
  ],
  'advice.unfinished': [
    'the season may not be over ({periods} against {before} the year before), so these figures hold only so far',
    'la saison n’est peut-être pas finie ({periods} contre {before} l’année d’avant) : ces chiffres sont provisoires',
  ],
  'advice.unfinishedStop': [
    'the season may not be over ({periods} against {before} the year before); if it is still open, it should close now',
    'la saison n’est peut-être pas finie ({periods} contre {before} l’année d’avant) ; si elle est encore ouverte, il faut la fermer',
  ],
  'advice.riseUnused': [
    'The largest rise has no effect without a last quota.',
    'La hausse maximale est sans effet en l’absence de dernier quota.',
  ],
  'basis.paused': [
    'the last quota, {last}, with no rise, as fishing paused at a time when it went on the season before',
    'le dernier quota, {last}, sans hausse, car la pêche s’est interrompue à des dates pêchées la saison précédente',
  ],
  'basis.noRise': [
    'the last quota, {last}, with no rise, as the season opened later than the one before',
    'le dernier quota, {last}, sans hausse, car la saison a ouvert plus tard que la précédente',
  ],
  'advice.decline': [
    'the stock has fallen {falls} seasons in a row, by {lost:percent} since {since}',
    'le stock a baissé {falls} saisons de suite, de {lost:percent} depuis {since}',
  ],
  'advice.declineBrief': ['the stock has been falling season after season', 'le stock baisse de saison en saison'],
  'caveat.decline': [
    'If the stock goes on falling at this pace, the advised catch would take {share:percent} of it.',
    'Si le stock continue de baisser à ce rythme, les prises conseillées en retireraient {share:percent}.',
  ],
  'areas.closeMeans': [
    '“Close” means that the chance of having gone past is above the accepted risk; wide limits alone can do that.',
    '« Incertain » : le risque accepté est dépassé, parfois du seul fait de limites larges.',
  ],
  'advice.quotaUnit': [
    'the last quota is given as {last}, but the catch was {caught}. Check the quota’s unit before using the advice',
    'le dernier quota indiqué est de {last}, pour des prises de {caught}. Vérifiez son unité avant d’appliquer l’avis',
  ],
  'caveat.heavy': [
    'The advice is {share:percent} of the stock, and no target or threshold holds it back. Set one before using it.',
    'L’avis représente {share:percent} du stock, sans cible ni seuil pour le borner. Fixez-en un avant de l’appliquer.',
  ],
  'areas.against': ['It is held against {references}.', 'Il est comparé à {references}.'],
  'areas.target': ['a target of {target:percent} caught', 'une cible de {target:percent} de prises'],
  'areas.threshold': ['a threshold of {threshold} left', 'un seuil de {threshold} à laisser'],
  'figure.areas': [
    'Each area’s starting stock, with {level:percent} limits.',
    'Stock initial de chaque zone, avec ses limites à {level:percent}.',
  ],
  'reliability.acceptable': ['Acceptable', 'Acceptable'],
  'reliability.marginal': ['Marginal', 'Douteuse'],
  'reliability.unacceptable': ['Unacceptable', 'Inacceptable'],

  'advice.moreThanLast': [
    'It is {share:percent} more than the catch of {season}.',
    'C’est {share:percent} de plus que les prises de {season}.',
  ],
  'advice.lessThanLast': [
    'It is {share:percent} less than the catch of {season}.',
    'C’est {share:percent} de moins que les prises de {season}.',
  ],
} satisfies Entries

import type { Entries } from '../entry'

export default {
  'finding.fleet-changed': [
    'The mix of vessels changed. With each vessel’s power allowed for, the Leslie estimate {change}.',
    'La composition de la flottille a changé. Compte tenu de la puissance de chaque navire, l’estimation de Leslie {change}.',
  ],
  'finding.fleet-changed.effect': [
    'A change of vessels passes for a change in the stock, which makes the estimate {push}.',
    'Un changement de navires passe pour un changement du stock, ce qui rend l’estimation {push}.',
  ],
  'finding.fleet-changed.try': [
    'Correct effort for each vessel’s power, or use --standardize.',
    'Corrigez l’effort de la puissance de chaque navire, ou utilisez --standardize.',
  ],
  'finding.fleet-changed.short': ['Fleet changed', 'Flottille changée'],
  'finding.fleet-unlinked': [
    'No vessel links period {period:period} to the periods before it.',
    'Aucun navire ne relie la période {period:period} aux précédentes.',
  ],
  'finding.fleet-unlinked.effect': [
    'Their vessels’ powers cannot be compared, so the estimate may be off either way.',
    'Les puissances de leurs navires ne peuvent pas être comparées : l’estimation peut s’écarter dans les deux sens.',
  ],
  'finding.fleet-unlinked.try': [
    'Fit the periods of one fleet, or sum into longer periods.',
    'Ajustez les périodes d’une seule flottille, ou allongez les périodes.',
  ],
  'change.appears': ['gains a bound', 'devient bornée'],
  'remedy.standardize': ['Allow for vessel power', 'Tenir compte de la puissance'],
  'reading.standardised': [
    'Effort is corrected for the power of each “{name}”',
    'L’effort est corrigé de la puissance de chaque « {name} »',
  ],
  'series.notStandardised': [
    'Effort was not corrected for vessel power. That needs columns of vessel and effort, and two vessels with three rows or more.',
    'L’effort n’a pas été corrigé de la puissance des navires. Il faut des colonnes de navire et d’effort, et deux navires ayant au moins trois rangées.',
  ],
  'series.someNotStandardised': [
    'In groups that lack two vessels with three rows or more, effort was not corrected for vessel power.',
    'Dans les groupes sans deux navires ayant au moins trois rangées, l’effort n’a pas été corrigé de la puissance des navires.',
  ],
  'fleet.title': ['Vessel power', 'Puissance des navires'],
  'fleet.raw': ['Raw', 'Brutes'],
  'fleet.standard': ['Corrected for vessel power', 'Corrigées de la puissance'],
  'fleet.noEstimate': ['not estimated', 'non estimé'],
  'fleet.others': ['Vessels with few rows or no name', 'Navires avec peu de rangées ou sans nom'],
  'fleet.most': ['These are the {count} that fished most.', 'Ce sont les {count} qui ont le plus pêché.'],
  'fleet.effect': [
    'On raw effort the starting stock is {raw}. With each vessel’s power allowed for, it is {standard}.',
    'Avec l’effort brut, le stock initial est : {raw}. Compte tenu de la puissance de chaque navire : {standard}.',
  ],
  'fleet.usesStandard': [
    'This analysis allows for it, and counts effort as that of an average vessel. Its limits take the powers as exact.',
    'Cette analyse en tient compte, et compte l’effort comme celui d’un navire moyen. Ses limites tiennent les puissances pour exactes.',
  ],
  'fleet.usesRaw': ['This analysis uses raw effort.', 'Cette analyse utilise l’effort brut.'],
  'fleet.vessel': ['Vessel', 'Navire'],
  'fleet.power': ['Power', 'Puissance'],
  'fleet.effortShare': ['Share of effort', 'Part de l’effort'],
  'fleet.rows': ['Rows', 'Rangées'],
  'figure.standardRate': [
    'Catch rate in each period, raw and corrected for the power of the vessels that fished.',
    'PUE de chaque période, brutes et corrigées de la puissance des navires qui ont pêché.',
  ],
  'table.powers': [
    'Each vessel’s catch rate over the fleet’s, in the same periods.',
    'PUE de chaque navire rapportées à celles de la flottille, aux mêmes périodes.',
  ],
  'fleet.unlinked': [
    'No vessel links period {period:period} to the periods before it. Each power is measured only against the vessels linked to it, and the change between fleets is not corrected.',
    'Aucun navire ne relie la période {period:period} aux précédentes. Chaque puissance n’est mesurée que par rapport aux navires qui lui sont reliés, et le changement de flottille n’est pas corrigé.',
  ],
} satisfies Entries

import type { Entry } from '#shared/words/entry'
import type { Control, Settings } from '#shared/words/setting'

/** A flag, and the place in the settings that it fills: `recipe.catch` is the `catch` of the recipe. */
export interface Flag {
  name: string
  to: string
  reading: 'text' | 'number' | 'list' | 'numbers' | 'switch' | 'numberOrWord' | 'fraction' | 'amountOrShare'
  /** What the help shows for its value. */
  value: string
  help: Entry
  /** Its value may also be given for one area, as AREA=X. */
  perArea?: boolean
  /** The place that a value other than a number fills. */
  orTo?: string
}

/** How a control's flag is read, and what stands for its value in the help. Null where it can have no flag. */
function readingOf(control: Exclude<Control, { kind: 'group' }>): [Flag['reading'], string] | null {
  switch (control.kind) {
    case 'number':
      return [control.percent ? 'fraction' : 'number', control.whole ? 'N' : 'X']
    case 'amountOrShare':
      return ['amountOrShare', 'X|X%']
    case 'slider':
      return ['number', 'X']
    case 'numberOrFit':
      return ['numberOrWord', 'X|fit']
    case 'numbers':
      return ['numbers', 'X[,X]']
    case 'choice':
      return ['text', Object.keys(control.choices).join('|')]
    case 'check':
      return control.values ? ['text', control.values.join('|')] : ['switch', '']
    case 'text':
      return ['text', 'TEXT']
    case 'periods':
      return ['list', 'P[,P]']
    case 'traits':
      return ['list', 'COL[,COL]']
    case 'column':
      return control.many ? ['list', 'COL[,COL]'] : ['text', 'COL']
    case 'own':
      return control.reads ? [control.reads, 'TEXT'] : null
  }
}

/** The flags of some settings, which fill the part of that name. */
export const flagsOf = (part: string, settings: Settings): Flag[] =>
  Object.entries(settings).flatMap(([name, { control, flag, placeholder, help, label, orColumn }]): Flag[] => {
    const to = `${part}.${name}`
    if (flag === null) return []
    if (control.kind === 'group') return flagsOf(to, control.settings)
    const [reading, value = ''] = readingOf(control) ?? []
    const kebab = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)
    return reading
      ? [
          {
            name: flag ?? kebab,
            to,
            reading,
            value: placeholder ?? value,
            help: help ?? label,
            orTo: orColumn && `${part}.${orColumn}`,
          },
        ]
      : []
  })

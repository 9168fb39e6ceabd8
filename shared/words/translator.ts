import { catalogue } from './catalogue'
import type { Entry } from './entry'
import type { Language, Message, MessageKey, Parameter, Parameters } from './message'
import { formatNumber, type NumberFormat } from './number-format'
import { weekStart } from './week-labels'

export interface Translator {
  (key: MessageKey, params?: Parameters): string
  language: Language
  say: (value: Parameter) => string
  /** Words that are declared outside the catalogue, as a setting's are. They have no placeholders. */
  pick: (entry: Entry) => string
  number: (value: number, format?: NumberFormat) => string
  /** "A, B and C". */
  list: (items: readonly string[]) => string
  /** A day as "3 June", or with its year. */
  date: (day: number, withYear?: boolean) => string
  /** A period's label, but a week by its first day: "28 Apr 2025" for 2025-W18. */
  period: (label: string, withYear?: boolean) => string
}

/** French keeps its double punctuation and its quotation marks on the line of their word. */
const frenchSpacing = (text: string): string => text.replace(/ (?=[:;?!»%])|(?<=«) /g, '\u00a0')

export function translator(language: Language): Translator {
  const number = (value: number, format: NumberFormat = 'short'): string => formatNumber(value, format, language)
  const pick = ([english, french]: Entry): string => (language === 'en' ? english : frenchSpacing(french))
  // Split once: the pieces are text, name, form, text, name, form and so on.
  const templates = new Map<MessageKey, string[]>()

  function say(value: Parameter): string {
    if (typeof value === 'string') return value
    if (typeof value === 'number') return number(value)
    if ('words' in value) return pick(value.words)
    return 'key' in value ? translate(value.key, value.params) : value.map(say).join(', ')
  }

  function fill(value: Parameter, form: string | undefined): string {
    if (form === 'period') return say(Array.isArray(value) ? value.map((one) => period(say(one))) : period(say(value)))
    if (form === undefined || typeof value !== 'number') return say(value)
    if (!form.includes('|')) return number(value, form as NumberFormat)
    const singular = language === 'fr' ? Math.abs(value) < 2 : value === 1
    return form.split('|')[singular ? 0 : 1].replace('#', number(value, 'exact'))
  }

  function translate(key: MessageKey, params: Message['params'] = {}): string {
    let pieces = templates.get(key)
    if (!pieces) {
      pieces = pick(catalogue[key]).split(/\{(\w+)(?::([^}]+))?\}/)
      templates.set(key, pieces)
    }
    let text = pieces[0]
    for (let at = 1; at < pieces.length; at += 3) {
      const value = params[pieces[at]]
      if (value === undefined) throw new Error(`The message ${key} needs {${pieces[at]}}`)
      text += fill(value, pieces[at + 1]) + pieces[at + 2]
    }
    return text
  }

  const locale = language === 'en' ? 'en-GB' : 'fr-CA'
  const list: Translator['list'] = (items) => new Intl.ListFormat(locale).format(items)
  const dateAs = (day: number, options: Intl.DateTimeFormatOptions): string =>
    new Date(day * 86_400_000).toLocaleDateString(locale, {
      timeZone: 'UTC',
      day: 'numeric',
      month: 'short',
      ...options,
    })
  const date: Translator['date'] = (day, withYear) => dateAs(day, withYear ? { month: 'long', year: 'numeric' } : {})
  function period(label: string, withYear = true): string {
    const day = weekStart(label)
    return day === null ? label : dateAs(day, withYear ? { year: 'numeric' } : {})
  }
  return Object.assign(translate, { language, say, pick, number, list, date, period })
}

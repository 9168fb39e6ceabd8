import type { Setting, Settings } from './setting'
import type { Translator } from './translator'

/** A setting's value in words. Empty where nothing is set. */
export function valueText(t: Translator, { control }: Setting, value: unknown): string {
  if (value === null || value === undefined) return ''
  if (Array.isArray(value)) return value.join(', ')
  if (control.kind === 'choice') return t.pick(control.choices[String(value)])
  if (value === 'fit' && (control.kind === 'numberOrFit' || control.kind === 'check')) return t('option.fitted')
  if (typeof value === 'object' && 'share' in value) return `${t.number(100 * Number(value.share), 'exact')}\u00a0%`
  if (typeof value === 'boolean') return t(value ? 'answer.yes' : 'answer.no')
  if (typeof value !== 'number') return String(value)
  if ('percent' in control && control.percent) return `${t.number(100 * value, 'exact')}\u00a0%`
  return t.number(value, 'amount' in control || 'presets' in control ? 'exact' : 'plain')
}

/** The label and value of each reported setting that has a value. `special` spells those that need more than their control. */
export function settingLines<Declared extends Settings>(
  t: Translator,
  settings: Declared,
  values: { readonly [Name in keyof Declared]?: unknown },
  special: (name: keyof Declared, setting: Setting) => string | undefined = () => undefined,
): [label: string, value: string][] {
  return Object.entries(settings).flatMap(([name, setting]): [string, string][] => {
    const text = setting.reported === false ? '' : (special(name, setting) ?? valueText(t, setting, values[name]))
    return text === '' ? [] : [[t.pick(setting.label), text]]
  })
}

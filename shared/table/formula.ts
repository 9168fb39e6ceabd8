import jsep from 'jsep'
import { Refusal } from '../words/message'

/** A column in a formula: its name in square brackets, which may hold a pair of their own, or one bare word. */
const REFERENCE = /\[((?:[^[\]]|\[[^[\]]*\])*)\]|(?<![\p{L}\p{N}_.])[\p{L}_][\p{L}\p{M}\p{N}_]*/gu
const SIGNS: Record<string, string> = { '×': '*', '÷': '/', '−': '-' }
export const LONGEST_FORMULA = 1000

const OPERATORS = ['+', '-', '*', '/'] as const
type Operator = (typeof OPERATORS)[number]

/** A formula as a tree. It can hold arithmetic and nothing else. */
export type Term =
  | { kind: 'number'; value: number }
  | { kind: 'column'; name: string }
  | { kind: 'operation'; operator: Operator; left: Term; right: Term }

/** The names of the columns that a formula reads, in order. */
export const namesIn = (formula: string): string[] =>
  [...formula.matchAll(REFERENCE)].map(([word, bracketed]) => (bracketed ?? word).trim())

/** A column's name as a formula spells it. A lone bracket is left out, which `findColumn` forgives. */
export function referenceTo(name: string): string {
  const whole = `[${name}]`
  return whole.match(REFERENCE)?.[0] === whole ? whole : `[${name.replace(/[[\]]/g, ' ').trim()}]`
}

/** A formula with some of its columns named anew. `rename` gives undefined for one that stays as written. */
export const renameIn = (formula: string, rename: (name: string) => string | undefined): string =>
  formula.replace(REFERENCE, (word, bracketed: string | undefined) => {
    const name = rename((bracketed ?? word).trim())
    return name === undefined ? word : referenceTo(name)
  })

/** The refusal of a character that has no place in a formula, or null. */
function strayRefusal(formula: string): Refusal | null {
  const rest = formula.replace(REFERENCE, ' ')
  if (/\d,\d/.test(rest)) return new Refusal('formula.comma')
  const [sign] = /[^\d\s.eE+\-*/()×÷−]/u.exec(rest) ?? []
  if (sign === undefined) return null
  return '[]'.includes(sign) ? new Refusal('formula.brackets') : new Refusal('formula.sign', { sign })
}

/** The tree of a formula. Anything but numbers, columns, + - * / and parentheses is refused. */
export function parseFormula(formula: string): Term {
  if (formula.trim() === '') throw new Refusal('formula.empty')
  if (formula.length > LONGEST_FORMULA) throw new Refusal('formula.tooLong', { most: LONGEST_FORMULA })
  const stray = strayRefusal(formula)
  if (stray) throw stray
  const names = namesIn(formula)
  // The parser is given c0, c1… for the columns, so that a name may hold any character.
  let count = 0
  const text = formula
    .replace(REFERENCE, () => ` c${count++} `)
    .replace(/[×÷−]/g, (sign) => SIGNS[sign])
    .replace(/\s/g, ' ')
  if (text.split('(').length !== text.split(')').length) throw new Refusal('formula.parentheses')

  function termOf(expression: jsep.Expression): Term {
    const node = expression as jsep.CoreExpression
    if (node.type === 'Literal' && typeof node.value === 'number') return { kind: 'number', value: node.value }
    if (node.type === 'Identifier' && /^c\d+$/.test(node.name))
      return { kind: 'column', name: names[Number(node.name.slice(1))] }
    if (node.type === 'CallExpression' && node.callee.type === 'Identifier') throw new Refusal('formula.function')
    const operator = OPERATORS.find((sign) => sign === node.operator)
    if (operator && node.type === 'UnaryExpression')
      return { kind: 'operation', operator, left: { kind: 'number', value: 0 }, right: termOf(node.argument) }
    if (operator && node.type === 'BinaryExpression')
      return { kind: 'operation', operator, left: termOf(node.left), right: termOf(node.right) }
    throw new Refusal('formula.syntax')
  }
  try {
    return termOf(jsep(text))
  } catch (error) {
    // The parser's own errors carry the place at which it stopped.
    throw error instanceof Error && 'index' in error ? new Refusal('formula.syntax') : error
  }
}

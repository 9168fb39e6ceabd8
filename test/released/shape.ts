// A shape is a list of "path: type". `[]` stands for the members of a list and `*` for keys that are data.
// "path: any" promises only that the field is there, and "path: @name" brings in another shape of the same file.

const KEYED_BY_DATA = /(^|\.)(tables|places|unavailable)$/

const typeOf = (value) =>
  value === null ? 'null' : Array.isArray(value) ? 'list' : value instanceof Uint8Array ? 'bytes' : typeof value

const joined = (path, rest) => (path && rest && !rest.startsWith('[') ? `${path}.${rest}` : path + rest)

/** The types met at each path of a value. */
function typesIn(value, path = '', found = new Map()) {
  if (value === undefined) return found
  const type = typeOf(value)
  found.set(path, (found.get(path) ?? new Set()).add(type))
  if (type === 'list') for (const member of value) typesIn(member, `${path}[]`, found)
  if (type === 'object')
    for (const [key, field] of Object.entries(value))
      typesIn(field, joined(path, KEYED_BY_DATA.test(path) ? '*' : key), found)
  return found
}

/** A shape as pairs of path and type. A type alone is that of the whole value. */
const promisesOf = (shapes, name, under = '') =>
  shapes[name].flatMap((line) => {
    const [type, own = ''] = line.split(': ').reverse()
    const path = joined(under, own)
    return type.startsWith('@') ? promisesOf(shapes, type.slice(1), path) : [[path, type]]
  })

/** What a value breaks of a shape. New fields break nothing, nor does a null among values of the promised type. */
export function broken(value, shapes, name) {
  const found = typesIn(value)
  return promisesOf(shapes, name).flatMap(([path, promised]) => {
    if (!found.has(path)) return [`${path} is gone`]
    const types = [...found.get(path)].filter((type) => type !== 'null')
    const kept = promised === 'any' || (types.length > 0 && types.every((type) => promised.split('|').includes(type)))
    return kept ? [] : [`${path} was ${promised} and is ${types.join('|') || 'null'}`]
  })
}

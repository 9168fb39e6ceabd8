/** What a help page lists: commands, methods and scenarios by name, flags as "--flag", choices as "--flag value". */
export const listedIn = (help) =>
  [...help.matchAll(/^ +(?:fishdown )?([a-z-][a-z\d-]*)(?: (\S+))?/gm)].flatMap(([, name, value = '']) => [
    name,
    ...(name.startsWith('--') && value.includes('|')
      ? value
          .split('|')
          .filter((choice) => !/[A-Z]/.test(choice))
          .map((choice) => `${name} ${choice}`)
      : []),
  ])

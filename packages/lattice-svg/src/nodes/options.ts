/** A misspelt option would otherwise be ignored without a word. */
export function checkOptionNames(owner: string, options: object, names: readonly string[]): void {
  for (const name of Object.keys(options)) {
    if (names.includes(name)) continue
    throw new TypeError(`${owner} has no option \`${name}\`; it takes ${names.join(', ')}`)
  }
}

export function checkChoice(name: string, value: unknown, choices: readonly string[]): void {
  if (value === undefined || choices.includes(value as string)) return
  throw new TypeError(`\`${name}\` must be one of ${choices.join(', ')}, not \`${value}\``)
}

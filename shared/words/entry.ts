/**
 * An entry is [English, French]. Placeholders:
 * `{name}` is text, another message, a list, or a number to three significant digits;
 * `{name:format}` is a number in one of the formats of number-format.ts;
 * `{name:one|many}` picks a word by the number, and `#` in it stands for the number.
 */
export type Entry = readonly [english: string, french: string]

export type Entries = Record<string, Entry>

declare module 'hyphen' {
  export default function createHyphenator(
    patterns: readonly unknown[],
    options: {hyphenChar: string; html: boolean}
  ): (text: string) => string
}

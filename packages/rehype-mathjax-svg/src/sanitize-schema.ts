import {defaultSchema, type Schema} from 'hast-util-sanitize'

const attributes = defaultSchema.attributes ?? {}

/** GitHub's schema for `rehype-sanitize`, which also lets the classes that mark math through. */
export const sanitizeSchema: Schema = {
  ...defaultSchema,
  attributes: {
    ...attributes,
    code: [['className', /^language-./, 'math-inline', 'math-display']],
    div: [...(attributes.div ?? []), ['className', 'math', 'math-display']],
    span: [...(attributes.span ?? []), ['className', 'math', 'math-inline', 'math-display']]
  }
}

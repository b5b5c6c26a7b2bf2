import type {Point, Position} from 'unist'

/** Something in the input that could not be drawn as written. Rendering goes on without it. */
export interface Problem {
  /** The kind of problem, in kebab case, such as `unsupported-property`. */
  readonly ruleId: string
  readonly reason: string
  readonly place: Point | Position | undefined
}

export type Report = (problem: Problem) => void

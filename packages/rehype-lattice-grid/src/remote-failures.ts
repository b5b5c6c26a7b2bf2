import type {DocumentOptions, Problem} from 'lattice-svg'

type RemoteFailure = Parameters<NonNullable<DocumentOptions['onRemoteFailure']>>[0]

interface Group {
  readonly first: Problem
  readonly failures: RemoteFailure[]
}

const MOST_HOSTS_NAMED = 8

/** The remote images that one drawing went without. A row of badges deserves one message. */
export class RemoteFailures {
  readonly #byReference = new Map<string, RemoteFailure>()

  readonly note = (failure: RemoteFailure): void => {
    this.#byReference.set(failure.reference, failure)
  }

  /** The problems, with one in place of all the remote images that failed for the same cause. */
  gather(problems: readonly Problem[]): Problem[] {
    const byCause = new Map<string, Group>()
    const gathered: (Problem | Group)[] = []
    for (const problem of problems) {
      const failure = this.#failureBehind(problem)
      if (!failure) {
        gathered.push(problem)
        continue
      }
      const cause = failure.failure.replace(`\`${failure.host}\``, '')
      const group = byCause.get(cause) ?? {first: problem, failures: []}
      if (!byCause.has(cause)) gathered.push(group)
      byCause.set(cause, group)
      group.failures.push(failure)
    }
    return gathered.map((item) => ('first' in item ? summarize(item) : item))
  }

  /** The engine's message quotes the reference before anything else. */
  #failureBehind({ruleId, reason}: Problem): RemoteFailure | undefined {
    if (ruleId !== 'missing-image') return undefined
    return this.#byReference.get(reason.split('`')[1] ?? '')
  }
}

function summarize({first, failures}: Group): Problem {
  const [example] = failures
  if (!example || failures.length === 1) return first
  const hosts = [...new Set(failures.map(({host}) => `\`${host}\``))]
  const unnamed = hosts.splice(MOST_HOSTS_NAMED).length
  const origin = hosts.join(', ') + (unnamed > 0 ? ` and ${unnamed} more` : '')
  const reason = `Cannot load ${failures.length} images from ${origin}, each for the same cause as this one: ${example.failure}`
  return {...first, reason}
}

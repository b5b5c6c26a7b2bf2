import process from 'node:process'
import {setImmediate} from 'node:timers/promises'

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP', 'SIGQUIT'] as const

/**
 * Holds back a signal that would end the process until `work` is done. A handler that stayed in
 * place would make Ctrl-C wait for a whole layout, which is synchronous.
 */
export async function withoutInterruption(work: () => void): Promise<void> {
  let received: NodeJS.Signals | undefined
  const hold = (signal: NodeJS.Signals): void => {
    received ??= signal
  }
  for (const signal of SIGNALS) process.on(signal, hold)
  try {
    work()
  } finally {
    // Signals arrive when the event loop polls, which it is sure to do between two turns.
    await setImmediate()
    await setImmediate()
    for (const signal of SIGNALS) process.off(signal, hold)
    if (received) process.kill(process.pid, received)
  }
}

// A specification is a program, and only a thread can be stopped at any point without harm. So
// Vega runs on one, while this one waits, answers its questions and watches its time and memory.

import process from 'node:process'
import {MessageChannel, type MessagePort, receiveMessageOnPort, Worker} from 'node:worker_threads'
import type {Limits} from '../../base/limits.js'
import type {TextMark, VegaHost, VegaResult} from '../../charts/runtime.js'
import {FROM_HOST, FROM_WORKER, WORKER_SOURCE} from './worker-source.js'

export interface Build {
  readonly filename: string
  readonly code: string
}

type Message =
  | {readonly type: 'ready'}
  | {readonly type: 'done'; readonly result: VegaResult}
  | {readonly type: 'warn'; readonly warning: string}
  | {readonly type: 'read'; readonly url: string}
  | {readonly type: 'measure'; readonly mark: TextMark; readonly text: string}

/** Milliseconds between two looks at the limits. */
const INTERVAL = 10
/** In milliseconds. A thread that has died says nothing, and uses no processor time. */
const PATIENCE = 60_000

export class VegaThread {
  isStopped = false
  readonly #worker: Worker
  readonly #port: MessagePort
  readonly #signal = new Int32Array(new SharedArrayBuffer(2 * Int32Array.BYTES_PER_ELEMENT))

  /** Returns once Vega is loaded, which no chart is to pay for. */
  constructor(builds: readonly Build[]) {
    const {port1, port2} = new MessageChannel()
    this.#port = port1
    this.#worker = new Worker(WORKER_SOURCE, {
      eval: true,
      execArgv: [],
      workerData: {port: port2, signal: this.#signal, builds},
      transferList: [port2]
    })
    this.#worker.on('error', () => this.#stop())
    this.#worker.unref()
    const first = this.#receive(PATIENCE)
    if (first?.type === 'ready') return
    this.#stop()
    const result = first?.type === 'done' ? first.result : {}
    throw new Error('failure' in result ? String(result.failure) : 'its thread does not start')
  }

  run(json: string, host: VegaHost, limits: Limits): VegaResult {
    const findExcess = startWatch(limits)
    this.#port.postMessage({json, fileSize: limits.fileSize})
    let isDone = false
    try {
      for (;;) {
        const message = this.#receive(INTERVAL)
        isDone = message?.type === 'done'
        if (message?.type === 'done') return message.result
        if (message) this.#serve(message, host)
        const exceeded = findExcess()
        if (exceeded) return {exceeded}
      }
    } finally {
      if (!isDone) this.#stop()
    }
  }

  #receive(milliseconds: number): Message | undefined {
    const end = performance.now() + milliseconds
    for (;;) {
      const sent = Atomics.load(this.#signal, FROM_WORKER)
      const received = receiveMessageOnPort(this.#port)
      const left = end - performance.now()
      if (received || left <= 0) return received?.message
      Atomics.wait(this.#signal, FROM_WORKER, sent, left)
    }
  }

  #serve(message: Message, host: VegaHost): void {
    if (message.type === 'warn') host.warn(message.warning)
    else if (message.type === 'read') this.#answer(() => host.read(message.url))
    else if (message.type === 'measure')
      this.#answer(() => host.measure(message.mark, message.text))
  }

  #answer(compute: () => string | number): void {
    try {
      this.#port.postMessage({value: compute()})
    } catch (error) {
      this.#port.postMessage({failure: (error as Error).message})
    }
    Atomics.add(this.#signal, FROM_HOST, 1)
    Atomics.notify(this.#signal, FROM_HOST)
  }

  #stop(): void {
    this.isStopped = true
    this.#worker.terminate()
  }
}

/** Gives a function that names the limit which has been passed since this call, if any. */
function startWatch({chartTime, chartMemory}: Limits): () => keyof Limits | undefined {
  const start = {
    time: performance.now(),
    usage: process.cpuUsage(),
    size: process.memoryUsage.rss()
  }
  let nextLook = start.time + INTERVAL
  return (): keyof Limits | undefined => {
    const now = performance.now()
    if (now < nextLook) return undefined
    nextLook = now + INTERVAL
    if (process.memoryUsage.rss() - start.size > chartMemory) return 'chartMemory'
    // Time spent waiting for a busy machine does not count, nor does that of many threads add up.
    const {user, system} = process.cpuUsage(start.usage)
    const elapsed = now - start.time
    const isOver = Math.min(elapsed, (user + system) / 1000) > chartTime
    return isOver || elapsed > chartTime + PATIENCE ? 'chartTime' : undefined
  }
}

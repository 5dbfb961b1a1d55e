/**
 * @typedef {object} Task
 * @property {Order} order
 * @property {AbortSignal} [signal]
 * @property {(share: number) => void} [onProgress]
 * @property {(answer: Answer<any>) => void} resolve
 * @property {(reason: unknown) => void} reject
 */

/** A worker can only be stopped by ending it, and a new one starts cold. So work that is dropped may first finish. */
const GRACE_MS = 2000;

/** The engine's own words about bad input. */
export class Refusal extends Error {}

/** An engine in a worker, and the orders that wait for it. */
class Engine {
  /** @type {Task[]} */
  waiting = [];
  /** @type {Task | undefined} */
  running;
  /** @type {Worker | undefined} */
  worker;

  /**
   * @template Shown
   * @param {Order} order @param {AbortSignal} [signal] @param {(share: number) => void} [onProgress]
   * @returns {Promise<Answer<Shown>>}
   */
  run(order, signal, onProgress) {
    return new Promise((resolve, reject) => {
      signal?.throwIfAborted();
      const task = { order, signal, onProgress, resolve, reject };
      signal?.addEventListener("abort", () => {
        reject(signal.reason);
        if (this.running === task) setTimeout(() => this.running === task && this.restart(), GRACE_MS);
      });
      this.waiting.push(task);
      this.next();
    });
  }

  next() {
    this.waiting = this.waiting.filter((task) => !task.signal?.aborted);
    if (this.running || this.waiting.length === 0) return;
    if (!this.worker) {
      this.worker = new Worker(new URL("worker.js", import.meta.url), { type: "module" });
      this.worker.addEventListener("message", (event) => this.hear(event.data));
      this.worker.addEventListener("error", () => this.hear({ fault: "its files could not be loaded" }));
    }
    this.running = this.waiting.shift();
    this.worker.postMessage(this.running?.order);
  }

  /** @param {{ share?: number, answer?: Answer<unknown>, fault?: string }} news */
  hear({ share, answer, fault }) {
    const task = this.running;
    if (share !== undefined) {
      if (!task?.signal?.aborted) task?.onProgress?.(share);
    } else if (answer) {
      if (answer.error === null) task?.resolve(answer);
      else task?.reject(new Refusal(answer.error));
      this.running = undefined;
      this.next();
    } else {
      task?.reject(new Refusal(`the engine failed: ${fault}`));
      this.restart();
    }
  }

  restart() {
    this.worker?.terminate();
    this.worker = undefined;
    this.running = undefined;
    this.next();
  }
}

/** Answers within a moment, since it is never given long work. */
export const quick = new Engine();
export const patient = new Engine();

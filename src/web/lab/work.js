import { byId } from "../shared/dom.js";
import { Refusal } from "./engine.js";

/** Work that ends sooner shows no bar. */
const QUIET_MS = 700;
const bar = /** @type {HTMLProgressElement} */ (byId("work-share"));
let current = new AbortController();

/** @param {string} text */
export function refuse(text) {
  byId("refusal").textContent = text;
}

/** @param {string[]} lines */
export function remark(lines) {
  byId("remarks").textContent = lines.join("\n");
}

/** @param {unknown} error */
export function report(error) {
  if (error instanceof Refusal) refuse(error.message);
  else if (!(error instanceof DOMException && error.name === "AbortError")) throw error;
}

/** Names the step that the bar follows, and returns what moves the bar. @param {string} name */
export function step(name) {
  byId("work-name").textContent = name;
  bar.removeAttribute("value");
  return (/** @type {number} */ share) => {
    if (share < 1) bar.value = share;
    else bar.removeAttribute("value");
  };
}

export function stop() {
  current.abort();
  byId("work").hidden = true;
}

/**
 * Drops the work in hand for this one. If it is refused or stopped, the page keeps what it had.
 * @param {(signal: AbortSignal) => Promise<void>} work
 */
export async function begin(work) {
  stop();
  current = new AbortController();
  const { signal } = current;
  refuse("");
  remark([]);
  step("Starting the engine");
  document.body.dataset.state = "busy";
  const timer = setTimeout(() => {
    if (!signal.aborted) byId("work").hidden = false;
  }, QUIET_MS);
  try {
    await work(signal);
  } catch (error) {
    if (!signal.aborted) report(error);
  } finally {
    clearTimeout(timer);
    if (signal === current.signal) {
      byId("work").hidden = true;
      document.body.dataset.state = "idle";
    }
  }
}

byId("work-stop").addEventListener("click", stop);
addEventListener("keydown", (event) => {
  if (event.key !== "Escape") return;
  stop();
  refuse("");
  remark([]);
});

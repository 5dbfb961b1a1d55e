import { clamp } from "../shared/chart.js";
import { add, format } from "../shared/dom.js";
import { MEANINGS, meaning } from "./meanings.js";

/** A smaller difference, as a share of the bar, is called none. */
const SAME = 0.005;

/** One model's value for the chord, beside its value for the chord that it is compared with. */
export class Verdict {
  /** @param {Element} parent @param {string} id */
  constructor(parent, id) {
    this.id = id;
    this.row = add(parent, "div", { class: "verdict stale", "data-model": id });
    const heading = add(this.row, "div", { class: "heading" });
    add(add(heading, "h3", {}, MEANINGS[id].title), "code", {}, id);
    this.value = add(heading, "output", { "aria-live": "off" }, "…");
    const gauge = add(this.row, "div", { class: "gauge" });
    const meter = add(gauge, "div", { class: "meter", "aria-hidden": "true" });
    this.bar = add(meter, "i");
    this.tick = add(meter, "b", { hidden: "" });
    this.change = add(gauge, "span");
    add(this.row, "p", { class: "quiet" }, meaning(id));
  }

  /** Undefined is a value not yet known, and null one that the model refused. @param {number | null} [value] @param {number | null} [pinned] */
  show(value, pinned) {
    this.row.classList.toggle("stale", value === undefined);
    this.change.textContent = value === null ? "no value" : "";
    this.change.className = "";
    if (value === undefined) return;
    const [harsh, consonant] = MEANINGS[this.id].span;
    const share = (/** @type {number} */ of) => (of - harsh) / (consonant - harsh);
    const length = (/** @type {number} */ of) => `${100 * clamp(share(of), [0.01, 1])}%`;
    this.value.textContent = format(value);
    this.bar.style.width = value === null ? "0" : length(value);
    this.tick.hidden = typeof pinned !== "number";
    if (typeof pinned !== "number") return;
    this.tick.style.left = length(pinned);
    if (value === null) return;
    const gain = share(value) - share(pinned);
    const [look, words] =
      gain > SAME ? ["better", "▲ more consonant"] : gain < -SAME ? ["worse", "▼ less consonant"] : ["quiet", "the same"];
    this.change.className = look;
    this.change.textContent = words;
  }
}

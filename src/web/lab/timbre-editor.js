import { Chart, clamp } from "../shared/chart.js";
import { addShape, byId, inputById } from "../shared/dom.js";
import { change, state } from "./address.js";
import { fill } from "./choices.js";

const MOST_PARTIALS = 16;
/** @type {Pair} */
const RATIOS = [0.5, 12];

/** A partial that is dragged this near to a harmonic stays on it. */
const SNAP_PIXELS = 3;

const PRESETS = {
  "1:1 2:0.88 3:0.77 4:0.68 5:0.6 6:0.53": "Six harmonics",
  "1:1 3:0.8 5:0.65 7:0.5 9:0.4": "Odd harmonics",
  "1:1 2.1:0.88 3.24:0.77 4.41:0.68 5.6:0.6 6.81:0.53": "Stretched harmonics",
  "1:1 2.76:0.8 5.4:0.6 8.93:0.45": "A free bar",
  "0.5:0.6 1:0.8 1.2:0.9 1.5:0.5 2:1 3:0.6 4:0.45": "A church bell",
  "1:1": "A pure tone",
};

/** A timbre whose partials are dragged in a chart, or typed beneath it. It lives in the address. */
export class TimbreEditor {
  picked = 0;

  /** @param {() => void} onChange */
  constructor(onChange) {
    this.onChange = onChange;
    this.chart = new Chart(byId("timbre"), {
      title: "Timbre",
      note: "drag a partial: sideways for its ratio, up for its amplitude",
      unit: "×",
      series: 3,
      height: 200,
      xRange: [0, RATIOS[1]],
      yRange: [0, 1.08],
      paint: (layer, chart) => this.paint(layer, chart),
      onPoint: (ratio, event, amplitude) => this.drag(ratio, amplitude, event),
    });
    const [list, ratio, amplitude, preset] = ["partial", "partial-ratio", "partial-amplitude", "preset"].map(inputById);
    list.addEventListener("change", () => this.pick(Number(list.value)));
    for (const field of [ratio, amplitude]) {
      field.addEventListener("change", () => this.move(ratio.valueAsNumber, amplitude.valueAsNumber));
    }
    preset.addEventListener("change", () => preset.value && this.write(preset.value));
    byId("partial-add").addEventListener("click", () => {
      const highest = Math.max(...this.partials.map(([of]) => of));
      this.picked = this.partials.length;
      this.write(`${state.partials} ${highest < RATIOS[1] ? Math.floor(highest) + 1 : 1.5}:0.5`);
    });
    byId("partial-remove").addEventListener("click", () =>
      this.write(state.partials.split(" ").toSpliced(this.picked, 1).join(" ")),
    );
  }

  /** @returns {TimbrePartial[]} */
  get partials() {
    return state.partials.split(" ", MOST_PARTIALS).map((partial) => {
      const [ratio, amplitude] = partial.split(":");
      return [Number(ratio) || 1, Number(amplitude) || 0];
    });
  }

  get file() {
    return new File([["ratio,amplitude", ...this.partials, ""].join("\n")], "timbre.csv");
  }

  /** @param {number} index */
  pick(index) {
    const { partials } = this;
    this.picked = Math.min(index, partials.length - 1);
    fill("partial", Object.fromEntries(partials.map((_, place) => [place, `${place + 1}`])), `${this.picked}`);
    const isPreset = state.partials in PRESETS;
    fill("preset", isPreset ? PRESETS : { "": "Your own", ...PRESETS }, isPreset ? state.partials : "");
    [inputById("partial-ratio").valueAsNumber, inputById("partial-amplitude").valueAsNumber] = partials[this.picked];
    inputById("partial-add").disabled = partials.length === MOST_PARTIALS;
    inputById("partial-remove").disabled = partials.length === 1;
    this.chart.draw();
  }

  /** @param {string} partials */
  write(partials) {
    const isNew = partials !== state.partials;
    change({ partials });
    this.pick(this.picked);
    if (isNew) this.onChange();
  }

  /** @param {number} ratio @param {number} amplitude */
  move(ratio, amplitude) {
    if (Number.isNaN(ratio + amplitude)) return this.pick(this.picked);
    const moved = this.partials.with(this.picked, [clamp(ratio, RATIOS), clamp(amplitude, [0, 1])]);
    this.write(moved.map((partial) => partial.join(":")).join(" "));
  }

  /** @param {number} ratio @param {number} amplitude @param {PointerEvent} event */
  drag(ratio, amplitude, event) {
    const { chart } = this;
    const pixelsFrom = (/** @type {number} */ other) => Math.abs(chart.toX(other) - chart.toX(ratio));
    if (event.type === "pointerdown") {
      const distances = this.partials.map(([other]) => pixelsFrom(other));
      this.pick(distances.indexOf(Math.min(...distances)));
      chart.svg.setPointerCapture(event.pointerId);
    } else if (event.type === "pointermove" && chart.svg.hasPointerCapture(event.pointerId)) {
      this.move(pixelsFrom(Math.round(ratio)) <= SNAP_PIXELS ? Math.round(ratio) : +ratio.toFixed(2), +amplitude.toFixed(2));
    }
  }

  /** @param {SVGElement} layer @param {Chart} chart */
  paint(layer, chart) {
    for (const [index, [ratio, amplitude]] of this.partials.entries()) {
      const [cx, cy] = [chart.toX(ratio), chart.toY(amplitude)];
      addShape(layer, "path", { class: "stem", d: `M${cx} ${chart.bottom}V${cy}` });
      addShape(layer, "circle", { class: index === this.picked ? "knob picked" : "knob", cx, cy, r: 8 });
    }
  }
}

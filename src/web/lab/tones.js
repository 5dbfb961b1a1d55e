import { Chart } from "../shared/chart.js";
import { add, addShape, byId } from "../shared/dom.js";

/** @param {number} cents */
export const signed = (cents) => `${cents < 0 ? "-" : "+"}${Math.abs(cents)}`;

/** @param {Element & ElementCSSInlineStyle} element @param {number} series */
const colour = (element, series) => element.style.setProperty("--series", `var(--series-${series % 4})`);

/** A chord's tones: a slider for each, and their partials in the same colours. */
export class ToneViews {
  /** @type {Tone[]} */
  tones = [];

  /** @param {(index: number, cents: number) => void} onMove */
  constructor(onMove) {
    this.onMove = onMove;
    this.chart = new Chart(byId("chord-charts"), {
      title: "Partials",
      note: "by amplitude; those that lie close together beat",
      height: 120,
      xRange: [Math.log(100), Math.log(6000)],
      yRange: [0, 1.05],
      yTicks: [],
      xTicks: () => [200, 500, 1000, 2000, 5000].map((hz) => [Math.log(hz), hz < 1000 ? `${hz} Hz` : `${hz / 1000} kHz`]),
      paint: (layer, chart) => this.paint(layer, chart),
    });
  }

  /** @param {Tone[]} tones */
  show(tones) {
    this.tones = tones;
    const rows = byId("tones");

    // Rows are kept, so that a slider stays under the pointer.
    while (rows.children.length > tones.length) rows.lastChild?.remove();
    while (rows.children.length < tones.length) this.addRow(rows);
    for (const [index, { note, cents, hz }] of tones.entries()) {
      const [name, slider, detail] = /** @type {[Element, HTMLInputElement, Element]} */ ([...rows.children[index].children]);
      name.textContent = note;
      slider.ariaLabel = `Cents above ${note}`;
      if (!slider.matches(":active")) slider.valueAsNumber = cents;
      detail.textContent = `${signed(+cents.toFixed(1))}¢ · ${hz.toFixed(1)} Hz`;
    }
    const allHz = tones.map((tone) => tone.hz);
    this.chart.update({
      xRange: [Math.log(Math.min(180, 0.9 * Math.min(...allHz))), Math.log(Math.max(6000, 1.1 * Math.max(...allHz)))],
    });
  }

  /** @param {Element} rows */
  addRow(rows) {
    const index = rows.children.length;
    const row = add(rows, "div", { class: "tone" });
    colour(row, index);
    add(row, "b");
    const slider = add(row, "input", { type: "range", min: -100, max: 100 });
    slider.addEventListener("input", () => this.onMove(index, slider.valueAsNumber));
    add(row, "span", { class: "quiet" });
  }

  /** @param {SVGElement} layer @param {Chart} chart */
  paint(layer, chart) {
    const strongest = Math.max(...this.tones.flatMap((tone) => tone.partials.map(([, amplitude]) => amplitude)));
    for (const [index, { hz, partials }] of this.tones.entries()) {
      const stems = partials
        .filter(([ratio]) => Math.log(hz * ratio) <= chart.options.xRange[1])
        .map(([ratio, amplitude]) => `M${chart.toX(Math.log(hz * ratio))} ${chart.bottom}V${chart.toY(amplitude / strongest)}`);
      colour(addShape(layer, "path", { class: "stem", d: stems.join("") }), index);
    }
  }
}

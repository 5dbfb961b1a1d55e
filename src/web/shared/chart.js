import { add, addShape, format, set } from "./dom.js";

/**
 * @typedef {object} ChartOptions
 * @property {string} title
 * @property {string} [note]
 * @property {string} [unit] Follows each label of the x axis.
 * @property {number} [height]
 * @property {number} [series] Chooses the colour.
 * @property {Pair} xRange
 * @property {Pair} yRange
 * @property {(y: number) => number} [yScale]
 * @property {(chart: Chart) => Tick[]} [xTicks]
 * @property {Tick[]} [yTicks]
 * @property {number[]} [xs]
 * @property {Values} [ys]
 * @property {Stroke[]} [strokes] The runs of points to join, if not all of them.
 * @property {Pair} [band]
 * @property {string} [image]
 * @property {(layer: SVGElement, chart: Chart) => void} [paint] Adds marks of its own.
 * @property {(x: number, event: PointerEvent, y: number) => void} [onPoint]
 */

const MARGIN = { left: 44, right: 22, top: 8, bottom: 20 };

/** @param {number} value @param {Pair} range */
export const clamp = (value, [low, high]) => Math.min(high, Math.max(low, value));

/** Round values, at most about `count` of them. @param {Pair} range @param {number} count */
function ticks([low, high], count, unit = "") {
  const rough = (high - low) / Math.max(1, count);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough * 0.999) ?? 10);
  /** @type {Tick[]} */
  const found = [];
  for (let n = Math.ceil(low / step); n * step <= high + step * 1e-9; n++) {
    found.push([n * step, `${+(n * step).toPrecision(8)}${unit}`]);
  }
  return found;
}

/** @param {number[]} rising @param {number} value */
export function nearest(rising, value) {
  const above = rising.findIndex((candidate) => candidate >= value);
  if (above < 0) return rising.length - 1;
  return above > 0 && value - rising[above - 1] < rising[above] - value ? above - 1 : above;
}

/** The range of some values, with a margin. @param {Values} values @returns {Pair} */
export function extent(values) {
  const known = values.filter((value) => value !== null).sort((a, b) => a - b);
  const low = known[0] ?? 0;
  const high = known.at(-1) ?? 1;
  const margin = Math.max((high - low) * 0.08, Math.abs(high) * 0.02, 1e-3);
  return [low - margin, high + margin];
}

/** What a chart needs to show a cochleagram. @param {Picture} picture */
export const cochleagram = (picture) => ({
  note: `Hz; from dark at ${picture.lowDb} dB to bright at ${picture.highDb} dB`,
  image: picture.uri,
  yRange: /** @type {Pair} */ ([-0.5, picture.channels - 0.5]),
  yTicks: picture.ticks.map(([row, hz]) => /** @type {Tick} */ ([row, `${hz}`])),
});

/** A line or a picture over an x axis, with a cursor. It is drawn again at every width, so text keeps its size. */
export class Chart {
  width = 0;
  /** @type {number | null} */
  at = null;
  /** @type {Pair | null} */
  chosen = null;

  /** @param {Element} parent @param {ChartOptions} options */
  constructor(parent, options) {
    this.options = options;
    this.height = options.height ?? 150;
    this.figure = add(parent, "figure", { class: options.onPoint ? "chart pointable" : "chart" });
    this.figure.style.setProperty("--series", `var(--series-${(options.series ?? 0) % 4})`);
    const caption = add(this.figure, "figcaption");
    this.title = add(caption, "b");
    this.note = add(caption, "span", { class: "quiet" });
    this.readout = add(caption, "output", { "aria-live": "off" });
    this.svg = addShape(this.figure, "svg", { height: this.height, role: "img" });
    this.layers = addShape(this.svg, "g");
    this.highlight = addShape(this.svg, "rect", { class: "chosen", y: MARGIN.top, height: this.bottom - MARGIN.top });
    this.cursor = addShape(this.svg, "line", { class: "cursor", y1: MARGIN.top, y2: this.bottom, visibility: "hidden" });
    this.dot = addShape(this.svg, "circle", { class: "dot", r: 5, visibility: "hidden" });
    for (const type of /** @type {const} */ (["pointerdown", "pointermove", "click"])) {
      this.svg.addEventListener(type, (event) => this.point(event));
    }
    new ResizeObserver(() => this.draw()).observe(this.svg);
    this.draw();
  }

  get bottom() {
    return this.height - MARGIN.bottom;
  }

  /** @param {Partial<ChartOptions>} changes */
  update(changes) {
    Object.assign(this.options, changes);
    this.draw();
  }

  /** @param {number} x */
  toX(x) {
    const [low, high] = this.options.xRange;
    return MARGIN.left + ((x - low) / (high - low)) * (this.width - MARGIN.left - MARGIN.right);
  }

  /** The height of a value, which may lie beyond the chart. @param {number} y */
  toFreeY(y) {
    const { yRange, yScale = Number } = this.options;
    const [low, high] = yRange.map(yScale);
    return this.bottom - ((yScale(y) - low) / (high - low)) * (this.bottom - MARGIN.top);
  }

  /** @param {number} y */
  toY(y) {
    return this.toFreeY(clamp(y, this.options.yRange));
  }

  /** The left and right of a span as far as it is in view; null if it is out of view. @param {number} start @param {number} end */
  edges(start, end) {
    const [from, to] = this.options.xRange;
    return end <= from || start >= to ? null : [this.toX(Math.max(start, from)), this.toX(Math.min(end, to))];
  }

  /** @param {PointerEvent} event */
  point(event) {
    const { xRange, yRange, onPoint } = this.options;
    const box = this.svg.getBoundingClientRect();
    const across = (event.clientX - box.left - MARGIN.left) / (this.width - MARGIN.left - MARGIN.right);
    const up = (this.bottom - (event.clientY - box.top)) / (this.bottom - MARGIN.top);
    const along = (/** @type {Pair} */ [low, high], /** @type {number} */ share) => low + clamp(share, [0, 1]) * (high - low);
    onPoint?.(along(xRange, across), event, along(yRange, up));
  }

  draw() {
    const { title, note = "", xRange, band, image, paint } = this.options;
    this.title.textContent = title;
    this.note.textContent = note;
    set(this.svg, { "aria-label": `${title} ${note}` });
    this.width = this.svg.clientWidth;
    this.layers.replaceChildren();
    const [left, right] = xRange.map((x) => this.toX(x));
    if (right <= left) return;
    const upright = { y: MARGIN.top, height: this.bottom - MARGIN.top };
    if (band) {
      const [from, to] = band.map((x) => this.toX(x));
      addShape(this.layers, "rect", { class: "band", x: from, width: to - from, ...upright });
    }
    this.drawGrid(left, right);
    if (image)
      addShape(this.layers, "image", { href: image, x: left, width: right - left, ...upright, preserveAspectRatio: "none" });

    // An inner picture cuts off what leaves the range, which would otherwise run along the edge like a steady value.
    const area = { x: 0, y: upright.y - 1, width: this.width, height: upright.height + 2 };
    const marks = addShape(this.layers, "svg", { ...area, viewBox: Object.values(area).join(" ") });
    addShape(marks, "path", { class: "faint-trace", d: this.path(true) });
    addShape(marks, "path", { class: "trace", d: this.path(false) });
    paint?.(marks, this);
    this.choose(this.chosen);
    if (this.at !== null) this.mark(this.at);
  }

  /** @param {number} left @param {number} right */
  drawGrid(left, right) {
    const { xRange, yRange, xTicks, yTicks, unit } = this.options;
    for (const [x, label] of xTicks?.(this) ?? ticks(xRange, this.width / 75, unit)) {
      addShape(this.layers, "line", { class: "grid", x1: this.toX(x), x2: this.toX(x), y1: MARGIN.top, y2: this.bottom });
      addShape(this.layers, "text", { x: this.toX(x), y: this.bottom + 14, "text-anchor": "middle" }, label);
    }
    for (const [y, label] of yTicks ?? ticks(yRange, this.height / 30)) {
      addShape(this.layers, "line", { class: "grid", x1: left, x2: right, y1: this.toY(y), y2: this.toY(y) });
      addShape(this.layers, "text", { x: left - 5, y: this.toY(y) + 4, "text-anchor": "end" }, label);
    }
  }

  /** The chart's strokes if it has any, or else all of its line, with gaps where a value is null. @param {boolean} isFaint */
  path(isFaint) {
    const { xs = [], ys = [], strokes = [{ first: 0, last: ys.length - 1, isFaint: false }] } = this.options;
    let path = "";
    for (const { first, last } of strokes.filter((stroke) => stroke.isFaint === isFaint)) {
      for (let i = first; i <= last; i++) {
        const y = ys[i];
        if (y === null) continue;
        const place = `${this.toX(xs[i]).toFixed(1)} ${this.toFreeY(y).toFixed(1)}`;

        // A step of no length lets a lone point show as a dot.
        path += i === first || ys[i - 1] === null ? `M${place}h0` : `L${place}`;
      }
    }
    return path;
  }

  /** Tints a span. @param {Pair | null} span */
  choose(span) {
    this.chosen = span;
    const [left, right] = (span && this.edges(...span)) ?? [0, 0];
    set(this.highlight, { x: left, width: Math.max(0, right - left) });
  }

  /** Moves the cursor, and shows the value there. @param {number} x */
  mark(x) {
    this.at = x;
    const { xs = [], ys, strokes } = this.options;
    const index = nearest(xs, x);
    const y = ys?.[index] ?? null;
    if (ys) this.readout.textContent = format(y);
    const isClear = strokes?.some(({ first, last, isFaint }) => !isFaint && first <= index && index <= last) ?? true;
    this.readout.classList.toggle("faint", !isClear);
    set(this.cursor, { x1: this.toX(x), x2: this.toX(x), visibility: "visible" });
    set(this.dot, { cx: this.toX(x), cy: this.toY(y ?? 0), visibility: y === null ? "hidden" : "visible" });
  }
}

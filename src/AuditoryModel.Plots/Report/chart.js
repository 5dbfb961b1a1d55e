// What all kinds of report share. Every number comes from the page's data; nothing is modelled here.
const data = JSON.parse(document.getElementById("data").textContent);
const byId = (id) => document.getElementById(id);

/** Adds an element. Text is only ever set as text, so a file's name cannot become markup. */
function add(parent, tag, attributes = {}, text = "") {
  const inSvg = tag === "svg" || parent instanceof SVGElement;
  const child = inSvg ? document.createElementNS("http://www.w3.org/2000/svg", tag) : document.createElement(tag);
  set(child, attributes);
  child.textContent = text;
  return parent.appendChild(child);
}

function set(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
}

function format(value) {
  if (value === null) return "–";
  const size = Math.abs(value);
  return value.toFixed(size >= 1000 ? 0 : size >= 10 ? 1 : size >= 1 ? 2 : 3).replace(/^-(?=[0.]+$)/, "");
}

/** Round values, at most about `count` of them, as [position, label]. */
function ticks([low, high], count) {
  const rough = (high - low) / Math.max(1, count);
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * [1, 2, 5, 10].find((factor) => factor * power >= rough * 0.999);
  const found = [];
  for (let n = Math.ceil(low / step); n * step <= high + step * 1e-9; n++) found.push([n * step, `${+(n * step).toPrecision(8)}`]);
  return found;
}

function nearest(rising, value) {
  const above = rising.findIndex((candidate) => candidate >= value);
  if (above < 0) return rising.length - 1;
  return above > 0 && value - rising[above - 1] < rising[above] - value ? above - 1 : above;
}

/** A line or a picture over an x axis, with a cursor. It is drawn again at every width, so text keeps its size. */
class Chart {
  static margin = { left: 44, right: 22, top: 8, bottom: 20 };

  constructor(parent, options) {
    Object.assign(this, { height: 150, series: 0, note: "", unit: "", at: null, yScale: Number }, options);
    const figure = add(parent, "figure", { class: this.onPoint ? "chart pointable" : "chart" });
    figure.style.setProperty("--series", `var(--series-${this.series % 4})`);
    const caption = add(figure, "figcaption");
    add(caption, "b", {}, this.title);
    add(caption, "span", { class: "quiet" }, this.note);
    this.readout = add(caption, "output", { "aria-live": "off" });
    this.svg = add(figure, "svg", { height: this.height, role: "img", "aria-label": `${this.title} ${this.note}` });
    for (const type of ["pointerdown", "pointermove"]) this.svg.addEventListener(type, (event) => this.point(event));
    new ResizeObserver(() => this.draw()).observe(this.svg);
    this.draw();
  }

  toX(x) {
    const { left, right } = Chart.margin;
    return left + ((x - this.xRange[0]) / (this.xRange[1] - this.xRange[0])) * (this.width - left - right);
  }

  /** The height of a value, which may lie beyond the chart. */
  toFreeY(y) {
    const { top, bottom } = Chart.margin;
    const [low, high] = this.yRange.map(this.yScale);
    return this.height - bottom - ((this.yScale(y) - low) / (high - low)) * (this.height - top - bottom);
  }

  toY(y) {
    return this.toFreeY(Math.min(this.yRange[1], Math.max(this.yRange[0], y)));
  }

  xTicks() {
    return ticks(this.xRange, this.width / 75).map(([x, label]) => [x, label + this.unit]);
  }

  point(event) {
    const [low, high] = this.xRange;
    const share = (event.clientX - this.svg.getBoundingClientRect().left - this.toX(low)) / (this.toX(high) - this.toX(low));
    this.onPoint?.(low + Math.min(1, Math.max(0, share)) * (high - low), event);
  }

  draw() {
    this.width = this.svg.clientWidth;
    this.svg.replaceChildren();
    const [left, right] = this.xRange.map((x) => this.toX(x));
    const [bottom, top] = this.yRange.map((y) => this.toY(y));
    if (right <= left) return;
    if (this.band) {
      const [from, to] = this.band.map((x) => this.toX(x));
      add(this.svg, "rect", { class: "band", x: from, width: to - from, y: top, height: bottom - top });
    }
    for (const [x, label] of this.xTicks()) {
      add(this.svg, "line", { class: "grid", x1: this.toX(x), x2: this.toX(x), y1: top, y2: bottom });
      add(this.svg, "text", { x: this.toX(x), y: bottom + 14, "text-anchor": "middle" }, label);
    }
    for (const [y, label] of this.yTicks ?? ticks(this.yRange, this.height / 30)) {
      add(this.svg, "line", { class: "grid", x1: left, x2: right, y1: this.toY(y), y2: this.toY(y) });
      add(this.svg, "text", { x: left - 5, y: this.toY(y) + 4, "text-anchor": "end" }, label);
    }
    if (this.image) {
      add(this.svg, "image", { href: this.image, x: left, y: top, width: right - left, height: bottom - top, preserveAspectRatio: "none" });
    }
    // An inner picture cuts off what leaves the range, which would otherwise run along the edge like a steady value.
    const area = { x: 0, y: top - 1, width: this.width, height: bottom - top + 2 };
    const lines = add(this.svg, "svg", { ...area, viewBox: Object.values(area).join(" ") });
    this.paint?.(lines);
    this.faintTrace = add(lines, "path", { class: "faint-trace" });
    this.trace = add(lines, "path", { class: "trace" });
    this.cursor = add(this.svg, "line", { class: "cursor", y1: top, y2: bottom, visibility: "hidden" });
    this.dot = add(this.svg, "circle", { class: "dot", r: 5, visibility: "hidden" });
    if (this.ys) this.plot(this.ys);
    if (this.at !== null) this.mark(this.at);
  }

  /** Draws the line: the chart's strokes if it has any, or else all of it, with gaps where a value is null. */
  plot(ys) {
    this.ys = ys;
    if (this.strokes) {
      const path = (isFaint) => this.strokes.filter((one) => one.isFaint === isFaint).map((one) => this.stroke(one)).join("");
      this.faintTrace?.setAttribute("d", path(true));
      this.trace?.setAttribute("d", path(false));
      return;
    }
    const steps = ys.map((y, i) =>
      y === null ? "" : `${i > 0 && ys[i - 1] !== null ? "L" : "M"}${this.toX(this.xs[i]).toFixed(1)} ${this.toY(y).toFixed(1)}`);
    this.trace?.setAttribute("d", steps.join(""));
  }

  /** The path through a run of points. Its last step has no length, so that a lone point shows as a dot. */
  stroke({ first, last }) {
    const points = this.ys.slice(first, last + 1)
      .map((y, i) => `${this.toX(this.xs[first + i]).toFixed(1)} ${this.toFreeY(y).toFixed(1)}`);
    return `M${points.join("L")}h0`;
  }

  /** Moves the cursor, and shows the value there. */
  mark(x) {
    this.at = x;
    const index = this.ys ? nearest(this.xs, x) : -1;
    const y = this.ys?.[index] ?? null;
    if (this.ys) this.readout.textContent = format(y);
    const isClear = this.strokes?.some(({ first, last, isFaint }) => !isFaint && first <= index && index <= last) ?? true;
    this.readout.classList.toggle("faint", !isClear);
    if (!this.cursor) return;
    set(this.cursor, { x1: this.toX(x), x2: this.toX(x), visibility: "visible" });
    set(this.dot, { cx: this.toX(x), cy: this.toY(y ?? 0), visibility: y === null ? "hidden" : "visible" });
  }
}

for (const model of data.glossary) {
  add(byId("glossary"), "dt", {}, model.id);
  add(byId("glossary"), "dd", {}, `Higher is more ${model.higherIs}: ${model.scale}.${model.needs && ` It needs ${model.needs}.`} (${model.citation})`);
}

import { Chart } from "./chart.js";
import { addShape } from "./dom.js";

/** @typedef {Pick<import("./chart.js").ChartOptions, "xRange" | "onPoint">} Shared */

/** A score's axis counts measures, and a recording's seconds. @param {Piece} piece */
function timeAxis({ barlines }) {
  /** @param {Chart} chart @returns {Tick[]} */
  function xTicks(chart) {
    const [from, to] = chart.options.xRange;
    const shown = barlines.filter(([seconds, measure]) => seconds >= from && seconds <= to && measure > 0);
    const every = [1, 2, 5, 10, 20, 50, 100, 200, 500].find((step) => shown.length / step <= chart.width / 40) ?? 1000;
    return shown.filter(([, measure]) => measure % every === 0).map(([seconds, measure]) => [seconds, `${measure}`]);
  }
  return barlines.length > 0 ? { xTicks } : { unit: " s" };
}

/** The notes, under their chords' names. @param {Element} parent @param {string} title @param {Piece} piece @param {Shared} shared */
export function addRoll(parent, title, piece, shared) {
  const keys = piece.notes.map(([, , key]) => key).sort((a, b) => a - b);
  const [low, high] = [keys[0] - 3, keys[keys.length - 1] + 3];
  /** @type {Record<number, string>} */
  const letters = high - low > 48 ? { 0: "C" } : { 0: "C", 4: "E", 7: "G" };
  return new Chart(parent, {
    ...shared,
    ...timeAxis(piece),
    title,
    note: piece.barlines.length > 0 ? "by measure" : "as they were heard",
    height: 250,
    yRange: [low, high],
    yTicks: Array.from({ length: 140 }, (_, key) => key)
      .filter((key) => key % 12 in letters && key >= low && key <= high)
      .map((key) => [key, `${letters[key % 12]}${Math.floor(key / 12) - 1}`]),
    paint(layer, chart) {
      const height = Math.max(1.5, chart.toFreeY(0) - chart.toFreeY(1));
      const bars = piece.notes.map(([start, end, key]) => {
        const edges = chart.edges(start, end);
        if (!edges) return "";
        const width = Math.max(0.6, edges[1] - edges[0] - 1).toFixed(1);
        return `M${edges[0].toFixed(1)} ${(chart.toFreeY(key) - height / 2).toFixed(1)}h${width}v${height.toFixed(1)}h-${width}z`;
      });
      addShape(layer, "path", { class: "notes", d: bars.join("") });
      paintNames(chart, piece.chords);
    },
  });
}

/**
 * Names lie flat above the notes if nearly all have room, and otherwise stand upright where they do not touch.
 * @param {Chart} chart @param {PieceChord[]} chords
 */
function paintNames(chart, chords) {
  const named = chords.flatMap(({ name, start, end }) => {
    const edges = chart.edges(start, end);
    return name && edges ? [{ name, x: (edges[0] + edges[1]) / 2, width: edges[1] - edges[0] }] : [];
  });
  const flat = named.filter(({ name, width }) => width >= 7 * name.length + 2);
  const isFlat = flat.length >= 0.9 * named.length;
  /** @type {number[]} */
  const taken = [];
  chart.figure.querySelector(".names")?.remove();
  const names = chart.figure.insertBefore(addShape(chart.figure, "svg", { class: "names" }), chart.svg);
  for (const { name, x, width } of isFlat ? flat : named.sort((a, b) => b.width - a.width)) {
    if (width < 5 || taken.some((other) => Math.abs(other - x) < 11)) continue;
    taken.push(x);
    if (isFlat) addShape(names, "text", { x, y: 64, "text-anchor": "middle" }, name);
    else addShape(names, "text", { transform: `translate(${x + 4} 66) rotate(-90)` }, name);
  }
}

/** One model's value for each chord. @param {Element} parent @param {Piece} piece @param {number} series @param {Shared} shared */
export function addSteps(parent, piece, series, shared) {
  const { name, note, values, range } = piece.models[series];
  return new Chart(parent, {
    ...shared,
    ...timeAxis(piece),
    title: name,
    note,
    series,
    height: 110,
    yRange: range,
    paint(layer, chart) {
      let line = "";
      let area = "";
      let reached = Number.NaN;
      piece.chords.forEach(({ start, end }, c) => {
        const edges = chart.edges(start, end);
        const value = values[c];
        if (!edges || value === null) return;
        const [left, right, y] = [...edges, chart.toY(value)].map((place) => place.toFixed(1));
        line += `${start === reached ? "L" : "M"}${left} ${y}H${right}`;
        area += `M${left} ${chart.bottom}V${y}H${right}V${chart.bottom}z`;
        reached = end;
      });
      addShape(layer, "path", { class: "under-steps", d: area });
      addShape(layer, "path", { class: "steps", d: line });
    },
  });
}

import { Chart, extent, nearest } from "../shared/chart.js";
import { add, addButton, addShape, byId, format, inputById, set } from "../shared/dom.js";
import { change, state } from "./address.js";
import { filesOf, fill } from "./choices.js";
import { patient, quick, Refusal } from "./engine.js";
import { save } from "./files.js";
import { Listener } from "./listener.js";
import { higherIsConsonant, MEANINGS, meaning } from "./meanings.js";
import { showRecipe } from "./recipe.js";
import { TimbreEditor } from "./timbre-editor.js";
import { signed } from "./tones.js";
import { begin, remark, step } from "./work.js";

const MODELS = {
  sethares: "sethares",
  hutchinson: "hutchinson",
  harmonicity: "harmonicity",
  pleasantness: "pleasantness",
  sc: "sc (minutes)",
};
const FOLLOWING_MODELS = ["sethares", "hutchinson"];
const MOST_CENTS = 3600;
const MOST_DEGREES = 200;

/** A minimum is too narrow to hit with a finger, so one this near is taken. */
const SNAP_PIXELS = 4;

/** @type {{ curve: Curve, minima: { cents: number, value: number, near: string }[], degrees: number[] } | undefined} */
let found;
let isBusy = false;
let isOutdated = false;

const slider = inputById("interval");
const listener = new Listener("curve-play");
const editor = new TimbreEditor(showSoon);
const chart = new Chart(byId("curve"), { title: "", unit: "¢", height: 280, xRange: [0, 1200], yRange: [0, 1], paint, onPoint });

/** The steps of a scale in cents, over as many periods as reach `to`. @param {Row[]} rows @param {number} to */
function degreesOf(rows, to) {
  const cents = rows.map((row) => Number(row.cents));
  const period = cents.pop() ?? 0;
  const periods = period > 1 ? Math.ceil(to / period) + 1 : 1;
  return Array.from({ length: periods }, (_, n) => cents.map((degree) => degree + n * period))
    .flat()
    .sort((a, b) => a - b);
}

function show() {
  return begin(async (signal) => {
    const { model, base, to, tuning } = state;
    if (!Object.hasOwn(MODELS, model) || Number(to) > MOST_CENTS) {
      throw new Refusal(`the lab draws the models of its list, up to ${MOST_CENTS} cents; 'auditory curve' takes more`);
    }
    const order = {
      command: "curve",
      options: { base, timbre: editor.file.name, model, to, extrema: "true" },
      files: [editor.file],
    };
    const scale = await quick.run({ command: "temperament show", options: { tuning }, files: filesOf(tuning) }, signal);
    for (const id of ["curve", "minima"]) byId(id).classList.add("stale");
    /** @type {Answer<Curve>} */
    const answer = await (FOLLOWING_MODELS.includes(model) ? quick : patient).run(order, signal, step("Sweeping the interval"));
    for (const id of ["curve", "minima"]) byId(id).classList.remove("stale");
    remark(answer.messages);
    showRecipe({ ...order, options: { ...order.options, ...(answer.shown.scala ? { output: "scale.scl" } : {}) } });
    const minima = answer.rows.map((row) => ({ cents: Number(row.cents), value: Number(row.value), near: `${row.near}` }));
    found = { curve: answer.shown, minima, degrees: degreesOf(scale.rows, Number(to)) };
    draw(found, model);
  });
}

/** While a partial is dragged, a cheap curve is finished before the next starts, so that the picture follows. */
async function showSoon() {
  isOutdated = true;
  if (isBusy && FOLLOWING_MODELS.includes(state.model)) return;
  isBusy = true;
  while (isOutdated && state.view === "curve") {
    isOutdated = false;
    await show();
  }
  isBusy = false;
}

/** @param {NonNullable<typeof found>} result @param {string} model */
function draw({ curve, minima, degrees }, model) {
  const xs = curve.points.map((point) => point.cents);
  const ys = curve.points.map((point) => point.value);
  const [low, high] = extent(ys);
  const room = 0.07 * (high - low);
  byId("curve-meaning").textContent = `${meaning(model)} Drag along the curve to hear it.`;
  chart.update({
    title: `${MEANINGS[model].title} (${model})`,
    note: "dots are the most consonant intervals, and dashes the scale's steps",
    xs,
    ys,
    xRange: [0, Math.max(1, xs[xs.length - 1])],
    yRange: higherIsConsonant(model) ? [low, high + room] : [low - room, high],
  });
  byId("minima").replaceChildren();
  for (const { cents, value, near } of minima) {
    const row = add(byId("minima"), "tr");
    addButton(add(row, "th", { scope: "row" }), `${cents.toFixed(1)} ▸`, `Hear ${cents.toFixed(1)} cents`, () =>
      choose(cents, true),
    );
    const off = cents - degrees[nearest(degrees, cents)];
    for (const cell of [near, format(value), degrees.length > 0 ? `${signed(+off.toFixed(1))}¢` : "–"]) add(row, "td", {}, cell);
  }
  inputById("save-scale").disabled = curve.scala === null;
  slider.max = `${xs.length - 1}`;
  choose(Number(state.cents) || 0, false);
}

/** @param {SVGElement} layer @param {Chart} on */
function paint(layer, on) {
  if (!found) return;
  const degrees = found.degrees.filter((cents) => cents >= 0 && cents <= on.options.xRange[1]);
  const dashes = degrees.slice(0, MOST_DEGREES).map((cents) => `M${on.toX(cents)} 0V${on.bottom}`);
  layer.prepend(addShape(layer, "path", { class: "degree", d: dashes.join("") }));
  let reached = -Infinity;
  for (const { cents, value, near } of found.minima) {
    const [x, y] = [on.toX(cents), on.toY(value)];
    addShape(layer, "circle", { class: "knob", cx: x, cy: y, r: 5 });
    if (x - reached < 7 * near.length + 4) continue;
    reached = x;
    const isPeak = Object.hasOwn(MODELS, state.model) && higherIsConsonant(state.model);
    addShape(layer, "text", { class: "ratio", x, y: isPeak ? y - 9 : y + 18, "text-anchor": "middle" }, near);
  }
}

/** @param {number} cents @param {PointerEvent} event */
function onPoint(cents, event) {
  if (event.buttons === 0 || !found) return;
  const near = found.minima.find((minimum) => Math.abs(chart.toX(minimum.cents) - chart.toX(cents)) <= SNAP_PIXELS);
  choose(near?.cents ?? cents, true);
}

/** @param {number} cents @param {boolean} isAudible */
function choose(cents, isAudible) {
  if (!found) return;
  const { baseHz, partials, points } = found.curve;
  const index = nearest(chart.options.xs ?? [], cents);
  const point = points[index];
  const size = `${+point.cents.toFixed(1)}`;
  if (isAudible) change({ cents: size });
  chart.mark(point.cents);
  byId("interval-name").textContent = point.name;
  byId("interval-detail").textContent = `${size} cents · ${baseHz.toFixed(1)} and ${point.upperHz.toFixed(1)} Hz`;
  slider.valueAsNumber = index;
  set(slider, { "aria-valuetext": `${point.name}, ${size} cents, ${format(point.value)}` });
  listener.hear(
    [baseHz, point.upperHz].map((hz) => ({ hz, partials })),
    isAudible,
  );
}

slider.addEventListener("input", () => found && choose(found.curve.points[slider.valueAsNumber].cents, true));
byId("save-scale").addEventListener("click", () => save(new File([found?.curve.scala ?? ""], "scale.scl")));
for (const name of ["model", "base", "to"]) {
  const field = inputById(`curve-${name}`);
  field.addEventListener("change", () => {
    change({ [name]: field.value });
    show();
  });
}

/** @type {View} */
export const curveView = {
  open() {
    fill("curve-model", MODELS, state.model);
    inputById("curve-base").value = state.base;
    inputById("curve-to").value = state.to;
    editor.pick(editor.picked);
    show();
  },
  close: () => listener.hold(false),
};

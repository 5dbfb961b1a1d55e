import { Chart, extent, nearest } from "../shared/chart.js";
import { byId, format, inputById } from "../shared/dom.js";
import { data } from "./data.js";

/** @type {Intervals} */
const { points, models, baseHz, beatRatesHz, beatBandHz } = data;
const cents = points.map((point) => point.cents);
const slider = inputById("interval");
const NOTE_SECONDS = 1;
const TOUR_STEP_MS = 350;
let chosen = -1;
/** @type {AudioContext | undefined} */
let context;
/** @type {{ volume: GainNode, oscillators: OscillatorNode[] } | null} */
let sounding = null;
let tour = 0;

/** Plays the partials that the models were given, one oscillator each. */
function play() {
  // Before the first click or key, a browser would hold the sound back and release it all at once.
  if (navigator.userActivation?.hasBeenActive === false) return;
  context ??= new AudioContext();
  const audio = context;
  audio.resume();
  silence();
  const { hz, amplitudes } = points[chosen];
  const start = audio.currentTime + 0.01;
  const volume = new GainNode(audio, { gain: 0 });
  volume.gain.setTargetAtTime(0.1 / Math.hypot(...amplitudes), start, 0.008);
  volume.gain.setTargetAtTime(0, start + NOTE_SECONDS, 0.02);
  volume.connect(audio.destination);
  const oscillators = hz.map((frequency, i) => {
    const oscillator = audio.createOscillator();
    oscillator.frequency.value = frequency;
    oscillator.connect(new GainNode(audio, { gain: amplitudes[i] })).connect(volume);
    oscillator.start(start);
    oscillator.stop(start + NOTE_SECONDS + 0.2);
    return oscillator;
  });
  sounding = { volume, oscillators };
}

function silence() {
  if (!sounding) return;
  const audio = sounding.volume.context;
  sounding.volume.gain.cancelScheduledValues(audio.currentTime);
  sounding.volume.gain.setTargetAtTime(0, audio.currentTime, 0.008);
  for (const oscillator of sounding.oscillators) oscillator.stop(audio.currentTime + 0.06);
  sounding = null;
}

/** @param {number} index */
function show(index) {
  chosen = index;
  const point = points[index];
  const size = `${+point.cents.toFixed(1)} cents`;
  byId("name").textContent = point.name;
  byId("detail").textContent = `${size} · ${baseHz.toFixed(1)} and ${point.upperHz.toFixed(1)} Hz`;
  slider.valueAsNumber = index;
  slider.setAttribute(
    "aria-valuetext",
    [point.name, size, ...models.map((model) => `${model.id} ${format(model.values[index])}`)].join(", "),
  );
  for (const curve of curves) curve.mark(point.cents);
  beats.update({ ys: point.beatsDb });
}

/** @param {number} index */
function choose(index, again = false) {
  if (index < 0 || (index === chosen && !again)) return;
  stopTour();
  show(index);
  if (inputById("audible").checked) play();
}

/**
 * A pure interval is too narrow to hit with a finger, so a named one within a few pixels is taken.
 * @param {number} x @param {PointerEvent} event
 */
function pointAt(x, event) {
  if (event.type === "click" || (tour !== 0 && event.type !== "pointerdown")) return;
  const named = points.flatMap((point, index) => (point.isNamed ? [index] : []));
  const landmark =
    named[
      nearest(
        named.map((index) => cents[index]),
        x,
      )
    ];
  const reach = event.pointerType === "touch" ? 8 : 3;
  const isClose = Math.abs(curves[0].toX(cents[landmark]) - curves[0].toX(x)) <= reach;
  choose(isClose ? landmark : nearest(cents, x), event.type === "pointerdown");
}

function stopTour() {
  clearTimeout(tour);
  tour = 0;
  byId("tour").setAttribute("aria-pressed", "false");
}

/** @param {number} index */
function continueTour(index) {
  if (index === cents.length) return stopTour();
  show(index);
  play();
  tour = setTimeout(() => continueTour(index + 1), points[index].isNamed ? 1000 * NOTE_SECONDS : TOUR_STEP_MS);
}

const curves = models.map(
  (model, series) =>
    new Chart(byId("curves"), {
      title: model.id,
      note: `higher is more ${model.higherIs}`,
      unit: "¢",
      series,
      xs: cents,
      ys: model.values,
      xRange: [cents[0], Math.max(cents[cents.length - 1], cents[0] + 1)],
      yRange: extent(model.values),
      height: models.length > 1 ? 140 : 280,
      onPoint: pointAt,
    }),
);

const beats = new Chart(byId("beats"), {
  title: "Beat spectrum",
  note: "dB",
  unit: " Hz",
  series: 3,
  xs: beatRatesHz,
  xRange: [0, beatRatesHz[beatRatesHz.length - 1]],
  yRange: extent(points.flatMap((point) => point.beatsDb)),
  band: beatBandHz,
});

const nextNamed = () => points.findIndex((point, index) => index > chosen && point.isNamed);
const previousNamed = () => points.findLastIndex((point, index) => index < chosen && point.isNamed);

slider.max = `${cents.length - 1}`;
slider.addEventListener("input", () => choose(slider.valueAsNumber));
byId("play").addEventListener("click", () => {
  stopTour();
  play();
});
byId("next").addEventListener("click", () => choose(nextNamed()));
byId("previous").addEventListener("click", () => choose(previousNamed()));
byId("tour").addEventListener("click", () => {
  if (tour !== 0) {
    stopTour();
    return silence();
  }
  byId("tour").setAttribute("aria-pressed", "true");
  continueTour(chosen === cents.length - 1 ? 0 : chosen);
});
document.addEventListener("keydown", (event) => {
  const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
  if (step && event.target !== slider && !event.altKey && !event.metaKey) choose(Math.min(cents.length - 1, chosen + step));
});
show(0);

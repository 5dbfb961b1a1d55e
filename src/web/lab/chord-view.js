import { Chart, cochleagram } from "../shared/chart.js";
import { byId, inputById, set } from "../shared/dom.js";
import { change, state } from "./address.js";
import { filesOf, SCALA, sounding } from "./choices.js";
import { patient, quick, Refusal } from "./engine.js";
import { followMidi, Keyboard, nameOf } from "./keyboard.js";
import { Listener } from "./listener.js";
import { showRecipe } from "./recipe.js";
import { signed, ToneViews } from "./tones.js";
import { Verdict } from "./verdict.js";
import { begin, refuse, remark, step } from "./work.js";

/** A model of each family, from the cheapest. Those of one line are asked for together. */
const QUICK_MODELS = ["hutchinson,harmonicity,harrison-pearce", "pleasantness"];
const SLOW_MODELS = ["sc", "aures"];
const MODELS = [...QUICK_MODELS, ...SLOW_MODELS].join().split(",");

/** How long a chord must stay as it is before the slow work starts. */
const SETTLE_MS = 250;
const TYPING_MS = 600;
const PICTURE_SECONDS = 0.2;

const text = inputById("chord");
const listener = new Listener("chord-play");
const keyboard = new Keyboard(byId("keyboard"), toggle);
const toneViews = new ToneViews((index, cents) => spell(keys.with(index, { ...keys[index], cents })));
const verdicts = MODELS.map((id) => new Verdict(byId("verdicts"), id));
const ear = new Chart(byId("chord-charts"), {
  title: "Cochleagram",
  unit: " s",
  height: 190,
  xRange: [0, PICTURE_SECONDS],
  yRange: [0, 1],
  yTicks: [],
});

/** The values known for each sound, by model. @type {Map<string, Record<string, number | null>>} */
const known = new Map();

/** The chord as the keyboard and the sliders edit it. @type {Pick<Tone, "note" | "key" | "cents">[]} */
let keys = [];
let typingTimer = 0;

/** The last chord that the engine could read. @type {string | undefined} */
let accepted;

/** @param {string} chord @param {string} timbre @param {string} tuning @param {string} scala */
function soundOf(chord, timbre, tuning, scala) {
  const files = filesOf(tuning, scala);
  const name = JSON.stringify([chord, timbre, tuning, files.length > 0 && scala]);
  const values = known.get(name) ?? {};
  known.set(name, values);

  /** @param {string} command @param {Record<string, string>} more @returns {Order} */
  const order = (command, more = {}) => ({ command, options: { chord, ...sounding(timbre, tuning), ...more }, files });

  /** A model that refuses leaves the others their say. @param {typeof quick} engine @param {string} model @param {AbortSignal} signal */
  async function measure(engine, model, signal) {
    const ids = model.split(",");
    if (ids[0] in values) return;
    try {
      const { rows } = await engine.run(order("consonance", { model }), signal, step(`Measuring ${ids.join(", ")}`));
      for (const id of ids) values[id] = /** @type {number | undefined} */ (rows.find((row) => row.model === id)?.value) ?? null;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      if (ids.length === 1) values[model] = null;
      else for (const id of ids) await measure(engine, id, signal);
    }
  }

  return { order, measure, values };
}

/** @param {string} chord @param {boolean} isAudible */
function show(chord, isAudible) {
  clearTimeout(typingTimer);
  return begin(async (signal) => {
    const sound = soundOf(chord, state.timbre, state.tuning, state.scala);
    const pinned = soundOf(state.pinned, state.pinnedTimbre, state.pinnedTuning, state.pinnedScala);
    /** @type {Answer<Tone[]>} */
    const { shown: tones, messages } = await quick.run(sound.order("voices"), signal);
    accepted = chord;
    change({ chord });
    remark(messages);
    keys = tones;
    keyboard.show(tones.map((tone) => tone.key));
    toneViews.show(tones);
    listener.hear(tones, isAudible);
    showRecipe(sound.order("consonance", { model: MODELS.join() }));
    byId("pinned").textContent =
      `A longer bar is more consonant. The mark is ${state.pinned} (${state.pinnedTimbre}, ${state.pinnedTuning}).`;
    ear.figure.classList.add("stale");

    const showValues = () => {
      for (const verdict of verdicts) verdict.show(sound.values[verdict.id], pinned.values[verdict.id]);
    };
    showValues();
    for (const which of [sound, pinned]) {
      for (const model of QUICK_MODELS) await which.measure(quick, model, signal).then(showValues);
    }

    await new Promise((resume) => setTimeout(resume, SETTLE_MS));
    const order = sound.order("cochleagram", { duration: `${PICTURE_SECONDS}`, hop: "0.0005" });
    /** @type {Answer<Picture>} */
    const picture = await patient.run(order, signal, step("Drawing the cochleagram"));
    ear.update(cochleagram(picture.shown));
    ear.figure.classList.remove("stale");
    for (const model of SLOW_MODELS) {
      for (const which of [sound, pinned]) await which.measure(patient, model, signal).then(showValues);
    }
  });
}

/** @param {typeof keys} edited */
function spell(edited) {
  keys = edited;
  text.value = keys.map(({ note, cents }) => (cents === 0 ? note : `${note}${signed(cents)}c`)).join(" ");
  change({ chord: text.value });
  show(text.value, true);
}

/** The last key stays down, since silence has no consonance. @param {number} key */
function toggle(key) {
  const others = keys.filter((tone) => tone.key !== key);
  if (others.length === keys.length) spell([...keys, { note: nameOf(key), key, cents: 0 }].sort((a, b) => a.key - b.key));
  else spell(others.length > 0 ? others : keys);
}

async function connectMidi() {
  try {
    const access = await navigator.requestMIDIAccess();
    followMidi(access, (down) => state.view === "chord" && spell(down.map((key) => ({ note: nameOf(key), key, cents: 0 }))));
    set(byId("midi"), { "aria-pressed": "true" });
    remark([access.inputs.size > 0 ? "Play a chord on your MIDI keyboard." : "Plug in a MIDI keyboard, and play a chord."]);
  } catch {
    refuse("This browser gives no access to MIDI devices; Chrome, Edge and Firefox do, once you allow it.");
  }
}

text.addEventListener("input", () => {
  clearTimeout(typingTimer);
  if (text.value.trim()) typingTimer = setTimeout(() => show(text.value, false), TYPING_MS);
});
text.addEventListener("keydown", (event) => event.key === "Enter" && show(text.value, true));
byId("midi").addEventListener("click", connectMidi);
byId("pin").addEventListener("click", () => {
  const pinnedScala = state.tuning === SCALA ? state.scala : "";
  change({ pinned: state.chord, pinnedTimbre: state.timbre, pinnedTuning: state.tuning, pinnedScala });
  show(state.chord, false);
});

/** @type {View} */
export const chordView = {
  open() {
    // Text that was refused stays to be mended, unless a link has brought another chord.
    if (state.chord !== accepted) text.value = state.chord;
    keyboard.centre();
    show(state.chord, false);
  },
  close() {
    clearTimeout(typingTimer);
    listener.hold(false);
  },
};

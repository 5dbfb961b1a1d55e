import { add, byId, inputById, set } from "../shared/dom.js";
import { PieceView } from "../shared/piece.js";
import { addRecordedPiece } from "../shared/recorded-piece.js";
import { ScorePlayer } from "../shared/synthesiser.js";
import { change, state } from "./address.js";
import { filesOf, sounding } from "./choices.js";
import { patient, Refusal } from "./engine.js";
import { chooseFile, save, withEnding } from "./files.js";
import { meaning } from "./meanings.js";
import { showRecipe } from "./recipe.js";
import { admit, record, toWav } from "./recording.js";
import { begin, refuse, remark, step } from "./work.js";

const EXAMPLE = "chorale.krn";
const heard = inputById("piece-heard");

/** The file that was opened last, which is kept even if it has not been measured yet. @type {File | undefined} */
let opened;

/** @type {{ file: File, settings: string, order: Order, table: File, view: PieceView } | undefined} */
let shown;

/** @type {Awaited<ReturnType<typeof record>> | undefined} */
let recording;

/** @param {File} file @param {AbortSignal} signal */
async function measure(file, signal) {
  const audio = await admit(file);
  const isFromNotes = state.heard === "notes";
  const options = {
    file: file.name,
    ...(audio && !isFromNotes ? sounding("saw") : sounding()),
    ...(isFromNotes && { "from-notes": "true" }),
  };
  const order = { command: "chords", options, files: [file, ...filesOf(state.tuning)] };
  try {
    /** @type {Answer<Score>} */
    const answer = await patient.run(order, signal, step("Following the chords"));
    return { file, audio, order, answer };
  } catch (error) {
    if (!(error instanceof Refusal && error.message.includes("ffmpeg"))) throw error;
    const wav = !file.name.endsWith(".wav") && (await toWav(file));
    if (!wav)
      throw new Refusal(`${file.name}: is neither audio that this browser can read, nor a score in MIDI, MusicXML or kern`);
    return wav;
  }
}

/** @param {File | undefined} given The example if there is none. */
function show(given) {
  const settings = JSON.stringify([state.heard, state.timbre, state.tuning, state.scala]);
  opened = given;
  return begin(async (signal) => {
    markStale(shown !== undefined && shown.settings !== settings);
    if (shown && shown.file === given && shown.settings === settings) return showRecipe(shown.order);
    /** @type {Awaited<ReturnType<typeof measure>>} */
    let result = given ?? new File([await (await fetch(EXAMPLE, { signal })).blob()], EXAMPLE);
    try {
      while (result instanceof File) result = await measure(result, signal);
    } catch (error) {
      if (error instanceof Refusal) opened = shown?.file;
      throw error;
    }
    const { file, audio, order, answer } = result;
    const lost =
      !given && state.file ? [`A link cannot carry a file, so this is the example. Open ${state.file} to see it.`] : [];
    remark([...lost, ...answer.messages]);
    change({ file: given ? file.name : "" });
    showRecipe(order);
    opened = file;
    shown?.view.player.stop();
    shown = {
      file,
      settings,
      order,
      table: new File([answer.csv], withEnding(file.name, ".csv")),
      view: draw(file.name, answer.shown, audio),
    };
    markStale(false);
    const isScore = "measure" in answer.rows[0];
    byId("piece-hears").hidden = isScore;
    inputById("piece-timbre").disabled = !isScore && state.heard !== "notes";
  });
}

/** Values for other settings than the chosen ones are dimmed, and cannot be saved. @param {boolean} isStale */
function markStale(isStale) {
  byId("music").classList.toggle("stale", isStale);
  inputById("save-table").disabled = isStale || !shown;
}

/** A recording that the browser cannot play is heard as the notes that were found. @param {string} title @param {Score} score @param {HTMLAudioElement | null} audio */
function draw(title, score, audio) {
  const parent = byId("music");
  parent.replaceChildren();
  const player = new ScorePlayer(score);
  const view = audio
    ? addRecordedPiece(parent, title, score.piece, [0, player.whole[1]], audio)
    : new PieceView(parent, title, score.piece, player.whole, player);
  for (const chart of view.steps) {
    chart.update({ note: "" });
    chart.svg.before(add(chart.figure, "p", { class: "quiet meaning" }, meaning(chart.options.title)));
  }
  return view;
}

async function toggleRecording() {
  if (recording) return recording.stop();
  const button = inputById("record");
  button.disabled = true;
  recording = await record().catch(() => undefined);
  button.disabled = false;
  button.focus();
  if (!recording)
    return refuse("The microphone cannot be used. Allow it for this page, which must be on https or on this machine.");
  shown?.view.player.stop();
  set(button, { "aria-pressed": "true" });
  remark(["Recording. Press Record again to stop."]);
  const file = await recording.file;
  recording = undefined;
  set(button, { "aria-pressed": "false" });
  remark([]);
  if (!file) refuse("Nothing was recorded.");
  else if (state.view === "piece") show(file);
  else opened = file;
}

byId("open-piece").addEventListener("click", () => chooseFile("", show));
byId("record").addEventListener("click", toggleRecording);
byId("save-table").addEventListener("click", () => shown && save(shown.table));
byId("example").addEventListener("click", () => {
  change({ file: "" });
  show(undefined);
});
heard.addEventListener("change", () => {
  change({ heard: heard.value });
  show(opened);
});

/** @type {View & { take(file: File): void }} */
export const pieceView = {
  open() {
    heard.value = state.heard;
    show(opened);
  },
  close() {
    shown?.view.player.stop();
    recording?.stop();
  },
  take(file) {
    opened = file;
  },
};

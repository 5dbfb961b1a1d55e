import { add, byId } from "../shared/dom.js";
import { change, state } from "./address.js";
import { quick, Refusal } from "./engine.js";

/** The name of the scale that was opened. Its text is in the address. */
export const SCALA = "tuning.scl";
const MOST_SCALA_BYTES = 1 << 20;

const TIMBRES = {
  saw: "Sawtooth",
  piano: "Piano",
  string: "Struck string",
  "harmonics:6": "Six harmonics",
  "harmonics:11": "Eleven harmonics",
  "harmonics:10,octave=2.1": "Stretched harmonics",
  sine: "Pure tone",
};

/** @type {Record<string, string>} */
const tunings = { equal: "equal" };

/** Fills a list, and adds the chosen value if a link brought one of its own. @param {string} id @param {Record<string, string>} labels @param {string} chosen */
export function fill(id, labels, chosen) {
  const list = /** @type {HTMLSelectElement} */ (byId(id));
  list.replaceChildren();
  for (const [value, label] of Object.entries({ ...labels, [chosen]: labels[chosen] ?? chosen }))
    add(list, "option", { value }, label);
  list.value = chosen;
}

export function showChoices() {
  for (const view of ["chord", "piece"]) fill(`${view}-timbre`, TIMBRES, state.timbre);
  const all = state.scala ? { ...tunings, [SCALA]: "your .scl" } : tunings;
  for (const view of ["chord", "curve", "piece"]) fill(`${view}-tuning`, all, state.tuning);
}

export async function loadTunings() {
  const { rows } = await quick.run({ command: "temperament list", options: {} });
  for (const name of [...rows.map((row) => `${row.name}`), "19edo", "22edo", "31edo", "53edo"]) tunings[name] = name;
  showChoices();
}

/** @param {string} tuning */
export const filesOf = (tuning, scala = state.scala) => (tuning === SCALA ? [new File([scala], SCALA)] : []);

/** The options that say how notes sound, without those that the command would assume. @returns {Record<string, string>} */
export const sounding = (timbre = state.timbre, tuning = state.tuning) => ({
  ...(timbre === "saw" ? {} : { timbre }),
  ...(tuning === "equal" ? {} : { tuning }),
});

/** Has the engine read a scale, and keeps its degrees as the tuning. @param {File} file @param {AbortSignal} signal */
export async function openScala(file, signal) {
  if (file.size > MOST_SCALA_BYTES)
    throw new Refusal(`${file.name}: the lab takes a scale of 1 MB at most; 'auditory' takes more`);
  const { rows } = await quick.run({ command: "temperament show", options: { tuning: file.name }, files: [file] }, signal);
  const degrees = rows.slice(1).map((row) => row.exact ?? Number(row.cents).toFixed(6));
  change({ tuning: SCALA, scala: ["A scale from the lab", degrees.length, ...degrees, ""].join("\n") });
  showChoices();
}

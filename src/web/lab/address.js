// The settings of all views live after the address's #, which is never sent to a server.
const DEFAULTS = {
  view: "chord",
  chord: "C4 E4-13.7c G4+2c",
  timbre: "saw",
  tuning: "equal",
  pinned: "C4 E4 G4",
  pinnedTimbre: "saw",
  pinnedTuning: "equal",
  pinnedScala: "",
  scala: "",
  partials: "1:1 2:0.88 3:0.77 4:0.68 5:0.6 6:0.53",
  model: "sethares",
  base: "C4",
  to: "1250",
  cents: "702",
  file: "",
  heard: "sound",
};

/** Safari refuses more than 100 changes of the address in 30 s. */
const PAUSE_MS = 310;
let timer = 0;

export const state = { ...DEFAULTS };
const names = /** @type {(keyof typeof DEFAULTS)[]} */ (Object.keys(DEFAULTS));

export function readAddress() {
  clearTimeout(timer);
  timer = 0;
  const given = new URLSearchParams(location.hash.slice(1));
  for (const name of names) state[name] = given.get(name) ?? DEFAULTS[name];
}

/** @param {Partial<typeof DEFAULTS>} changes */
export function addressWith(changes) {
  const all = { ...state, ...changes };
  const changed = names.filter((name) => name === "view" || all[name] !== DEFAULTS[name]);
  return `#${new URLSearchParams(changed.map((name) => [name, all[name]]))}`;
}

/** @param {Partial<typeof DEFAULTS>} changes */
export function change(changes) {
  Object.assign(state, changes);
  for (const link of document.querySelectorAll("nav a"))
    link.setAttribute("href", addressWith({ view: link.id.slice("to-".length) }));
  timer ||= setTimeout(() => {
    timer = 0;
    history.replaceState(null, "", addressWith({}));
  }, PAUSE_MS);
}

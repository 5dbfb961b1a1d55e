import { byId, inputById } from "../shared/dom.js";
import { change, readAddress, state } from "./address.js";
import { loadTunings, openScala, showChoices } from "./choices.js";
import { chordView } from "./chord-view.js";
import { curveView } from "./curve-view.js";
import { chooseFile } from "./files.js";
import { pieceView } from "./piece-view.js";
import { begin, report } from "./work.js";

/** @type {Record<string, View>} */
const views = { chord: chordView, curve: curveView, piece: pieceView };

function open() {
  change({ view: Object.hasOwn(views, state.view) ? state.view : "chord" });
  for (const [name, view] of Object.entries(views)) {
    const isOpen = name === state.view;
    if (!isOpen) view.close();
    byId(`${name}-view`).hidden = !isOpen;
    byId(`to-${name}`).ariaCurrent = isOpen ? "page" : null;
  }
  for (const id of ["recipe-shell", "recipe-python", "recipe-files"]) byId(id).replaceChildren();
  showChoices();
  views[state.view].open();
}

function followAddress() {
  readAddress();
  open();
}

/** @param {File} file */
function takeScala(file) {
  begin((signal) => openScala(file, signal).then(open));
}

for (const id of ["chord-timbre", "piece-timbre", "chord-tuning", "curve-tuning", "piece-tuning"]) {
  inputById(id).addEventListener("change", () => {
    change({ [id.split("-")[1]]: inputById(id).value });
    views[state.view].open();
  });
}
for (const id of ["chord-scala", "curve-scala"]) byId(id).addEventListener("click", () => chooseFile(".scl", takeScala));

addEventListener("dragover", (event) => {
  if (!event.dataTransfer?.types.includes("Files")) return;
  event.preventDefault();
  document.body.classList.add("dropping");
});
addEventListener("dragleave", () => document.body.classList.remove("dropping"));
addEventListener("drop", (event) => {
  document.body.classList.remove("dropping");
  const file = event.dataTransfer?.files[0];
  if (!file) return;
  event.preventDefault();
  if (/\.scl$/i.test(file.name)) return takeScala(file);
  pieceView.take(file);
  change({ view: "piece" });
  open();
});

addEventListener("hashchange", followAddress);
followAddress();

// The list waits its turn behind the first values.
setTimeout(() => loadTunings().catch(report), 1500);

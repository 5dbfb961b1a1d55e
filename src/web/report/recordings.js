import { Chart, cochleagram } from "../shared/chart.js";
import { add, byId, format } from "../shared/dom.js";
import { addRecordedPiece } from "../shared/recorded-piece.js";
import { data } from "./data.js";

/** @type {{ sounds: Recording[], models: ModelInfo[] }} */
const { sounds, models } = data;

/** @param {Recording} sound */
function addRecording(sound) {
  const card = add(byId("recordings"), "section", { class: "card", "aria-label": sound.name });
  const heading = add(card, "div", { class: "heading" });
  add(heading, "h2", {}, sound.name);
  const clock = add(heading, "p", { class: "quiet clock" });

  const encoded = atob(sound.wav);
  const bytes = new Uint8Array(encoded.length).map((_, i) => encoded.charCodeAt(i));
  const player = add(card, "audio", { controls: "", "aria-label": `Play ${sound.name}` });
  player.src = URL.createObjectURL(new Blob([bytes], { type: "audio/wav" }));

  if (sound.faintNote) add(card, "p", { class: "quiet faint-note" }, sound.faintNote);

  /** @type {Pair} */
  const whole = [sound.startSeconds, sound.endSeconds];
  const shared = {
    unit: " s",
    xRange: whole,
    /** @param {number} seconds @param {PointerEvent} event */
    onPoint(seconds, event) {
      if (event.buttons === 0) return;
      player.currentTime = seconds - sound.startSeconds;
      follow();
    },
  };
  const charts = [
    new Chart(card, { ...shared, ...cochleagram(sound.picture), title: "Cochleagram", height: 250 }),
    ...sound.tracks.map(
      (track, series) =>
        new Chart(card, {
          ...shared,
          title: track.name,
          note: track.note,
          series,
          height: 100,
          xs: sound.seconds,
          ys: track.values,
          strokes: track.strokes,
          yRange: track.range,
          yScale: track.isLogarithmic ? Math.log : Number,
          yTicks: track.ticks.map((tick) => [tick, `${tick}`]),
        }),
    ),
  ];

  function follow() {
    const seconds = sound.startSeconds + player.currentTime;
    clock.textContent = `${seconds.toFixed(2)} s`;
    for (const chart of charts) chart.mark(seconds);
  }

  function animate() {
    follow();
    if (!player.paused) requestAnimationFrame(animate);
  }

  player.addEventListener("timeupdate", follow);
  player.addEventListener("play", () => {
    for (const other of document.querySelectorAll("audio")) if (other !== player) other.pause();
    animate();
  });
  follow();
  if (sound.piece.chords.length === 0) return;

  // Music leads the page. The few chords of a steady sound follow its tracks.
  const parent = byId(sound.piece.chords.length >= 4 ? "music" : "chords");
  addRecordedPiece(parent, sounds.length > 1 ? `Chords of ${sound.name}` : "Chords", sound.piece, whole, player);
}

/** @param {Element} table */
function fillTable(table) {
  const caption = add(table, "caption", { class: "quiet" }, "↑ higher is more consonant; ↓ lower is.");
  add(caption, "p", {}, "Each value pools a whole sound. For music, read the chords.");
  const header = add(add(table, "thead"), "tr");
  for (const name of ["Model", ...sounds.map((sound) => sound.name)]) add(header, "th", { scope: "col" }, name);
  const bodies = new Map();
  /** @type {string[]} */
  const leftOut = [];
  models.forEach((model, m) => {
    if (sounds.every((sound) => sound.values[m] === null)) {
      leftOut.push(model.id);
      return;
    }
    if (!bodies.has(model.family)) {
      bodies.set(model.family, add(table, "tbody"));
      const heading = { scope: "rowgroup", colspan: sounds.length + 1, class: "family" };
      add(add(bodies.get(model.family), "tr"), "th", heading, model.family);
    }
    const row = add(bodies.get(model.family), "tr");
    add(row, "th", { scope: "row" }, `${model.id} ${model.higherIs === "consonant" ? "↑" : "↓"}`);
    for (const sound of sounds) add(row, "td", {}, format(sound.values[m]));
  });
  if (leftOut.length > 0) add(caption, "p", {}, `Left out, as they cannot take these sounds: ${leftOut.join(", ")}.`);
}

sounds.forEach(addRecording);
fillTable(byId("models"));

import { clamp } from "./chart.js";
import { add, addButton, format } from "./dom.js";
import { addRoll, addSteps } from "./piece-charts.js";

/** How wide a chord is on average when the page opens, unless nearly all of the piece would fit. */
const CHORD_PIXELS = 14;

/** A piece's notes, chords and steps under a cursor, with its controls. */
export class PieceView {
  isFollowing = false;
  chosen = -1;
  at = 0;

  /** @param {Element} parent @param {string} title @param {Piece} piece @param {Pair} whole @param {Player} player */
  constructor(parent, title, piece, whole, player) {
    this.piece = piece;
    this.whole = whole;
    this.player = player;
    const card = add(parent, "section", { class: "card piece", "aria-label": title });
    const dock = add(card, "div", { class: "dock" });
    const heading = add(dock, "div", { class: "heading" });
    const chord = add(heading, "p", { class: "chord" });
    this.name = add(chord, "b", { class: "chord-name" });
    this.notes = add(chord, "span", { class: "chord-notes" });
    this.detail = add(heading, "p", { class: "quiet chord-detail" });

    const buttons = add(dock, "div", { class: "buttons" });
    this.playButton = addButton(buttons, "Play", "Play or pause", () => this.toggle());
    this.playButton.classList.add("primary");
    addButton(buttons, "◀", "Previous chord", () => this.choose(this.chosen - 1));
    addButton(buttons, "▶", "Next chord", () => this.choose(this.chosen + 1));
    this.slider = add(buttons, "input", { type: "range", min: 0, max: piece.chords.length - 1, "aria-label": "Chord" });
    this.slider.addEventListener("input", () => this.choose(this.slider.valueAsNumber));
    this.zoomOut = addButton(buttons, "−", "Zoom out", () => this.zoom(2));
    this.zoomIn = addButton(buttons, "+", "Zoom in", () => this.zoom(0.5));
    add(
      card,
      "p",
      { class: "quiet" },
      "Click a chord to hear it. The arrow keys step through the chords, and the space bar plays.",
    );

    const length = whole[1] - whole[0];
    const share = Math.max(300, card.clientWidth) / (CHORD_PIXELS * piece.chords.length);
    this.span = share > 0.7 ? length : share * length;
    /** @type {Pair} */
    this.xRange = [whole[0], whole[0] + this.span];

    // A finger that only scrolls the page does not click.
    const onPoint = (/** @type {number} */ seconds, /** @type {Event} */ event) => {
      if (event.type === "click") this.choose(this.indexAt(seconds));
    };
    const shared = { xRange: this.xRange, onPoint };
    const roll = addRoll(card, title, piece, shared);
    this.steps = piece.models.map((_, series) => addSteps(card, piece, series, shared));
    this.charts = [roll, ...this.steps];

    // A click on a chart would otherwise take the keys away from the piece.
    card.tabIndex = -1;
    card.addEventListener("keydown", (event) => this.press(event));
    this.zoom(1);
    this.moveTo(piece.chords[0].start);
  }

  /** @param {KeyboardEvent} event */
  press(event) {
    if (event.altKey || event.metaKey || event.ctrlKey) return;
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (step) this.choose(this.chosen + step);
    else if (event.key === " " && !(event.target instanceof HTMLButtonElement)) this.toggle();
    else return;
    event.preventDefault();
  }

  /** The chord that sounds at a time, or the last one before it. @param {number} seconds */
  indexAt(seconds) {
    return Math.max(
      0,
      this.piece.chords.findLastIndex((chord) => chord.start <= seconds + 1e-4),
    );
  }

  /** @param {number} index */
  choose(index) {
    const chord = this.piece.chords[clamp(index, [0, this.piece.chords.length - 1])];
    this.player.playChord(chord);
    this.moveTo(chord.start);
  }

  toggle() {
    if (this.player.isPlaying()) return this.player.stop();
    this.player.play(this.chosen === this.piece.chords.length - 1 ? this.whole[0] : this.at);
    this.follow();
  }

  /** Moves the cursor with the player for as long as it plays. */
  follow() {
    if (this.isFollowing) return;
    const frame = () => {
      this.isFollowing = this.player.isPlaying();
      this.playButton.textContent = this.isFollowing ? "Pause" : "Play";
      if (!this.isFollowing) return;
      this.moveTo(Math.min(this.player.seconds(), this.whole[1]));
      requestAnimationFrame(frame);
    };
    frame();
  }

  /** @param {number} seconds */
  moveTo(seconds) {
    this.at = seconds;
    const index = this.indexAt(seconds);
    // A click on a chord that is cut by the left edge should not move the picture away from under the pointer.
    const isCut = seconds < this.xRange[0] && this.piece.chords[index].end > this.xRange[0] && !this.player.isPlaying();
    if (!isCut && (seconds < this.xRange[0] || seconds > this.xRange[1])) this.showFrom(seconds - 0.1 * this.span);
    for (const chart of this.charts) chart.mark(Math.max(seconds, this.xRange[0]));
    if (index !== this.chosen) this.describe(index);
  }

  /** @param {number} index */
  describe(index) {
    this.chosen = index;
    const chord = this.piece.chords[index];
    this.name.textContent = chord.name ?? "";
    this.notes.textContent = chord.notes;
    this.detail.textContent = `${chord.place} · ${chord.hz.map((hz) => hz.toFixed(1)).join(", ")} Hz`;
    for (const chart of this.charts) chart.choose([chord.start, chord.end]);
    for (const [m, chart] of this.steps.entries()) chart.readout.textContent = format(this.piece.models[m].values[index]);
    const values = this.steps.map((chart) => `${chart.options.title} ${chart.readout.textContent}`);
    this.slider.valueAsNumber = index;
    this.slider.setAttribute("aria-valuetext", [chord.name, chord.notes, chord.place, ...values].filter(Boolean).join(", "));
  }

  /** @param {number} factor */
  zoom(factor) {
    const length = this.whole[1] - this.whole[0];
    this.span = Math.min(length, this.span * factor);
    this.zoomOut.disabled = this.span === length;
    this.zoomIn.disabled = this.span < 2;
    if (factor !== 1) this.showFrom(this.at - this.span / 2);
  }

  /** @param {number} seconds */
  showFrom(seconds) {
    const from = Math.max(this.whole[0], Math.min(seconds, this.whole[1] - this.span));
    this.xRange = [from, Math.min(this.whole[1], from + this.span + 1e-9)];
    for (const chart of this.charts) chart.update({ xRange: this.xRange });
  }
}

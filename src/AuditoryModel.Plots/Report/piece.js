/** A chart of a stretch of a piece, with barlines for its ticks if it has any, and a band behind the chosen chord. */
class PieceChart extends Chart {
  constructor(parent, options) {
    super(parent, options);
    // A finger that only scrolls the page does not click.
    this.svg.addEventListener("click", (event) => this.point(event));
  }

  xTicks() {
    if (this.piece.barlines.length === 0) return super.xTicks();
    const [from, to] = this.xRange;
    const shown = this.piece.barlines.filter(([seconds, measure]) => seconds >= from && seconds <= to && measure > 0);
    const every = [1, 2, 5, 10, 20, 50, 100, 200, 500].find((step) => shown.length / step <= this.width / 40) ?? 1000;
    return shown.filter(([, measure]) => measure % every === 0).map(([seconds, measure]) => [seconds, `${measure}`]);
  }

  /** The left and right of a span as far as it is in view; null if it is out of view. */
  edges(start, end) {
    const [from, to] = this.xRange;
    return end <= from || start >= to ? null : [this.toX(Math.max(start, from)), this.toX(Math.min(end, to))];
  }

  paint(layer) {
    this.highlight = add(layer, "rect", { class: "chosen", y: 0, height: this.height });
    this.paintPiece(layer);
    this.choose(this.chord);
  }

  choose(chord) {
    this.chord = chord;
    const [left, right] = (chord && this.edges(chord.start, chord.end)) ?? [0, 0];
    if (this.highlight) set(this.highlight, { x: left, width: right - left });
  }
}

class RollChart extends PieceChart {
  paintPiece(layer) {
    const height = Math.max(1.5, this.toFreeY(0) - this.toFreeY(1));
    const bars = this.piece.notes.map(([start, end, key]) => {
      const edges = this.edges(start, end);
      if (!edges) return "";
      const width = Math.max(0.6, edges[1] - edges[0] - 1).toFixed(1);
      return `M${edges[0].toFixed(1)} ${(this.toFreeY(key) - height / 2).toFixed(1)}h${width}v${height.toFixed(1)}h-${width}z`;
    });
    add(layer, "path", { class: "notes", d: bars.join("") });
    this.paintNames();
  }

  /** Names lie flat above the notes if nearly all have room, and otherwise stand upright where they do not touch. */
  paintNames() {
    const named = this.piece.chords.flatMap(({ name, start, end }) => {
      const edges = name && this.edges(start, end);
      return edges ? [{ name, x: (edges[0] + edges[1]) / 2, width: edges[1] - edges[0] }] : [];
    });
    const flat = named.filter(({ name, width }) => width >= 7 * name.length + 2);
    const isFlat = flat.length >= 0.9 * named.length;
    const taken = [];
    this.names ??= this.svg.parentNode.insertBefore(add(this.svg.parentNode, "svg", { class: "names" }), this.svg);
    this.names.replaceChildren();
    for (const { name, x, width } of isFlat ? flat : named.sort((a, b) => b.width - a.width)) {
      if (width < 5 || taken.some((other) => Math.abs(other - x) < 11)) continue;
      taken.push(x);
      const place = isFlat ? { x, y: 64, "text-anchor": "middle" } : { transform: `translate(${x + 4} 66) rotate(-90)` };
      add(this.names, "text", place, name);
    }
  }
}

class StepChart extends PieceChart {
  paintPiece(layer) {
    const floor = this.toY(this.yRange[0]);
    let line = "";
    let area = "";
    let reached = null;
    this.piece.chords.forEach(({ start, end }, c) => {
      const edges = this.edges(start, end);
      if (!edges || this.values[c] === null) return;
      const [left, right, y] = [...edges, this.toY(this.values[c])].map((place) => place.toFixed(1));
      line += `${start === reached ? "L" : "M"}${left} ${y}H${right}`;
      area += `M${left} ${floor}V${y}H${right}V${floor}z`;
      reached = end;
    });
    add(layer, "path", { class: "under-steps", d: area });
    add(layer, "path", { class: "steps", d: line });
  }
}

/**
 * A piece's notes, chords and steps under a cursor, with its controls.
 * The player has play(seconds), playChord(chord), stop(), isPlaying() and seconds().
 */
class PieceView {
  /** How wide a chord is on average when the page opens, unless nearly all of the piece would fit. */
  static CHORD_PIXELS = 14;

  constructor(parent, title, piece, whole, player) {
    Object.assign(this, { title, piece, whole, player, isFollowing: false });
    const card = add(parent, "section", { class: "card piece", "aria-label": title });
    this.addControls(add(card, "div", { class: "dock" }));
    add(card, "p", { class: "quiet" }, "Click a chord to hear it. The arrow keys step through the chords, and the space bar plays.");
    const length = whole[1] - whole[0];
    const share = Math.max(300, card.clientWidth) / (PieceView.CHORD_PIXELS * piece.chords.length);
    this.span = share > 0.7 ? length : share * length;
    this.xRange = [whole[0], whole[0] + this.span];
    this.addCharts(card);
    // A click on a chart would otherwise take the keys away from the piece.
    card.tabIndex = -1;
    card.addEventListener("keydown", (event) => this.press(event));
    this.zoom(1);
    this.moveTo(piece.chords[0].start);
  }

  addControls(dock) {
    const heading = add(dock, "div", { class: "heading" });
    const chord = add(heading, "p", { class: "chord" });
    this.name = add(chord, "b", { class: "chord-name" });
    this.notes = add(chord, "span", { class: "chord-notes" });
    this.detail = add(heading, "p", { class: "quiet chord-detail" });
    const buttons = add(dock, "div", { class: "buttons" });
    const button = (text, label, action) => {
      const added = add(buttons, "button", { type: "button", "aria-label": label, title: label }, text);
      added.addEventListener("click", action);
      return added;
    };
    this.playButton = button("Play", "Play or pause", () => this.toggle());
    this.playButton.classList.add("primary");
    button("◀", "Previous chord", () => this.choose(this.chosen - 1));
    button("▶", "Next chord", () => this.choose(this.chosen + 1));
    this.slider = add(buttons, "input", { type: "range", min: 0, max: this.piece.chords.length - 1, "aria-label": "Chord" });
    this.slider.addEventListener("input", () => this.choose(this.slider.valueAsNumber));
    this.zoomOut = button("−", "Zoom out", () => this.zoom(2));
    this.zoomIn = button("+", "Zoom in", () => this.zoom(0.5));
  }

  addCharts(card) {
    const { piece, xRange } = this;
    const onPoint = (seconds, event) => {
      if (event.type === "click") this.choose(this.indexAt(seconds));
    };
    const shared = { piece, xRange, unit: " s", onPoint };
    const keys = piece.notes.map(([, , key]) => key).sort((a, b) => a - b);
    const yRange = [keys[0] - 3, keys.at(-1) + 3];
    const letters = yRange[1] - yRange[0] > 48 ? { 0: "C" } : { 0: "C", 4: "E", 7: "G" };
    const yTicks = Array.from({ length: 140 }, (_, key) => key)
      .filter((key) => key % 12 in letters && key >= yRange[0] && key <= yRange[1])
      .map((key) => [key, `${letters[key % 12]}${Math.floor(key / 12) - 1}`]);
    const note = piece.barlines.length > 0 ? "by measure" : "as they were heard";
    this.steps = [];
    this.charts = [new RollChart(card, { ...shared, title: this.title, note, height: 250, yRange, yTicks })];
    for (const [series, { name, note, values, range }] of piece.models.entries()) {
      this.steps.push(new StepChart(card, { ...shared, title: name, note, series, height: 110, values, yRange: range }));
    }
    this.charts.push(...this.steps);
  }

  press(event) {
    if (event.altKey || event.metaKey || event.ctrlKey) return;
    const step = { ArrowLeft: -1, ArrowRight: 1 }[event.key];
    if (step) this.choose(this.chosen + step);
    else if (event.key === " " && !(event.target instanceof HTMLButtonElement)) this.toggle();
    else return;
    event.preventDefault();
  }

  /** The chord that sounds at a time, or the last one before it. */
  indexAt(seconds) {
    return Math.max(0, this.piece.chords.findLastIndex((chord) => chord.start <= seconds + 1e-4));
  }

  choose(index) {
    const chord = this.piece.chords[Math.min(this.piece.chords.length - 1, Math.max(0, index))];
    this.player.playChord(chord);
    this.moveTo(chord.start);
  }

  toggle() {
    if (this.player.isPlaying()) return this.player.stop();
    this.player.play(this.at >= this.piece.chords.at(-1).start ? this.whole[0] : this.at);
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

  moveTo(seconds) {
    this.at = seconds;
    const index = this.indexAt(seconds);
    // A click on a chord that is cut by the left edge should not move the picture away from under the pointer.
    const isCut = seconds < this.xRange[0] && this.piece.chords[index].end > this.xRange[0] && !this.player.isPlaying();
    if (!isCut && (seconds < this.xRange[0] || seconds > this.xRange[1])) this.showFrom(seconds - 0.1 * this.span);
    for (const chart of this.charts) chart.mark(Math.max(seconds, this.xRange[0]));
    if (index !== this.chosen) this.describe(index);
  }

  describe(index) {
    this.chosen = index;
    const chord = this.piece.chords[index];
    this.name.textContent = chord.name ?? "";
    this.notes.textContent = chord.notes;
    this.detail.textContent = `${chord.place} · ${chord.hz.map((hz) => hz.toFixed(1)).join(", ")} Hz`;
    for (const chart of this.charts) chart.choose(chord);
    for (const chart of this.steps) chart.readout.textContent = format(chart.values[index]);
    const values = this.steps.map((chart) => `${chart.title} ${chart.readout.textContent}`);
    this.slider.value = index;
    this.slider.setAttribute("aria-valuetext", [chord.name, chord.notes, chord.place, ...values].filter(Boolean).join(", "));
  }

  zoom(factor) {
    const length = this.whole[1] - this.whole[0];
    this.span = Math.min(length, this.span * factor);
    this.zoomOut.disabled = this.span === length;
    this.zoomIn.disabled = this.span < 2;
    if (factor !== 1) this.showFrom(this.at - this.span / 2);
  }

  showFrom(seconds) {
    const from = Math.max(this.whole[0], Math.min(seconds, this.whole[1] - this.span));
    this.xRange = [from, Math.min(this.whole[1], from + this.span + 1e-9)];
    for (const chart of this.charts) {
      chart.xRange = this.xRange;
      chart.draw();
    }
  }
}

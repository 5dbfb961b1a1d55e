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

  const shared = {
    unit: " s",
    xRange: [sound.startSeconds, sound.endSeconds],
    onPoint(seconds, event) {
      if (event.buttons === 0) return;
      player.currentTime = seconds - sound.startSeconds;
      follow();
    },
  };
  const charts = [
    new Chart(card, {
      ...shared,
      title: "Cochleagram",
      note: `Hz; from dark at ${sound.picture.lowDb} dB to bright at ${sound.picture.highDb} dB`,
      height: 250,
      image: sound.picture.uri,
      yRange: [-0.5, sound.picture.channels - 0.5],
      yTicks: sound.picture.ticks,
    }),
    ...sound.tracks.map((track, series) => new Chart(card, {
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
    })),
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
  if (sound.piece.chords.length > 0) addChords(sound, player);
}

/** Music leads the page. The few chords of a steady sound follow its tracks. */
function addChords(sound, audio) {
  let stopAt = Infinity;
  const play = (from, to) => {
    audio.currentTime = from - sound.startSeconds;
    stopAt = to;
    // A pause that comes before the sound has started rejects the promise, and is no fault.
    audio.play().catch(() => {});
  };
  const player = {
    play: (from) => play(from, Infinity),
    playChord: (chord) => play(chord.start, chord.end),
    stop: () => audio.pause(),
    isPlaying: () => !audio.paused && stopAt === Infinity,
    seconds: () => sound.startSeconds + audio.currentTime,
  };
  const parent = byId(sound.piece.chords.length >= 4 ? "music" : "chords");
  const title = data.sounds.length > 1 ? `Chords of ${sound.name}` : "Chords";
  const view = new PieceView(parent, title, sound.piece, [sound.startSeconds, sound.endSeconds], player);

  function endChord() {
    if (player.seconds() >= stopAt) audio.pause();
  }

  // The audio tells its time only four times a second, and a hidden page draws no frames.
  function watch() {
    endChord();
    if (!audio.paused) requestAnimationFrame(watch);
  }

  audio.addEventListener("play", watch);
  audio.addEventListener("timeupdate", endChord);
  audio.addEventListener("playing", () => view.follow());
  audio.addEventListener("pause", () => {
    if (audio.paused) stopAt = Infinity;
  });
  audio.addEventListener("seeking", () => {
    if (audio.paused) view.moveTo(player.seconds());
  });
}

function fillTable(table) {
  const caption = add(table, "caption", { class: "quiet" }, "↑ higher is more consonant; ↓ lower is.");
  add(caption, "p", {}, "Each value pools a whole sound. For music, read the chords.");
  const header = add(add(table, "thead"), "tr");
  for (const name of ["Model", ...data.sounds.map((sound) => sound.name)]) add(header, "th", { scope: "col" }, name);
  const bodies = new Map();
  const leftOut = [];
  data.models.forEach((model, m) => {
    if (data.sounds.every((sound) => sound.values[m] === null)) {
      leftOut.push(model.id);
      return;
    }
    if (!bodies.has(model.family)) {
      bodies.set(model.family, add(table, "tbody"));
      const heading = { scope: "rowgroup", colspan: data.sounds.length + 1, class: "family" };
      add(add(bodies.get(model.family), "tr"), "th", heading, model.family);
    }
    const row = add(bodies.get(model.family), "tr");
    add(row, "th", { scope: "row" }, `${model.id} ${model.higherIs === "consonant" ? "↑" : "↓"}`);
    for (const sound of data.sounds) add(row, "td", {}, format(sound.values[m]));
  });
  if (leftOut.length > 0) add(caption, "p", {}, `Left out, as they cannot take these sounds: ${leftOut.join(", ")}.`);
}

data.sounds.forEach(addRecording);
fillTable(byId("models"));

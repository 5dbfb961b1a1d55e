const CHORD_SECONDS = 1;

// Notes are handed to the browser this far ahead, since it may wake a hidden page only once a second.
const AHEAD_SECONDS = 1.5;

/** Plays the notes with the partials that the models were given. */
class Synthesiser {
  spectra = new Map(data.spectra.flatMap((spectrum) => spectrum.pitchesHz.map((hz) => [hz, spectrum])));
  endSeconds = data.piece.notes.reduce((latest, [, end]) => Math.max(latest, end), 0);
  gain = 0.15 / Math.sqrt(data.piece.chords.reduce((most, chord) => Math.max(most, chord.hz.length), 1));
  oscillators = new Set();
  timer = null;

  isPlaying() {
    return this.timer !== null;
  }

  seconds() {
    return Math.max(this.from, this.audio.currentTime - this.origin);
  }

  play(from) {
    this.from = from;
    this.origin = this.begin() - from;
    const notes = data.piece.notes.filter(([, end]) => end > from);
    let next = 0;
    const schedule = () => {
      for (; next < notes.length && notes[next][0] < this.seconds() + AHEAD_SECONDS; next++) {
        const [start, end, , hz] = notes[next];
        this.sound(hz, this.origin + Math.max(start, from), this.origin + end);
      }
      if (this.seconds() > this.endSeconds) this.stop();
    };
    this.timer = setInterval(schedule, 100);
    schedule();
  }

  playChord(chord) {
    const start = this.begin();
    for (const hz of chord.hz) this.sound(hz, start, start + CHORD_SECONDS);
  }

  stop() {
    clearInterval(this.timer);
    this.timer = null;
    this.volume?.gain.setTargetAtTime(0, this.audio.currentTime, 0.008);
    for (const oscillator of this.oscillators) oscillator.stop(this.audio.currentTime + 0.06);
    this.oscillators.clear();
  }

  /** Silences what sounds, and returns the time at which the next sound can start. */
  begin() {
    this.stop();
    this.audio ??= new AudioContext();
    this.audio.resume();
    if (!this.limiter) {
      // An orchestra's unisons would otherwise clip.
      this.limiter = new DynamicsCompressorNode(this.audio, { threshold: -3, knee: 0, ratio: 20 });
      this.limiter.connect(this.audio.destination);
    }
    this.volume = new GainNode(this.audio, { gain: this.gain });
    this.volume.connect(this.limiter);
    return this.audio.currentTime + 0.03;
  }

  sound(hz, start, end) {
    const spectrum = this.spectra.get(hz);
    const envelope = new GainNode(this.audio, { gain: 0 });
    envelope.gain.setTargetAtTime(1, start, 0.008);
    // The early release parts a note from its repetition.
    envelope.gain.setTargetAtTime(0, Math.max((start + end) / 2, end - 0.03), 0.015);
    envelope.connect(this.volume);
    spectrum.voices ??= this.voices(spectrum.partials);
    for (const { ratio, periodicWave } of spectrum.voices) {
      if (hz * ratio >= this.audio.sampleRate / 2) continue;
      const oscillator = new OscillatorNode(this.audio, { frequency: hz * ratio, periodicWave });
      oscillator.connect(envelope);
      oscillator.addEventListener("ended", () => this.oscillators.delete(oscillator));
      oscillator.start(start);
      oscillator.stop(end + 0.1);
      this.oscillators.add(oscillator);
    }
  }

  /** One oscillator plays all the harmonics, and each other partial needs its own. */
  voices(partials) {
    const wave = (imag) => new PeriodicWave(this.audio, { imag, disableNormalization: true });
    const harmonics = new Map(partials.filter(([ratio]) => Number.isInteger(ratio)));
    const voices = partials.filter(([ratio]) => !harmonics.has(ratio))
      .map(([ratio, amplitude]) => ({ ratio, periodicWave: wave([0, amplitude]) }));
    if (harmonics.size === 0) return voices;
    const amplitudes = Array.from({ length: Math.max(...harmonics.keys()) + 1 }, (_, n) => harmonics.get(n) ?? 0);
    return [{ ratio: 1, periodicWave: wave(amplitudes) }, ...voices];
  }
}

const synthesiser = new Synthesiser();
const whole = [data.piece.notes[0][0], synthesiser.endSeconds];
const view = new PieceView(byId("music"), "Chords", data.piece, whole, synthesiser);
view.slider.focus({ preventScroll: true, focusVisible: false });

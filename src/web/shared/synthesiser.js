const CHORD_SECONDS = 1;

// Notes are handed to the browser this far ahead, since it may wake a hidden page only once a second.
const AHEAD_SECONDS = 1.5;

/** @type {{ audio: AudioContext, limiter: AudioNode } | undefined} */
let speaker;

/** @type {WeakMap<TimbrePartial[], { ratio: number, periodicWave: PeriodicWave }[]>} */
const knownWaves = new WeakMap();

/** One oscillator plays all the harmonics, and each other partial needs its own. @param {AudioContext} audio @param {TimbrePartial[]} partials */
function wavesOf(audio, partials) {
  const wave = (/** @type {number[]} */ imag) => new PeriodicWave(audio, { imag, disableNormalization: true });
  const harmonics = new Map(partials.filter(([ratio]) => Number.isInteger(ratio)));
  const waves = partials
    .filter(([ratio]) => !harmonics.has(ratio))
    .map(([ratio, amplitude]) => ({ ratio, periodicWave: wave([0, amplitude]) }));
  if (harmonics.size === 0) return waves;
  const amplitudes = Array.from({ length: Math.max(...harmonics.keys()) + 1 }, (_, n) => harmonics.get(n) ?? 0);
  return [{ ratio: 1, periodicWave: wave(amplitudes) }, ...waves];
}

/** Notes that are silenced together. They have the partials that the models were given. */
class Phrase {
  /** @type {Map<OscillatorNode, { voice: Voice, ratio: number }>} */
  oscillators = new Map();

  /** @param {number} mostVoices */
  constructor(mostVoices) {
    if (!speaker) {
      const audio = new AudioContext();

      // An orchestra's unisons would otherwise clip.
      speaker = { audio, limiter: new DynamicsCompressorNode(audio, { threshold: -3, knee: 0, ratio: 20 }) };
      speaker.limiter.connect(audio.destination);
    }
    this.audio = speaker.audio;
    this.audio.resume();
    this.volume = new GainNode(this.audio, { gain: 0.15 / Math.sqrt(mostVoices) });
    this.volume.connect(speaker.limiter);
    this.start = this.audio.currentTime + 0.03;
  }

  /** @param {Voice} voice @param {number} start @param {number} end */
  sound(voice, start, end) {
    const envelope = new GainNode(this.audio, { gain: 0 });
    envelope.gain.setTargetAtTime(1, start, 0.008);

    // The early release parts a note from its repetition.
    envelope.gain.setTargetAtTime(0, Math.max((start + end) / 2, end - 0.03), 0.015);
    envelope.connect(this.volume);
    const waves = knownWaves.get(voice.partials) ?? wavesOf(this.audio, voice.partials);
    knownWaves.set(voice.partials, waves);
    for (const { ratio, periodicWave } of waves) {
      if (voice.hz * ratio >= this.audio.sampleRate / 2) continue;
      const oscillator = new OscillatorNode(this.audio, { frequency: voice.hz * ratio, periodicWave });
      oscillator.connect(envelope);
      oscillator.addEventListener("ended", () => this.oscillators.delete(oscillator));
      oscillator.start(start);
      oscillator.stop(end + 0.1);
      this.oscillators.set(oscillator, { voice, ratio });
    }
  }

  stop() {
    this.volume.gain.setTargetAtTime(0, this.audio.currentTime, 0.008);
    for (const oscillator of this.oscillators.keys()) oscillator.stop(this.audio.currentTime + 0.06);
    this.oscillators.clear();
  }
}

/** A held chord. Its tones glide when they are moved, so that their beats go on. */
export class Drone {
  static MOST_SECONDS = 3600;
  /** @type {Voice[]} */
  voices = [];
  /** @type {Phrase | null} */
  phrase = null;
  timer = 0;

  /** @param {Voice[]} voices @param {number} seconds */
  play(voices, seconds) {
    clearTimeout(this.timer);
    const timbres = (/** @type {Voice[]} */ of) => JSON.stringify(of.map((voice) => voice.partials));
    if (this.phrase && timbres(voices) === timbres(this.voices)) {
      for (const [oscillator, { voice, ratio }] of this.phrase.oscillators) {
        const hz = Math.min(voices[this.voices.indexOf(voice)].hz * ratio, this.phrase.audio.sampleRate / 2);
        oscillator.frequency.setTargetAtTime(hz, this.phrase.audio.currentTime, 0.01);
      }
    } else {
      this.stop();
      this.voices = voices;
      this.phrase = new Phrase(Math.max(1, voices.length));
      for (const voice of voices) this.phrase.sound(voice, this.phrase.start, this.phrase.start + Drone.MOST_SECONDS);
    }
    this.timer = setTimeout(() => this.stop(), 1000 * seconds);
  }

  stop() {
    this.phrase?.stop();
    this.phrase = null;
  }
}

/** @implements {Player} */
export class ScorePlayer {
  /** @type {Phrase | null} */
  phrase = null;
  timer = 0;
  from = 0;

  /** @param {Score} score */
  constructor({ piece, spectra }) {
    this.notes = piece.notes;
    this.partials = new Map(spectra.flatMap(({ pitchesHz, partials }) => pitchesHz.map((hz) => [hz, partials])));
    this.mostVoices = piece.chords.reduce((most, chord) => Math.max(most, chord.hz.length), 1);
    /** @type {Pair} */
    this.whole = [piece.notes[0][0], piece.notes.reduce((latest, [, end]) => Math.max(latest, end), 0)];
  }

  isPlaying() {
    return this.timer !== 0;
  }

  seconds() {
    return this.from + (this.phrase ? Math.max(0, this.phrase.audio.currentTime - this.phrase.start) : 0);
  }

  /** @param {number} from */
  play(from) {
    this.from = from;
    const phrase = this.begin();
    const origin = phrase.start - from;
    const notes = this.notes.filter(([, end]) => end > from);
    let next = 0;
    const schedule = () => {
      for (; next < notes.length && notes[next][0] < this.seconds() + AHEAD_SECONDS; next++) {
        const [start, end, , hz] = notes[next];
        phrase.sound(this.voice(hz), origin + Math.max(start, from), origin + end);
      }
      if (this.seconds() > this.whole[1]) this.stop();
    };
    this.timer = setInterval(schedule, 100);
    schedule();
  }

  /** @param {PieceChord} chord */
  playChord(chord) {
    const phrase = this.begin();
    for (const hz of chord.hz) phrase.sound(this.voice(hz), phrase.start, phrase.start + CHORD_SECONDS);
  }

  stop() {
    clearInterval(this.timer);
    this.timer = 0;
    this.phrase?.stop();
  }

  begin() {
    this.stop();
    this.phrase = new Phrase(this.mostVoices);
    return this.phrase;
  }

  /** @param {number} hz @returns {Voice} */
  voice(hz) {
    return { hz, partials: this.partials.get(hz) ?? [] };
  }
}

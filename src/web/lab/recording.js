import { Refusal } from "./engine.js";
import { withEnding } from "./files.js";

// The engine holds to the same length, but would have to decode a long file to refuse it.
export const MOST_SECONDS = 120;
const MOST_BYTES = 100 << 20;
const RATE = 44100;

/** The browser's player for a file; null if it cannot play it. @param {File} file @returns {Promise<HTMLAudioElement | null>} */
function load(file) {
  return new Promise((resolve) => {
    const audio = new Audio(URL.createObjectURL(file));
    audio.addEventListener("loadedmetadata", () => resolve(audio));
    audio.addEventListener("error", () => {
      URL.revokeObjectURL(audio.src);
      resolve(null);
    });
  });
}

/** Refuses a file past the limits, and returns its player if it has one. @param {File} file */
export async function admit(file) {
  const refusal = (/** @type {string} */ limit) =>
    new Refusal(`${file.name}: the lab takes ${limit} at most; 'auditory chords' takes more`);
  if (file.size > MOST_BYTES) throw refusal("100 MB");
  const audio = await load(file);

  // A stream that was recorded live has no stated length.
  if (audio && audio.duration > MOST_SECONDS + 1 && audio.duration < Infinity) throw refusal(`${MOST_SECONDS} s of audio`);
  return audio;
}

/** Has the browser decode what the engine leaves to ffmpeg, into a WAV file of floats; null if it cannot. @param {File} file */
export async function toWav(file) {
  const decoder = new OfflineAudioContext(1, 1, RATE);
  const sound = await decoder.decodeAudioData(await file.arrayBuffer()).catch(() => null);
  if (!sound) return null;
  const { length, numberOfChannels: channels } = sound;
  const samples = new Float32Array(length * channels);
  for (let channel = 0; channel < channels; channel++) {
    sound.getChannelData(channel).forEach((sample, frame) => {
      samples[frame * channels + channel] = sample;
    });
  }
  const [FLOATS, BITS] = [3, 32];
  const frameBytes = (channels * BITS) / 8;
  const header = [
    "RIFF",
    Uint32Array.of(36 + samples.byteLength),
    "WAVEfmt ",
    Uint32Array.of(16),
    Uint16Array.of(FLOATS, channels),
    Uint32Array.of(RATE, RATE * frameBytes),
    Uint16Array.of(frameBytes, BITS),
    "data",
    Uint32Array.of(samples.byteLength),
  ];
  return new File([...header, samples], withEnding(file.name, ".wav"), { type: "audio/wav" });
}

/** Records until `stop` is called or the limit is near. */
export async function record() {
  // What a browser does for speech would take held notes for noise.
  const audio = { echoCancellation: false, noiseSuppression: false, autoGainControl: false };
  const stream = await navigator.mediaDevices.getUserMedia({ audio });
  const recorder = new MediaRecorder(stream, { audioBitsPerSecond: 256_000 });
  const timer = setTimeout(() => recorder.stop(), 1000 * (MOST_SECONDS - 1));
  /** @type {Promise<File | null>} */
  const file = new Promise((resolve) => {
    recorder.addEventListener("dataavailable", ({ data }) => {
      clearTimeout(timer);
      for (const track of stream.getTracks()) track.stop();
      resolve(toWav(new File([data], "microphone")));
    });
  });
  recorder.start();
  return { file, stop: () => recorder.stop() };
}

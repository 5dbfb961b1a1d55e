/**
 * The models that the lab offers. `span` is where common chords lie, from harsh to consonant; it only scales a bar.
 * @type {Record<string, { title: string, words: string, span: Pair }>}
 */
export const MEANINGS = {
  hutchinson: { title: "Beating partials", words: "How much neighbouring partials beat against each other.", span: [0.7, 0] },
  sethares: { title: "Beating partials", words: "How much the two tones' partials beat, by their amplitudes.", span: [1, 0] },
  harmonicity: { title: "Harmonicity", words: "How well the sound fits a single harmonic series.", span: [0.5, 1.6] },
  "harrison-pearce": {
    title: "Notes and habit",
    words: "A rating from the notes alone, which counts how common the chord is in pop music.",
    span: [0.5, 4],
  },
  pleasantness: { title: "Pleasantness", words: "The rating that listeners would give this sound.", span: [-1, 4] },
  sc: { title: "Inside the ear", words: "How little it beats in a model of the cochlea.", span: [-20, 100] },
  aures: { title: "Sound quality", words: "How far it is from rough, sharp, noisy and loud.", span: [0.2, 0.8] },
};

/** @param {string} id */
export const higherIsConsonant = (id) => MEANINGS[id].span[1] > MEANINGS[id].span[0];

/** @param {string} id */
export const meaning = (id) => `${MEANINGS[id].words} ${higherIsConsonant(id) ? "Higher" : "Lower"} is more consonant.`;

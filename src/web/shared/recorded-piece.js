import { PieceView } from "./piece.js";

/**
 * A piece that plays from its recording.
 * @param {Element} parent @param {string} title @param {Piece} piece @param {Pair} whole @param {HTMLAudioElement} audio
 */
export function addRecordedPiece(parent, title, piece, whole, audio) {
  let stopAt = Infinity;

  /** @param {number} from @param {number} to */
  function play(from, to) {
    audio.currentTime = from - whole[0];
    stopAt = to;

    // A pause that comes before the sound has started rejects the promise, and is no fault.
    audio.play().catch(() => {});
  }

  /** @type {Player} */
  const player = {
    play: (from) => play(from, Infinity),
    playChord: (chord) => play(chord.start, chord.end),
    stop: () => audio.pause(),
    isPlaying: () => !audio.paused && stopAt === Infinity,
    seconds: () => whole[0] + audio.currentTime,
  };
  const view = new PieceView(parent, title, piece, whole, player);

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
  return view;
}

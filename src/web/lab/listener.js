import { byId, set } from "../shared/dom.js";
import { Drone } from "../shared/synthesiser.js";

const BRIEF_SECONDS = 1.2;

/** Sounds each change briefly, or without end while its button is down. */
export class Listener {
  drone = new Drone();
  /** @type {Voice[]} */
  voices = [];
  isHeld = false;

  /** @param {string} buttonId */
  constructor(buttonId) {
    this.button = byId(buttonId);
    this.button.addEventListener("click", () => this.hold(!this.isHeld));
  }

  /** @param {boolean} isHeld */
  hold(isHeld) {
    this.isHeld = isHeld;
    set(this.button, { "aria-pressed": `${isHeld}` });
    if (isHeld) this.hear(this.voices, true);
    else this.drone.stop();
  }

  /** @param {Voice[]} voices @param {boolean} isWanted Whether to sound even if the button is up. */
  hear(voices, isWanted) {
    this.voices = voices;

    // Before the first click or key, a browser would hold the sound back and release it all at once.
    const isAllowed = navigator.userActivation?.hasBeenActive !== false;
    if (isAllowed && (isWanted || this.isHeld)) this.drone.play(voices, this.isHeld ? Drone.MOST_SECONDS : BRIEF_SECONDS);
  }
}

import { clamp } from "../shared/chart.js";
import { add, set } from "../shared/dom.js";

const NAMES = ["C", "C#", "D", "Eb", "E", "F", "F#", "G", "Ab", "A", "Bb", "B"];
const LOWEST = 48;
const HIGHEST = 83;
const MIDDLE_C = 60;

/** @param {number} key */
export const nameOf = (key) => `${NAMES[key % 12]}${Math.floor(key / 12) - 1}`;

/** Piano keys that stay down. They are one stop for Tab, and the arrow keys move along them. */
export class Keyboard {
  /** @param {HTMLElement} parent @param {(key: number) => void} onPress */
  constructor(parent, onPress) {
    this.parent = parent;
    this.buttons = Array.from({ length: HIGHEST - LOWEST + 1 }, (_, place) => {
      const key = LOWEST + place;
      const attributes = {
        type: "button",
        "aria-label": nameOf(key),
        "aria-pressed": "false",
        tabindex: key === MIDDLE_C ? 0 : -1,
      };
      const button = add(parent, "button", attributes, key % 12 === 0 ? nameOf(key) : "");
      button.classList.toggle("black", NAMES[key % 12].length > 1);
      button.addEventListener("click", () => onPress(key));
      button.addEventListener("keydown", (event) => {
        const step = { ArrowLeft: -1, ArrowRight: 1, Home: -Infinity, End: Infinity }[event.key];
        if (!step || event.altKey || event.metaKey) return;
        event.preventDefault();
        const next = this.buttons[clamp(place + step, [0, HIGHEST - LOWEST])];
        for (const other of this.buttons) other.tabIndex = other === next ? 0 : -1;
        next.focus();
      });
      return button;
    });
  }

  /** @param {number[]} keys */
  show(keys) {
    for (const [place, button] of this.buttons.entries()) set(button, { "aria-pressed": `${keys.includes(LOWEST + place)}` });
  }

  /** On a narrow screen, only a part of it fits. */
  centre() {
    this.parent.scrollLeft = (this.parent.scrollWidth - this.parent.clientWidth) / 2;
  }
}

/**
 * Follows the keys that are down on any MIDI keyboard. A chord stays when it is let go, until the next one starts.
 * @param {MIDIAccess} access @param {(keys: number[]) => void} onChord
 */
export function followMidi(access, onChord) {
  /** @type {Set<number>} */
  const down = new Set();

  /** @param {MIDIMessageEvent} event */
  function hear({ data }) {
    const [status, key, velocity] = data ?? [];
    const kind = status >> 4;
    if (kind === 9 && velocity > 0) onChord([...down.add(key)].sort((a, b) => a - b));
    else if (kind === 8 || kind === 9) down.delete(key);
  }

  access.onstatechange = () => {
    for (const input of access.inputs.values()) input.onmidimessage = hear;
  };
  for (const input of access.inputs.values()) input.onmidimessage = hear;
}

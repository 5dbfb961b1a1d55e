/** @typedef {Record<string, string | number>} Attributes */

/** @param {Element} element @param {Attributes} attributes */
export function set(element, attributes) {
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, `${value}`);
}

/**
 * Adds an element. Text is only ever set as text, so a file's name cannot become markup.
 * @template {keyof HTMLElementTagNameMap} Tag
 * @param {Element} parent @param {Tag} tag @param {Attributes} attributes
 */
export function add(parent, tag, attributes = {}, text = "") {
  const child = document.createElement(tag);
  set(child, attributes);
  child.textContent = text;
  return parent.appendChild(child);
}

/**
 * @template {keyof SVGElementTagNameMap} Tag
 * @param {Element} parent @param {Tag} tag @param {Attributes} attributes
 */
export function addShape(parent, tag, attributes = {}, text = "") {
  const child = document.createElementNS("http://www.w3.org/2000/svg", tag);
  set(child, attributes);
  child.textContent = text;
  return parent.appendChild(child);
}

/** @param {Element} parent @param {string} text @param {string} label @param {() => void} action */
export function addButton(parent, text, label, action) {
  const button = add(parent, "button", { type: "button", "aria-label": label, title: label }, text);
  button.addEventListener("click", action);
  return button;
}

export const byId = (/** @type {string} */ id) => /** @type {HTMLElement} */ (document.getElementById(id));
export const inputById = (/** @type {string} */ id) => /** @type {HTMLInputElement} */ (byId(id));

/** @param {number | null} value */
export function format(value) {
  if (value === null) return "–";
  const size = Math.abs(value);
  return value.toFixed(size >= 1000 ? 0 : size >= 10 ? 1 : size >= 1 ? 2 : 3).replace(/^-(?=[0.]+$)/, "");
}

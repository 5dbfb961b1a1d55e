import { add, addButton, byId } from "../shared/dom.js";
import { save } from "./files.js";

/** The options that Python takes first and without a name. */
const FIRST = ["chord", "file"];

/** @param {string} word */
const quoted = (word) => (/^[\w.,:+/=-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);

/** @param {Order} order */
function shellLine({ command, options }) {
  const words = Object.entries(options).flatMap(([name, value]) => {
    if (name === "file") return [quoted(value.startsWith("-") ? `./${value}` : value)];
    if (value === "true") return [`--${name}`];
    return value.startsWith("-") ? [`--${name}=${quoted(value)}`] : [`--${name} ${quoted(value)}`];
  });
  return [`auditory ${command}`, ...words];
}

/** @param {Order} order */
function pythonLine({ command, options }) {
  const words = Object.entries(options).map(([name, value]) => {
    const text = name === "model" && value.includes(",") ? `["${value.replaceAll(",", '", "')}"]` : JSON.stringify(value);
    if (FIRST.includes(name)) return text;
    return `${name.replace("-", "_")}=${value === "true" ? "True" : /^[1-9]\d*$|^0\.\d+$/.test(value) ? value : text}`;
  });
  return `am.${command}(${words.join(",\n")})`.split("\n");
}

/** Lines break between the options, where they can. @param {string} id @param {string} start @param {string[]} options */
function write(id, start, options) {
  const code = byId(id);
  code.textContent = start;
  for (const [index, option] of options.entries()) {
    if (index > 0) code.append(" ");
    add(code, "span", {}, option);
  }
}

/** Shows the command and the Python that give a result, and offers the files that they read. @param {Order} order */
export function showRecipe(order) {
  write("recipe-shell", "", shellLine(order));
  write("recipe-python", "import auditorymodel as am\n\n", pythonLine(order));
  byId("recipe-files").replaceChildren();
  for (const file of order.files ?? [])
    addButton(byId("recipe-files"), `Save ${file.name}`, `Save ${file.name}`, () => save(file));
}

import { inputById } from "../shared/dom.js";

/** @param {string} endings @param {(file: File) => void} take */
export function chooseFile(endings, take) {
  const chooser = inputById("chooser");
  chooser.accept = endings;
  chooser.value = "";
  chooser.onchange = () => chooser.files?.[0] && take(chooser.files[0]);
  chooser.click();
}

/** @param {File} file */
export function save(file) {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(file);
  link.download = file.name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** @param {string} name @param {string} ending */
export const withEnding = (name, ending) => name.replace(/\.[^.]*$/, "") + ending;

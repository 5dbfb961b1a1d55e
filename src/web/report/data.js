import { add, byId } from "../shared/dom.js";

/** Every number comes from the page's data; nothing is modelled here. */
export const data = JSON.parse(byId("data").textContent);

for (const { id, higherIs, scale, needs, citation } of /** @type {ModelInfo[]} */ (data.glossary)) {
  add(byId("glossary"), "dt", {}, id);
  add(byId("glossary"), "dd", {}, `Higher is more ${higherIs}: ${scale}.${needs && ` It needs ${needs}.`} (${citation})`);
}

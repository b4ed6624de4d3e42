import { el, field } from "./dom.js";

/**
 * Takes files that are dropped on it or chosen in its dialog.
 * @param {string} label
 * @param {{ accept?: string, multiple?: boolean }} attributes Of the file input.
 * @param {(files: File[]) => void} take
 */
export function dropZone(label, attributes, take) {
  const input = el("input", { type: "file", ...attributes, onchange: () => offer(input.files) });
  function offer(list) {
    const files = [...list];

    // Or the same file could not be chosen again once it is mended.
    input.value = "";
    if (files.length > 0) {
      take(files);
    }
  }
  const zone = el("div", {
    class: "drop",
    ondragover: event => {
      event.preventDefault();
      zone.classList.add("is-over");
    },
    ondragleave: () => zone.classList.remove("is-over"),
    ondrop: event => {
      event.preventDefault();
      zone.classList.remove("is-over");
      offer(event.dataTransfer.files);
    },
  }, field(label, input));
  return zone;
}

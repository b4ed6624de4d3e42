// The head that all views of one network share.
import { heading, tabs } from "../../kit/layout.js";
import { address } from "../../routes.js";

/**
 * @param {{ key: string, name: string } | import("../files/tree.js").Block} network
 * @param {string} view
 * @param {import("../../dom.js").Child} [buttons]
 */
export function networkFrame({ key, name }, view, buttons) {
  const to = (/** @type {string} */ target) => address(target, { netz: key });
  return [
    heading(name, { back: [address("netze"), "Alle Netze"], buttons }),
    tabs("Teile des Netzes", [
      [to("netz"), "Preisblatt"],
      [to("tarife"), "Tarife und Preise"],
      [to("energie"), "Energiedaten"],
      [to("angaben"), "Versorger und Kontakte"],
      [to("netzdatei"), "Netzdatei"],
    ], to(view)),
  ];
}

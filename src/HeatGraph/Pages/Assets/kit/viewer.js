// Who is signed in. The server enforces the roles; here they only decide what is offered.

/** @typedef {{ name: string, roles: Api.Role[] }} Viewer */

/** @type {Partial<Record<Api.Role, string>>} */
const roleNames = { CLERK: "Sachbearbeitung", LEGAL: "Recht", ADMIN: "Administration" };

/** @type {Record<string, string>} */
const machines = { schedule: "Automatisch nach Zeitplan", examples: "Beispieldaten" };

/** @type {Viewer | null} */
let current = null;

/** @param {Viewer | null} viewer */
export function setViewer(viewer) {
  current = viewer;
}

/** The admin has every role's rights. @param {Api.Role} role */
export const may = role => current?.roles.some(own => own === role || own === "ADMIN") ?? false;

/** @param {Api.Role} role */
export const roleName = role => roleNames[role];

/** Someone as the audit log names them. @param {string} actor */
export const personName = actor => Object.hasOwn(machines, actor)
  ? machines[actor]
  : actor.replace(/^cli:(.*)/, "$1 (Befehlszeile)").replace(/^(clerk|legal|admin):(?=.)/, "");

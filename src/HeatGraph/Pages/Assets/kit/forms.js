// Every write goes the same way: fill in, see what would happen, confirm. The form stays as it is until the write has gone through.
import { Refusal } from "../api.js";
import { actions, el, fill, note, reveal } from "../dom.js";
import { failureNote } from "../feedback.js";
import { checkFields, fieldsIn } from "./fields.js";
import { catchUp, parameterOf } from "./graph.js";
import { plainButton } from "./groups.js";
import { loading } from "./layout.js";
import { addressOf, finish } from "./navigation.js";
import { dataTable } from "./tables.js";
import { may, roleName } from "./viewer.js";

/** @import { Child } from "../dom.js" */
/** @import { Field } from "./fields.js" */

/**
 * @typedef {object} Write
 * @property {Child} [fields]
 * @property {() => Promise<Child> | Child} preview Makes the dry run, or says in words what will happen.
 * @property {(idempotencyKey: string) => Promise<string | Saved>} save Gives the message to show.
 * @property {string} [confirm] The words on the last button; "Speichern" by default.
 * @property {string} [cancel] Where "Abbrechen" leads.
 * @property {boolean} [listsEntries] False where the preview itself says what was entered.
 * @property {() => Promise<void>} [reload] Takes in another person's change before the next try.
 * @property {(problem: Api.ProblemFragment, fields: Field<unknown>[]) => Field<unknown> | undefined} [locate] The field that an error is about.
 */

/** @typedef {{ message: Child, to?: string, more?: Child }} Saved "to" is the address to go on to. */

/** Thrown by a preview that has found nothing to confirm. */
export class NothingToDo extends Error {
  /** @param {Child} content */
  constructor(content) {
    super();
    this.content = content;
  }
}

const newKey = () => crypto.getRandomValues(new Uint32Array(4)).join("-");

/** @param {Write} write @param {() => void} [close] Given within a dialog. @returns {HTMLFormElement} */
export function writeForm(write, close) {
  const result = el("div");
  const buttons = actions(el("button", {}, "Weiter zur Vorschau"), cancelControl());
  const form = el("form", { class: "write", novalidate: true, onsubmit: rehearse, oninput: edited }, write.fields, buttons, result);

  // Counts edits and previews, so that what is confirmed is always what was shown.
  let turn = 0;

  function cancelControl() {
    return close ? plainButton("Abbrechen", close) : write.cancel && el("a", { href: write.cancel }, "Abbrechen");
  }

  function edited() {
    form.dataset.unsaved = "";
    turn++;
    show(null);
  }

  /** @param {Child} content @param {boolean} [isLastStep] */
  function show(content, isLastStep = false) {
    fill(result, content);
    buttons.hidden = isLastStep;
    if (content) {
      reveal(result);
    }
  }

  /** @param {Event} [event] */
  async function rehearse(event) {
    event?.preventDefault();
    const own = ++turn;
    if (!checkFields(form)) {
      return show(null);
    }
    show(loading("Die Vorschau wird berechnet …"), true);
    try {
      const preview = await write.preview();
      if (own === turn) {
        show(confirmation(preview), true);
      }
    } catch (failure) {
      if (own === turn) {
        show(failure instanceof NothingToDo ? failure.content : explain(failure));
      }
    }
  }

  /** @param {Child} preview */
  function confirmation(preview) {
    // One key for all tries, so that a write whose answer was lost is not made twice.
    const key = newKey();
    const status = el("div");
    const choices = actions(el("button", { type: "button", onclick: save }, write.confirm ?? "Speichern"), cancelControl());
    async function save() {
      form.inert = true;
      fill(status, loading("Wird gespeichert …"));
      try {
        const saved = await write.save(key);
        const { message, to, more } = typeof saved === "string" ? /** @type {Saved} */ ({ message: saved }) : saved;
        finish(message, to, more);
        close?.();
      } catch (failure) {
        form.inert = false;
        choices.hidden = unseenChangeIn(failure) !== undefined;
        fill(status, explain(failure));
        reveal(status);
      }
    }
    return el("section", { class: "confirmation", "aria-label": "Vorschau" },
      el("h2", {}, "Das wird geschehen"),
      write.listsEntries !== false && entriesIn(form),
      preview,
      status,
      choices);
  }

  /** @param {unknown} failure @returns {Child} */
  function explain(failure) {
    const unseen = unseenChangeIn(failure);
    if (unseen) {
      return el("div", { role: "alert" }, note("warning",
        el("strong", {}, "Jemand war schneller. "), unseen.message, " Ihre Eingaben stehen noch hier; gespeichert ist nichts.",
        actions(
          el("a", { href: addressOf("verlauf", parameterOf(unseen, "change") ?? ""), onclick: openBeside }, "Änderung ansehen"),
          plainButton("Mit dem neuen Stand fortfahren", carryOn))));
    }
    const fields = fieldsIn(form);
    for (const problem of problemsIn(failure)) {
      const field = write.locate?.(problem, fields) ?? fields.find(each => each.options.name && each.options.name === problem.place?.field);
      field?.complain(problem.message);
      if (field) {
        problem.place = { field: titleOf(field) };
      } else if (!problem.place?.file) {
        // A path within the API's input means nothing to whoever filled in the form.
        problem.place = null;
      }
    }
    return failureNote(/** @type {Error} */ (failure));
  }

  async function carryOn() {
    try {
      await catchUp();
      await write.reload?.();
      await rehearse();
    } catch (failure) {
      show(explain(failure));
    }
  }

  return form;
}

/**
 * A button that opens a write in a dialog. One without fields goes straight to its preview.
 * @param {string} label
 * @param {() => Write & { title: string }} writeOf Called at each opening, so that the fields start afresh.
 * @param {{ isMain?: boolean, of?: string }} [options] "of" tells like buttons apart for a screen reader.
 */
export function writeButton(label, writeOf, { isMain, of } = {}) {
  function open() {
    const write = writeOf();
    const dialog = el("dialog", { "aria-label": write.title, onclose: () => dialog.remove() }, el("h2", {}, write.title));
    const form = writeForm(write, () => dialog.close());
    dialog.append(form);
    document.querySelector("main")?.append(dialog);
    dialog.showModal();
    if (!write.fields) {
      form.requestSubmit();
    }
  }
  return el("button", { type: "button", class: isMain ? null : "plain", "aria-label": of && `${label}: ${of}`, onclick: open }, label);
}

/** The same form for those who may only look. @param {Api.Role} role @param {Write} write */
export function writeFormFor(role, write) {
  if (may(role)) {
    return writeForm(write);
  }
  return [
    note("", `Ändern kann diese Angaben, wer die Rolle „${roleName(role)}“ hat.`),
    el("fieldset", { class: "read-only", disabled: true }, write.fields),
  ];
}

/** A form that stores nothing, with its answer beneath it. @param {Child} fields @param {string} label @param {() => Promise<Child>} answer */
export function questionForm(fields, label, answer) {
  const result = el("div");
  const form = el("form", { novalidate: true, onsubmit: submit, oninput: clear }, fields, actions(el("button", {}, label)));
  let turn = 0;
  function clear() {
    turn++;
    fill(result);
  }

  /** @param {Event} event */
  async function submit(event) {
    event.preventDefault();
    if (checkFields(form)) {
      const own = ++turn;
      fill(result, loading("Wird berechnet …"));
      const content = await answer().catch(failureNote);
      if (own === turn) {
        fill(result, content);
        reveal(result);
      }
    }
  }
  return el("div", {}, form, result);
}

/** @param {unknown} failure */
export const problemsIn = failure => failure instanceof Refusal ? /** @type {Api.ProblemFragment[]} */ (failure.problems) : [];

/** @param {unknown} failure */
const unseenChangeIn = failure => problemsIn(failure).find(problem => problem.messageCode === "CHANGED_MEANWHILE");

/** Unlike a link's target, window.open hands the new tab this one's sign-in. @param {MouseEvent} event */
function openBeside(event) {
  event.preventDefault();
  window.open(/** @type {HTMLAnchorElement} */ (event.currentTarget).href);
}

/** Its label, after those of the groups around it. @param {Field<unknown>} field */
function titleOf(field) {
  const titles = [field.label];
  for (let group = field.closest("fieldset"); group; group = group.parentElement?.closest("fieldset") ?? null) {
    titles.unshift(group.querySelector("legend")?.textContent ?? "");
  }
  return titles.slice(-3).join(" › ");
}

/** What was typed, beside what stood there. @param {HTMLElement} form */
function entriesIn(form) {
  const entries = [
    ...fieldsIn(form).filter(field => field.shown !== field.initial && !field.closest(".aside-check"))
      .map(field => [titleOf(field), field.initial, field.shown || "entfällt"]),
    ...[...form.querySelectorAll("[data-removed]")].map(mark => [mark.getAttribute("data-removed"), mark.getAttribute("data-held"), "entfällt"]),
  ];
  return entries.length > 0 && dataTable("Ihre Eingaben", entries, [
    { title: "Angabe", cell: ([title]) => title },
    entries.some(([, before]) => before) && { title: "bisher", cell: ([, before]) => before || "–" },
    { title: "neu", cell: ([, , after]) => el("strong", {}, after) },
  ]);
}

// A network or an index while a form edits it. It is saved by importing its file, so every check of an import applies.
import { Refusal } from "../../api.js";
import { note } from "../../dom.js";
import { NothingToDo } from "../../kit/forms.js";
import { mutate, query } from "../../kit/graph.js";
import { changesOf, reportDetails, waiting } from "../../kit/import-outcome.js";
import { merged, written } from "./tree.js";

/** @import { Block, Spot } from "./tree.js" */
/** @import { Field } from "../../kit/fields.js" */

export const importing = `mutation ImportNetwork($input: ImportNetworkInput!) {
  importNetwork(input: $input) { report { ...Report } proposal { id } errors { ...Problem } warnings { ...Problem } }
}`;

/** The history tells a form from a file by this beginning of its name. */
export const formPrefix = "Formular: ";

export class Draft {
  #load;
  #base;

  /** @type {(Spot | undefined)[]} */
  #spots = [];

  /** The indices that clauses have chosen and that are not stored yet, by key. @type {Map<string, Block>} */
  newIndices = new Map();

  /** @param {Block} tree @param {() => Promise<Block>} [load] Reads it again. Without this it is new. */
  constructor(tree, load) {
    this.tree = tree;
    this.#base = structuredClone(tree);
    this.#load = load;
  }

  /** @param {string} key */
  static ofNetwork(key) {
    return Draft.#of(async () => (await query(`query NetworkFile($key: String!) { network(key: $key) { fileJson } }`, { key })).network);
  }

  /** @param {string} key */
  static ofIndex(key) {
    return Draft.#of(async () => (await query(`query IndexFile($key: String!) { index(key: $key) { fileJson } }`, { key })).index);
  }

  /** @param {() => Promise<{ fileJson?: string | null } | null | undefined>} ask */
  static async #of(ask) {
    async function load() {
      const found = await ask();
      if (!found?.fileJson) {
        throw new Refusal("Das gibt es nicht oder nicht mehr.");
      }
      return JSON.parse(found.fileJson);
    }
    return new Draft(await load(), load);
  }

  /** Another draft of what was loaded, for a dialog that may be cancelled. */
  copy() {
    return new Draft(structuredClone(this.#base), this.#load);
  }

  /** @returns {Block} */
  get network() {
    return this.tree.network;
  }

  /** The file, with the new indices that its clauses follow. @param {Block} [tree] Another in its place, such as a part of it. */
  text(tree = this.tree) {
    const { text, spots } = written({ indices: this.#indicesFor(tree.network), ...tree });
    if (tree === this.tree) {
      this.#spots = spots;
    }
    return text;
  }

  /** @param {Block | undefined} network */
  #indicesFor(network) {
    /** @type {Block[]} */
    const components = network?.tariffs.flatMap((/** @type {Block} */ tariff) => tariff.components) ?? [];
    const inputs = components.flatMap(versionsOf).flatMap(version => Object.values(version.inputs ?? {}));
    return [...this.newIndices].flatMap(([key, { frequency, ...entry }]) => {
      const baseYears = new Set(inputs.filter(input => input.index === key).map(input => input.baseYear));
      const knownUntil = frequency === "inForce" ? "open" : undefined;
      return baseYears.size === 0 ? [] : [{ key, ...entry, series: [...baseYears].map(baseYear => ({ baseYear, frequency, knownUntil })) }];
    });
  }

  /**
   * All of a write but its fields.
   * @param {string} title What the history calls it.
   * @param {() => string | import("../../kit/forms.js").Saved} saved
   * @returns {import("../../kit/forms.js").Write}
   */
  write(title, saved) {
    const file = () => ({ text: this.text(), fileName: formPrefix + title });
    return {
      preview: async () => {
        const { report, warnings } = await mutate(importing, { ...file(), dryRun: true });
        if (!this.#load && (this.network ? report?.networks : report?.indices)?.added === 0) {
          throw new Refusal("Unter diesem Namen gibt es schon einen Eintrag. Bitte wählen Sie einen anderen Namen.");
        }
        if (!report || !changesOf(report)) {
          throw new NothingToDo(note("", "Das ist schon so gespeichert."));
        }
        return reportDetails(report, warnings);
      },
      save: async idempotencyKey => {
        const { proposal } = await mutate(importing, { ...file(), idempotencyKey });
        return proposal ? waiting(proposal) : saved();
      },
      reload: async () => {
        const theirs = await this.#load?.() ?? this.#base;
        merged(this.tree, this.#base, structuredClone(theirs));
        this.#base = theirs;
      },
      locate: (problem, fields) => this.#locate(problem, fields),
    };
  }

  /**
   * The field of a problem's line, or else the first of the block that begins there.
   * @param {Api.ProblemFragment} problem
   * @param {Field<unknown>[]} fields
   */
  #locate(problem, fields) {
    const spot = this.#spots[(problem.place?.line ?? 0) - 1];

    // A line of a file that nobody has seen would only confuse.
    problem.place = null;

    // Nor would the file's keys. They give way to the labels of their fields.
    const labelOf = (/** @type {string} */ key) => fields.find(({ options }) => options.source?.key === key)?.label ?? key;
    problem.message = problem.message.replace(/ \(„[a-z]\w*“\)/g, "").replace(/(?<=„)[a-z]\w*(?=“)/g, labelOf);
    return spot && (fields.find(({ options }) => options.source?.node === spot.node && options.source.key === spot.key)
      ?? fields.find(({ options }) => options.source?.node === spot.node[spot.key]));
  }
}

/** A component is its own first version. @param {Block} component @returns {Block[]} */
export const versionsOf = component => [component, ...component.versions ?? []];

// One series of an index: its chart, its values, and the form for more.
import { el, fill } from "../../dom.js";
import { warningNote } from "../../feedback.js";
import { number } from "../../german.js";
import { dayField, flagField, numberField, textField } from "../../kit/fields.js";
import { writeButton, writeForm } from "../../kit/forms.js";
import { fragment, mutate, query } from "../../kit/graph.js";
import { grid, named, repeated } from "../../kit/groups.js";
import { paragraph, section, small } from "../../kit/layout.js";
import { addressOf } from "../../kit/navigation.js";
import { periodName } from "../../kit/notation.js";
import { priceMoves, provisional } from "../../kit/outcomes.js";
import { pagedTable } from "../../kit/tables.js";
import { may } from "../../kit/viewer.js";
import { at, flagAt, put } from "../files/tree.js";
import { seriesChart } from "./chart.js";
import { periodAfter, periodField } from "./periods.js";

/** @import { Block } from "../files/tree.js" */
/** @import { Draft } from "../files/draft.js" */
/** @typedef {{ key: string, name: string, unit?: string | null }} Index */
/** @typedef {{ index: Index, series: Api.SeriesFragment, draft: Draft }} Shown */

fragment(`fragment Series on IndexSeries {
  baseYear frequency
  means { period value status }
  latest: values(newestFirst: true, first: 60) { nodes { period value } }
}`);

const valuesQuery = `query Values($key: String!, $after: String) {
  index(key: $key) { series { baseYear values(newestFirst: true, first: 12, after: $after) { nodes { period value status } pageInfo { ...Page } } } }
}`;

const withdrawal = `mutation WithdrawValue($input: WithdrawIndexValueInput!) {
  withdrawIndexValue(input: $input) { priceMoves { ...Move } errors { ...Problem } warnings { ...Problem } }
}`;

/**
 * Writes rows of a period and a value into the index's file. A row without a value is left out.
 * @param {Shown} shown @param {Block[]} rows
 */
function recording({ index, series, draft: stored }, rows) {
  const draft = stored.copy();
  const own = draft.tree.indices[0].series.find((/** @type {Block} */ each) => Number(each.baseYear ?? 0) === (series.baseYear ?? 0));
  const entered = () => rows.filter(row => row.period && row.value);
  const to = addressOf("indizes", index.key, { basis: series.baseYear });
  const write = draft.write("Indexwerte", () => ({ message: "Die Werte sind gespeichert.", to }));
  return {
    ...write,
    own,
    entered,
    listsEntries: false,
    async preview() {
      put(own, "values", Object.fromEntries(entered().map(({ period, value, provisional }) => [period, { value, provisional }])));

      // The API's report lists single values only.
      const means = entered().filter(row => row.period.includes(".."));
      return [await write.preview(), means.map(row => paragraph(`Mittel für ${periodName(row.period)}: ${number(row.value)}`))];
    },
  };
}

/** @param {Shown} shown @param {string[]} missing The periods to offer. @param {(rows: Block[]) => void} onTyping */
function entryForm(shown, missing, onTyping) {
  const { index, series } = shown;
  const latest = series.latest?.nodes?.[0]?.period;
  const isDated = series.frequency === "IN_FORCE" || series.frequency === "DAILY";
  const following = (/** @type {string | undefined} */ period) => period && !isDated && !period.includes("..") ? periodAfter(period) : undefined;

  /** @type {Block[]} */
  const rows = (missing.length > 0 ? missing : [following(latest)]).map(period => ({ period }));
  const write = recording(shown, rows);
  const isTwice = (/** @type {string} */ period) => rows.filter(row => row.period === period).length > 1;
  const list = repeated({
    noun: "Wert",
    items: rows,
    create: () => ({ period: following(rows.at(-1)?.period ?? latest) }),
    fields: row => grid(
      periodField(series.frequency === "IN_FORCE" ? "Gilt ab" : "Zeitraum",
        { ...at(row, "period"), required: true, check: period => isTwice(period) ? "Dieser Zeitraum steht doppelt da." : null }),
      numberField("Wert", { ...at(row, "value"), unit: index.unit ?? undefined }),
      flagField("Vorläufig", flagAt(row, "provisional"))),
  });
  list.addEventListener("input", () => onTyping(write.entered()));
  const knownUntil = isDated && dayField("Lückenlos bekannt bis", {
    value: write.own.knownUntil === "open" ? null : write.own.knownUntil,
    hint: "Leer: bis auf Weiteres",
    onChange: day => put(write.own, "knownUntil", day ?? (series.frequency === "IN_FORCE" ? "open" : null)),
  });
  return writeForm({ ...write, fields: [list, knownUntil && grid(knownUntil)] });
}

/** @param {Shown} shown @param {Api.IndexValue} stored */
function correction(shown, stored) {
  const row = { period: stored.period, value: stored.value, provisional: stored.status === "PROVISIONAL" ? "true" : undefined };
  return {
    ...recording(shown, [row]),
    title: `Wert für ${periodName(stored.period)} berichtigen`,
    fields: grid(numberField("Wert", { ...at(row, "value"), required: true }), flagField("Vorläufig", flagAt(row, "provisional"))),
  };
}

/** @param {Shown} shown @param {Api.IndexValue} stored */
function withdrawing({ index, series }, { period, value }) {
  const reason = textField("Grund", { isWide: true });
  const input = () => ({ index: index.key, baseYear: series.baseYear, period, reason: reason.value });
  return {
    title: `Wert für ${periodName(period)} entfernen`,
    fields: grid(reason),
    confirm: "Wert entfernen",
    listsEntries: false,
    async preview() {
      const { warnings, priceMoves: moves } = await mutate(withdrawal, { ...input(), dryRun: true });
      return [paragraph(`Der Wert ${number(value)} entfällt ersatzlos.`), warningNote(warnings), await priceMoves(moves)];
    },
    async save(/** @type {string} */ idempotencyKey) {
      await mutate(withdrawal, { ...input(), idempotencyKey });
      return "Der Wert ist entfernt.";
    },
  };
}

/** @param {Shown} shown @param {string[]} missing */
export async function seriesSections(shown, missing) {
  const { index, series } = shown;
  const chart = el("div");
  const stored = series.latest?.nodes ?? [];

  /** @param {Block[]} typed */
  function draw(typed) {
    const added = typed.filter(row => !row.period.includes("..")).map(({ period, value }) => ({ period, value, isNew: true }));
    fill(chart, seriesChart(index.name, [...stored.filter(old => !added.some(each => each.period === old.period)), ...added]));
  }
  draw([]);

  /** @param {string | null} after */
  async function load(after) {
    const all = (await query(valuesQuery, { key: index.key, after })).index?.series;
    const page = all?.find(each => each.baseYear === series.baseYear)?.values;
    return page && { ...page, nodes: [...after ? [] : series.means, ...page.nodes ?? []] };
  }
  return [
    chart,
    may("CLERK") && named("values", section("Werte eintragen", entryForm(shown, missing, draw))),
    section("Gespeicherte Werte", await pagedTable("Gespeicherte Werte", load, [
      { title: "Zeitraum", cell: each => [periodName(each.period), each.period.includes("..") && small("veröffentlichtes Mittel")] },
      { title: "Wert", isNumber: true, cell: each => [number(each.value), provisional(each)] },
      may("CLERK") && {
        title: "Aktionen",
        isAction: true,
        cell: each => [
          writeButton("Berichtigen", () => correction(shown, each), { of: periodName(each.period) }),
          writeButton("Entfernen", () => withdrawing(shown, each), { of: periodName(each.period) }),
        ],
      },
    ], "Diese Reihe hat noch keine Werte.")),
  ];
}

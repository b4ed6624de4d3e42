// The baseline: fills our billing template with docxtemplater, and prints documents per second. It draws no chart.
import { readFileSync, writeFileSync } from "node:fs";
import Docxtemplater from "docxtemplater";
import PizZip from "pizzip";

const [templatePath, dataPath, samplePath, seconds] = process.argv.slice(2);

/** Our tags in its syntax. A condition gets a question mark, so that it does not loop over a list. */
function translateTags(xml) {
  const open = [];
  return xml.replace(/\{\{(#each |#if |#else|\/)?(.*?)\}\}/g, (_, kind, name) => {
    switch (kind) {
      case "#each ": return `{#${open[open.push(name) - 1]}}`;
      case "#if ": return `{#${open[open.push(`${name}?`) - 1]}}`;
      case "#else": return `{/${open.at(-1)}}{^${open.at(-1)}}`;
      case "/": return `{/${open.pop()}}`;
      default: return name === "weather.chart" ? "" : `{${name}}`;
    }
  });
}

/** It wants a row's loop tags in that row's own cells, where we have rows that hold only a tag. */
function foldTagRows(xml) {
  const [before, ...rows] = xml.split("<w:tr>");
  const kept = [];
  let opening = "";
  for (const row of rows) {
    const [cells, rest] = row.split("</w:tr>");
    const tag = cells.replace(/<[^>]*>/g, "").match(/^\{[#/][^}]*\}$/)?.[0];
    if (tag?.[1] === "#") {
      opening += tag;
    } else if (tag) {
      kept.push(kept.pop().replace(/<\/w:t>(?!.*<\/w:t>)/s, `${tag}$&`) + rest);
    } else {
      kept.push(row.replace(/<w:t(?: [^>]*)?>/, `$&${opening}`));
      opening = "";
    }
  }
  return [before, ...kept].join("<w:tr>");
}

function parser(tag) {
  const path = tag === "." ? [] : tag.replace("?", "").split(".");
  const find = (scope) => path.reduce((value, name) => value?.[name], scope);
  const holds = (value) => (value === undefined ? undefined : value.length !== 0);
  return { get: tag.endsWith("?") ? (scope) => holds(find(scope)) : find };
}

const source = new PizZip(readFileSync(templatePath));
source.file(/word\/(document|header\d|footer\d)\.xml/).forEach((part) => source.file(part.name, foldTagRows(translateTags(part.asText()))));
const template = source.generate({ type: "nodebuffer", compression: "DEFLATE" });
const contents = readFileSync(dataPath, "utf8").trim().split("\n").map((line) => JSON.parse(line).content);

// An instance renders once, so this is how its manual says to make many documents.
const fill = (content) =>
  new Docxtemplater(new PizZip(template), { paragraphLoop: true, linebreaks: true, parser, nullGetter: () => "" }).render(content).toBuffer();

function rate() {
  const start = performance.now();
  let count = 0;
  while (performance.now() - start < seconds * 1000) {
    fill(contents[count++ % contents.length]);
  }
  return count / ((performance.now() - start) / 1000);
}

writeFileSync(samplePath, fill(contents[0]));
rate();
console.log(rate());

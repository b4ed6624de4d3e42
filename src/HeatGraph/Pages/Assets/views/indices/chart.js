// A series as a line. A mistyped value stands out in it. Floating point only places the dots.
import { el } from "../../dom.js";
import { number } from "../../german.js";
import { daysOfPeriod, periodName } from "../../kit/notation.js";

/** @param {string} tag @param {Record<string, string | number>} attributes @param {...(Node | string)} children */
function svg(tag, attributes, ...children) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, String(value)));
  element.append(...children);
  return element;
}

/** About four round values that enclose the figures. @param {number[]} figures */
function ticksFor(figures) {
  const [low, high] = [Math.min(...figures), Math.max(...figures)];
  const rough = (high - low || Math.abs(high) || 1) / 4;
  const magnitude = 10 ** Math.floor(Math.log10(rough));
  const step = magnitude * ([1, 2, 5].find(factor => factor * magnitude >= rough) ?? 10);
  const first = Math.floor(low / step);
  const count = Math.max(1, Math.ceil(high / step) - first) + 1;
  return Array.from({ length: count }, (_, i) => Number(((first + i) * step).toPrecision(12)));
}

/** @param {string} name @param {{ period: string, value: string, isNew?: boolean }[]} given */
export function seriesChart(name, given) {
  const points = given.map(each => ({ ...each, time: Date.parse(daysOfPeriod(each.period).from) })).sort((a, b) => a.time - b.time);
  if (points.length < 2) {
    return null;
  }
  const [first, last] = [points[0], points[points.length - 1]];
  const ticks = ticksFor(points.map(point => Number(point.value)));
  const x = (/** @type {number} */ time) => `${(time - first.time) / (last.time - first.time || 1) * 100}%`;
  const y = (/** @type {string | number} */ value) => `${100 - (Number(value) - ticks[0]) / (ticks[ticks.length - 1] - ticks[0]) * 100}%`;

  const axes = ticks.flatMap(tick => [
    svg("line", { x1: 0, x2: "100%", y1: y(tick), y2: y(tick) }),
    svg("text", { x: -8, y: y(tick), dy: 4, "text-anchor": "end" }, number(tick)),
  ]);
  const line = points.slice(1).map((to, i) => svg("line", { x1: x(points[i].time), y1: y(points[i].value), x2: x(to.time), y2: y(to.value) }));
  const dots = points.map(point => svg("circle",
    { cx: x(point.time), cy: y(point.value), r: point.isNew ? 5 : 2.5, class: point.isNew ? "is-new" : "" },
    svg("title", {}, `${periodName(point.period)}: ${number(point.value)}`)));
  const label = `${name}: von ${number(first.value)} (${periodName(first.period)}) bis ${number(last.value)} (${periodName(last.period)})`;
  return el("div", { class: "chart" }, svg("svg", { role: "img", "aria-label": label },
    ...axes,
    svg("text", { x: 0, y: "100%", dy: 20 }, periodName(first.period)),
    svg("text", { x: "100%", y: "100%", dy: 20, "text-anchor": "end" }, periodName(last.period)),
    svg("g", { class: "curve" }, ...line, ...dots)));
}

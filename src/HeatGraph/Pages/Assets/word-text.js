// Reads the paragraphs and tables out of a Word file.
import { Refusal } from "./api.js";
import { el } from "./dom.js";

/** @param {Blob} docx @returns {Promise<import("./dom.js").Child>} */
export async function wordText(docx) {
  const relationships = await readXml(docx, "_rels/.rels");
  const main = [...relationships.children].find(relationship => relationship.getAttribute("Type").endsWith("/officeDocument"));
  return convert(await readXml(docx, main.getAttribute("Target").replace(/^\//, "")));
}

// The policy lets XML through to DOMParser, whose result is only read and never joins the page.
const xmlPolicy = globalThis.trustedTypes?.createPolicy("word-xml", { createHTML: xml => xml });

/** Finds a part through the ZIP file's central directory. @param {Blob} zip @param {string} name */
async function readXml(zip, name) {
  const bytes = new DataView(await zip.arrayBuffer());
  const [u16, u32] = [at => bytes.getUint16(at, true), at => bytes.getUint32(at, true)];
  let end = bytes.byteLength - 22;
  while (u32(end) !== 0x06054b50) {
    end--;
  }
  for (let entry = u32(end + 16); u32(entry) === 0x02014b50; entry += 46 + u16(entry + 28) + u16(entry + 30) + u16(entry + 32)) {
    if (new TextDecoder().decode(new Uint8Array(bytes.buffer, entry + 46, u16(entry + 28))) === name) {
      const header = u32(entry + 42);
      const start = header + 30 + u16(header + 26) + u16(header + 28);
      const packed = zip.slice(start, start + u32(entry + 20)).stream();
      const xml = await new Response(u16(entry + 10) === 0 ? packed : packed.pipeThrough(new DecompressionStream("deflate-raw"))).text();
      return new DOMParser().parseFromString(xmlPolicy?.createHTML(xml) ?? xml, "application/xml").documentElement;
    }
  }
  throw new Refusal("Für diese Datei gibt es keine Vorschau. Bitte laden Sie sie herunter.");
}

/** @param {Element} node @param {string} group Such as "rPr". @param {string} name @returns {string | undefined} Empty for a bare switch. */
function property(node, group, name) {
  const child = (parent, localName) => [...parent?.children ?? []].find(candidate => candidate.localName === localName);
  const found = child(child(node, group), name);
  return found && (found.getAttributeNS(found.namespaceURI, "val") ?? "");
}

/** @param {Element} node @returns {import("./dom.js").Child} */
function convert(node) {
  const inner = () => [...node.children].map(convert);
  switch (node.localName) {
    case "t": return node.textContent;
    case "tab": return " ";
    case "br": return el("br");
    case "r": return run(node, inner());
    case "p": return el("p", { class: /^(heading|berschrift|tit)/i.test(property(node, "pPr", "pStyle") ?? "") ? "heading" : null }, inner());
    case "tbl": return el("table", {}, el("tbody", {}, inner()));
    case "tr": return el("tr", {}, inner());
    case "tc": return el("td", { colspan: property(node, "tcPr", "gridSpan") }, inner());

    // An equation, on one line.
    case "d": return ["(", inner(), ")"];
    case "num": return [operand(node, inner()), "/"];
    case "den": return operand(node, inner());
    case "sub": return el("sub", {}, inner());

    // Formats, and what Word keeps a second time for older versions.
    case "pPr": case "drawing": case "Fallback": return null;
    default: return inner();
  }
}

/** @param {Element} node @param {import("./dom.js").Child} content */
const operand = (node, content) => node.childElementCount > 1 ? ["(", content, ")"] : content;

/** @param {Element} node @param {import("./dom.js").Child} content */
function run(node, content) {
  const isOn = name => ![undefined, "0", "false", "none"].includes(property(node, "rPr", name));
  const tag = isOn("highlight") ? "mark" : property(node, "rPr", "vertAlign") === "subscript" ? "sub" : isOn("b") ? "strong" : null;
  return isOn("vanish") ? null : tag ? el(tag, {}, content) : content;
}

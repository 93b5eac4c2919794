import { XMLParser, XMLValidator } from "fast-xml-parser";
import { countNewlines, faultAt } from "./design.ts";

export interface XmlElement {
  name: string;
  line: number;
  attributes: Map<string, string>;
  children: XmlElement[];
  text: string;
  /** The line on which `text` starts. */
  textLine: number;
}

type ParsedNode = Record<string | symbol, unknown>;

const ATTRIBUTES = ":@";
const ATTRIBUTE_PREFIX = "@";
const TEXT = "#text";
const CDATA = "#cdata";
const POSITION = XMLParser.getMetaDataSymbol() as symbol;

const ENTITIES = new Map(Object.entries({ lt: "<", gt: ">", amp: "&", quot: '"', apos: "'" }));

/** Characters that XML 1.0 cannot hold, even escaped. */
export const NOT_XML = /[^\t\n\r\u0020-\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;

const parser = new XMLParser({
  preserveOrder: true,
  captureMetaData: true,
  ignoreAttributes: false,
  attributeNamePrefix: ATTRIBUTE_PREFIX,
  ignoreDeclaration: true,
  ignorePiTags: true,
  cdataPropName: CDATA,
  processEntities: false,
  parseTagValue: false,
  trimValues: false,
});

/** With no DOCTYPE there is no entity that could expand, or name a file or an address. */
function refuseDeclarations(xml: string): void {
  for (const { 0: markup, index } of xml.matchAll(/<!\[CDATA\[.*?(?:\]\]>|$)|<!--.*?(?:-->|$)|<!/gs)) {
    if (markup !== "<!") continue;
    throw faultAt(countNewlines(xml.slice(0, index)) + 1, "DOCTYPE and entity declarations are not allowed.");
  }
}

function decodeReferences(text: string, line: number): string {
  return text.replace(/&(#x[\da-f]{1,6}|#\d{1,7}|\w{1,30});|&/gi, (reference, name = "", offset) => {
    const code = name.startsWith("#") ? Number(name.replace("#", "0")) : Number.NaN;
    const decoded = code <= 0x10ffff ? String.fromCodePoint(code) : ENTITIES.get(name);
    // A carriage return would not survive being written out and read again.
    if (decoded !== undefined && !NOT_XML.test(decoded)) return decoded.replace("\r", "");
    const at = line + countNewlines(text.slice(0, offset));
    throw faultAt(at, `"${reference}" is not a reference that we know. Write & as &amp;, or use CDATA.`);
  });
}

/** Offsets must be asked for in rising order, which keeps the whole pass linear. */
function lineCounter(text: string): (offset: number) => number {
  let [counted, line] = [0, 1];
  return (offset) => {
    line += countNewlines(text.slice(counted, offset));
    counted = Math.max(counted, offset);
    return line;
  };
}

function parseNodes(xml: string): ParsedNode[] {
  refuseDeclarations(xml);
  const validity = XMLValidator.validate(xml);
  if (validity !== true)
    throw faultAt(validity.err.line, `The XML is not well-formed. ${validity.err.msg.slice(0, 200)}`);
  try {
    return parser.parse(xml);
  } catch (error) {
    throw faultAt(1, `The XML cannot be read. ${(error as Error).message.slice(0, 200)}`);
  }
}

/** The document's top-level elements. */
export function parseXml(xml: string): XmlElement[] {
  const lineAt = lineCounter(xml);
  const nameOf = (node: ParsedNode) => Object.keys(node).find((key) => key !== ATTRIBUTES)!;
  const elementsOf = (nodes: ParsedNode[]) =>
    nodes.filter((node) => ![TEXT, CDATA].includes(nameOf(node))).map(toElement);

  function toElement(node: ParsedNode): XmlElement {
    const name = nameOf(node);
    const content = node[name] as ParsedNode[];
    const start = (node[POSITION] as { startIndex: number } | undefined)?.startIndex ?? 0;
    const line = lineAt(start);
    const textLine = lineAt(xml.indexOf(">", start));
    const attributes = Object.entries((node[ATTRIBUTES] ?? {}) as Record<string, string>).map(
      ([key, value]) => [key.slice(ATTRIBUTE_PREFIX.length), decodeReferences(value, line)] as const,
    );
    const pieces = content.map((child) =>
      CDATA in child
        ? String((child[CDATA] as ParsedNode[])[0]?.[TEXT] ?? "")
        : decodeReferences(String(child[TEXT] ?? ""), textLine),
    );
    return {
      name,
      line,
      textLine,
      attributes: new Map(attributes),
      text: pieces.join(""),
      children: elementsOf(content),
    };
  }

  return elementsOf(parseNodes(xml));
}

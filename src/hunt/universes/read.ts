import { deflateRawSync } from "node:zlib";
import { ApiError } from "../../platform/errors.ts";
import { MAX_UNIVERSE_BYTES, MAX_UNIVERSE_DEFLATED_BYTES } from "../limits.ts";
import { countNewlines, faultAt, type UniverseDesign } from "./design.ts";
import { outlineDesignerText } from "./designer-text.ts";
import { designOf } from "./outline.ts";
import { outlineXml, writeXml } from "./xml.ts";
import { NOT_XML } from "./xml-tree.ts";

function refuseIfLarge(text: string, what: string): void {
  const bytes = Buffer.from(text);
  const tooLarge = (size: number, state: string, limit: number) =>
    new ApiError(400, `${what} is too large: ${size} bytes ${state}, and the limit is ${limit}. Split it in two.`);
  if (bytes.length > MAX_UNIVERSE_BYTES) throw tooLarge(bytes.length, "of UTF-8", MAX_UNIVERSE_BYTES);
  const deflated = deflateRawSync(bytes).length;
  if (deflated > MAX_UNIVERSE_DEFLATED_BYTES) throw tooLarge(deflated, "when deflated", MAX_UNIVERSE_DEFLATED_BYTES);
}

/** Reads XML or designer's text, already decoded. It runs no program: see `checkUniverse`. */
export function readUniverse(text: string): UniverseDesign {
  if (text.trim() === "") throw new ApiError(400, "The universe is empty.");
  refuseIfLarge(text, "The universe");
  const control = text.search(NOT_XML);
  if (control >= 0) {
    const code = text.charCodeAt(control).toString(16).padStart(4, "0");
    throw faultAt(
      countNewlines(text.slice(0, control)) + 1,
      `There is a control character. In code, write \\u${code}.`,
    );
  }
  const design = designOf(text.trimStart().startsWith("<") ? outlineXml(text) : outlineDesignerText(text));
  // What is read back must upload again.
  refuseIfLarge(writeXml(design), "Written as XML, the universe");
  return design;
}

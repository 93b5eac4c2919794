import type { ClassType } from "../../../ir/types.ts";
import type { Runtime } from "../../../run/runtime.ts";
import { stringOf } from "../../../run/text.ts";
import type { Text } from "../../../run/values.ts";
import type { Call } from "../../library.ts";
import { joinTexts } from "../../shared/strings.ts";
import { alike, declare } from "../core/declare.ts";
import { required } from "../core/errors.ts";
import { LibraryObject } from "../core/objects.ts";
import { lowerText, upperText } from "./characters.ts";

/** The invariant culture, whose name is empty, or its TextInfo. */
class Invariant extends LibraryObject {
  override toText(): Text {
    return this.type.definition.name === "TextInfo" ? "TextInfo - " : "";
  }
}

const invariant = ({ vm, returnType }: Call) => new Invariant(vm, returnType as ClassType);

/** A word starts at a letter, and runs on through digits, marks and apostrophes. */
const WORD = /(\p{L}[\p{L}\p{M}\p{N}']*)/u;

function titleCase(vm: Runtime, text: string): Text {
  vm.charge(text.length);
  const pieces = text.split(WORD).flatMap((piece, index) => {
    // A word in capitals is taken for an acronym, up to any apostrophe.
    const kept = /^[^\p{Ll}']*(?='|$)/u.exec(piece)?.[0].length ?? 1;
    return index % 2 === 0 ? piece : [upperText(vm, piece.slice(0, kept)), lowerText(vm, piece.slice(kept))];
  });
  return joinTexts(vm, pieces);
}

export const cultureClasses = [
  declare(
    "class System.Globalization.CultureInfo : IFormatProvider",
    () =>
      alike(
        [
          "static CultureInfo InvariantCulture { get }",
          "static CultureInfo CurrentCulture { get }",
          "TextInfo TextInfo { get }",
        ],
        invariant,
      ),
    { unsupportedMembers: [".ctor"] },
  ),
  declare(
    "class System.Globalization.TextInfo",
    () => ({
      "string ToTitleCase(string str)": ({ vm }, _: Invariant, text: Text | null) =>
        titleCase(vm, stringOf(vm, required(vm, text, "str"))),
    }),
    { unsupportedMembers: ["CultureName", "ListSeparator", "ToLower", "ToUpper"] },
  ),
];

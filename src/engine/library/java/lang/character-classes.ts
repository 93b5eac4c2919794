import { propertyClass } from "../../regex/properties.ts";
import { CharClass, categoryClass, rangeClass } from "../../shared/characters.ts";

// The exceptions are the chars whose properties changed after Unicode 13.
export const LOWER_CASE = propertyClass(/(?![\u10fc\uab69])[\p{Lowercase}\u0295]/u);
export const UPPER_CASE = propertyClass(/\p{Uppercase}/u);
export const ALPHABETIC = propertyClass(/(?![\u0363-\u036f]|\u0c04|\u0f82|\u0f83|[\u1dd3-\u1de6])\p{Alphabetic}/u);
export const IDEOGRAPHIC = propertyClass(/\p{Ideographic}/u);

/** Spaces that do not break are left out. */
export const WHITESPACE = rangeClass(
  [0x09, 0x0d],
  [0x1c, 0x20],
  [0x1680, 0x1680],
  [0x2000, 0x2006],
  [0x2008, 0x200a],
  [0x2028, 0x2029],
  [0x205f, 0x205f],
  [0x3000, 0x3000],
);

const IGNORED_CONTROL = rangeClass([0, 8], [0x0e, 0x1b], [0x7f, 0x9f]);
const WITHIN_IDENTIFIER = categoryClass("L", "Nl", "Sc", "Pc", "Nd", "Mc", "Mn", "Cf");

export const IDENTIFIER_START = categoryClass("L", "Nl", "Sc", "Pc");
export const IDENTIFIER_PART = new CharClass((code) => WITHIN_IDENTIFIER.has(code) || IGNORED_CONTROL.has(code));

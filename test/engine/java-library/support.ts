import { compile } from "../java/support.ts";
import { outcomeOf } from "../support.ts";

const IMPORTS = ["math", "text", "util", "util.function", "util.regex", "util.stream"]
  .map((name) => `import java.${name}.*;`)
  .join(" ");

export const compileMembers = (members) => compile(`${IMPORTS} class Program {\n${members}\n}`);

/** The body of a method, from statements or from one expression. */
export const bodyOf = (code) => (/[;}]$/.test(code) ? `{ ${code} }` : `{ return ${code}; }`);

/** What the code gives, as text; or `throws Name`, another ending, or the compiler's refusal. */
export const evaluate = (code) =>
  outcomeOf(compileMembers(`static Object work() ${bodyOf(code)} static String Puzzle() { return "" + work(); }`));

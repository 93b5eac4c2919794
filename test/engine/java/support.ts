import { compileJava } from "../../../src/engine/check/java/index.ts";
import { outcomeOf as outcomeOfCompilation, parsers } from "../support.ts";

export const compile = (text: string) => compileJava(parsers, text);

/** A program with the members on line 3 and the statements, which return any value, on line 5. */
export function programOf(statements: string, members = "") {
  return `import java.util.*; import java.util.function.*; import java.util.stream.*;
public class Program {
${members}
static Object run() throws Exception {
${statements}
}
public static String Puzzle() throws Exception { return String.valueOf(run()); }
}`;
}

/** The result as text, `throws Name`, or the first error as `key line:column: sentence`. */
export const outcomeOf = (text: string) => outcomeOfCompilation(compile(text)).replace("compiler.err.", "");

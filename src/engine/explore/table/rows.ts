import type { ClassDefinition } from "../../ir/definitions.ts";
import { typeName } from "../../ir/names.ts";
import type { Budget, StackEntry } from "../../run/outcome.ts";
import type { TestCase } from "../../verdict.ts";
import type { Entry } from "../entry.ts";
import type { Input } from "../inputs/shapes.ts";
import { type Answer, agrees, type Behaviour, type Run } from "../subject.ts";
import { abridge, datumSource, printAnswer, printDatum, simpleName } from "./print.ts";

const BOUNDS_EXCEEDED = "path bounds exceeded (path bounds exceeded)";
const EXHAUSTED: Record<keyof Budget, string> = {
  steps: "Your program took too many steps on this input. It is too slow, or in an endless loop.",
  bytes: "Your program used too much memory on this input.",
  depth: "Your program's calls went too deep on this input. It may be in an endless recursion.",
};

export type Status = TestCase["status"];

/** With no expected answer, the program is alone and only has to finish without throwing. */
export function statusOf({ behaviour, isRepeatable }: Run, expected?: Answer): Status {
  if (behaviour.kind === "exhausted" || behaviour.kind === "unsupported") return "Inconclusive";
  if (expected ? agrees(expected, behaviour) : behaviour.kind === "returned") return "Success";
  return isRepeatable ? "Failure" : "Inconclusive";
}

function showsResult({ method }: Entry): boolean {
  return method.returnType.kind !== "void" || method.parameters.some(({ type }) => type.kind === "array");
}

export function columnNames(entry: Entry, isDuel: boolean): string[] | null {
  const results = isDuel ? ["EXPECTED RESULT", "YOUR RESULT"] : showsResult(entry) ? ["RESULT"] : [];
  const names = [...entry.method.parameters.map(({ name }) => name), ...results];
  return names.length > 0 ? names : null;
}

function qualifiedName(definition: ClassDefinition): string {
  return definition.outer ? `${qualifiedName(definition.outer)}.${definition.name}` : definition.name;
}

/** Statements that repeat the call, in the program's own language. */
function testCode({ program, method, shapes }: Entry, input: Input): string | null {
  if (shapes.length === 0) return null;
  const { language } = program.library;
  const names = method.parameters.map(({ name }) => name);
  const declarations = method.parameters.map(
    ({ name, type }, i) =>
      `${typeName(type, language)} ${name} = ${datumSource(shapes[i]!, type, input[i]!, language)};`,
  );
  const call = `${qualifiedName(method.owner)}.${method.name}(${names.join(", ")});`;
  if (method.returnType.kind === "void") return [...declarations, call].join("\n");
  let result = "result";
  while (names.includes(result)) result += "_";
  return [...declarations, `${typeName(method.returnType, language)} ${result} = ${call}`].join("\n");
}

function printStack(stack: readonly StackEntry[]): string {
  return stack.map(({ method, line }) => `at ${method}: line ${line}`).join("\n");
}

function printBehaviour(behaviour: Behaviour): string {
  switch (behaviour.kind) {
    case "returned":
      return printAnswer(behaviour);
    case "threw":
      return simpleName(behaviour.className);
    case "assumptionFailed":
      return "assumption failed";
    case "exhausted":
      return "path bounds exceeded";
    case "unsupported":
      return "not supported";
  }
}

function explain(run: Run, expected?: Answer): Pick<TestCase, "summary" | "message"> {
  const { behaviour } = run;
  if (behaviour.kind === "exhausted") return { summary: BOUNDS_EXCEEDED, message: EXHAUSTED[behaviour.resource] };
  if (behaviour.kind === "unsupported") {
    return {
      summary: "not supported",
      message: `This is valid code, but not supported here: ${abridge(behaviour.what)}`,
    };
  }
  if (statusOf(run, expected) === "Success") return { summary: "", message: null };
  const actual = printBehaviour(behaviour);
  const caveat = run.isRepeatable ? "" : " It depends on chance, so another run might differ.";
  if (!expected) return { summary: actual, message: `Your program threw ${actual}.${caveat}` };
  const did = behaviour.kind === "assumptionFailed" ? "failed its own assumption" : `${behaviour.kind} ${actual}`;
  const due = `${expected.kind === "threw" ? "thrown" : "returned"} ${printAnswer(expected)}`;
  return { summary: "Mismatch", message: `Your puzzle method ${did}, but it should have ${due}.${caveat}` };
}

/** One row of the table, from a run of the player's own program and, in a duel, the secret's answer. */
export function rowFor(entry: Entry, input: Input, run: Run, expected?: Answer): TestCase {
  const { behaviour, output } = run;
  const values = entry.shapes.map((shape, i) => printDatum(shape, input[i]!));
  if (expected) values.push(printAnswer(expected));
  if (expected || showsResult(entry)) values.push(printBehaviour(behaviour));
  const thrown = behaviour.kind === "threw" ? behaviour : null;
  return {
    status: statusOf(run, expected),
    values: values.length > 0 ? values : null,
    ...explain(run, expected),
    anyExceptionOrPathBoundsExceeded: behaviour.kind !== "returned",
    code: testCode(entry, input),
    exception: thrown && abridge(thrown.message === null ? thrown.className : `${thrown.className}: ${thrown.message}`),
    stackTrace: "stack" in behaviour ? printStack(behaviour.stack) : null,
    output: output === "" ? null : abridge(output),
  };
}

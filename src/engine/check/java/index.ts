import { substitute, substitutionOf } from "../../ir/generics.ts";
import { javaLibrary } from "../../library/java/index.ts";
import { JavaDiagnostics } from "../../syntax/java/diagnostics.ts";
import { parseJava } from "../../syntax/java/index.ts";
import type { Parsers } from "../../syntax/parsers.ts";
import type { Compilation } from "../compilation.ts";
import { checkAssignments, checkEffectivelyFinal } from "./assignment.ts";
import { checkClass, prepareClasses } from "./classes/bodies.ts";
import { completeConstructors, passCaptures } from "./classes/captures.ts";
import { declareClass } from "./classes/headers.ts";
import { Checker, fail } from "./context.ts";
import { checkExceptions } from "./exceptions.ts";
import { checkImport } from "./names/imports.ts";
import { show } from "./types/basics.ts";
import { isSubtype } from "./types/subtyping.ts";
import { resetWork, TooComplex } from "./types/work.ts";
import { addErasureCasts } from "./unchecked.ts";

function checkTypeArguments(checker: Checker): void {
  for (const { type, at } of checker.writtenGenerics) {
    if (type.arguments.some(({ kind }) => kind === "wildcard")) continue;
    for (const [i, argument] of type.arguments.entries()) {
      const bounds = type.definition.typeParameters[i]!.bounds.map((bound) => substitute(bound, substitutionOf(type)));
      const missed = bounds.find((bound) => !isSubtype(argument, bound));
      if (missed) fail({ checker }, "not.within.bounds", at, `${show(argument)} does not extend ${show(missed)}.`);
    }
  }
}

function checkUnit(checker: Checker): void {
  const { unit, topLevel, diagnostics } = checker;
  const isSound = () => diagnostics.isEmpty && checker.forbidden.size === 0;
  for (const node of unit.classes) {
    const { text, at } = node.name;
    if (topLevel.has(text)) fail({ checker }, "duplicate.class", at, `There is already a class named '${text}'.`);
    else topLevel.set(text, declareClass(checker, node));
  }
  for (const node of unit.imports) checkImport(checker, node);
  prepareClasses(checker, [...topLevel.values()]);
  for (const declared of topLevel.values()) checkClass(checker, declared);
  checkTypeArguments(checker);
  if (!isSound()) return;
  passCaptures(checker);
  for (const declared of checker.classes.values()) checkAssignments(checker, declared);
  for (const declared of checker.classes.values()) checkExceptions(checker, declared);
  checkEffectivelyFinal(checker);
  completeConstructors(checker);
}

export function compileJava(parsers: Parsers, text: string): Compilation {
  const diagnostics = new JavaDiagnostics();
  const unit = parseJava(parsers, text, diagnostics);
  if (!unit) return diagnostics.toCompilationError();
  const checker = new Checker(diagnostics, unit);
  resetWork();
  try {
    checkUnit(checker);
  } catch (error) {
    if (error instanceof TooComplex) diagnostics.tooComplex(checker.at, error.message);
    // Constants and headers are resolved on demand, so a chain of them can be longer than the stack is deep.
    else if (error instanceof RangeError)
      diagnostics.tooComplex(checker.at, "its declarations depend on each other too deeply");
    else throw error;
  }
  if (checker.forbidden.size > 0) return { kind: "BadDependency", referencedTypes: [...checker.forbidden] };
  if (!diagnostics.isEmpty) return diagnostics.toCompilationError();
  const program = { library: javaLibrary(), classes: [...checker.classes.keys()] };
  if (checker.hasUncheckedTypes) addErasureCasts(program);
  return { kind: "Compiled", program };
}

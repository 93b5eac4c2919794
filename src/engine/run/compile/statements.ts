import type { Block, Label, Statement, StatementOf, SwitchCase } from "../../ir/nodes.ts";
import { type ClassType, primitiveOf } from "../../ir/types.ts";
import { isSame } from "../casts.ts";
import { type Evaluator, RETURN } from "../frame.ts";
import { isStruct } from "../objects.ts";
import { binaryFunction } from "../operators/index.ts";
import type { Scalar } from "../values.ts";
import { type Builder, type Enclosure, newAddress } from "./builder.ts";
import { compileExpression, emitExpression } from "./expressions.ts";
import { compileTry } from "./handlers.ts";
import { emitBinding, emitWrite } from "./locals.ts";
import { compileForeach, compileLoop } from "./loops.ts";
import { compileClosure } from "./routines.ts";

/** Makes the labels and local functions of a statement list known throughout it. */
function withinScopeOf(builder: Builder, statements: Statement[], compile: () => void): void {
  const labels: Enclosure[] = [];
  for (const statement of statements) {
    if (statement.kind === "label") labels.push({ label: statement.label, breakTo: newAddress() });
    if (statement.kind !== "localFunction") continue;
    const { local, routine } = statement;
    emitWrite(builder, local, compileClosure(builder, routine, builder.resolve(local.type) as ClassType, local.name));
  }
  builder.within(labels, compile);
}

function compileBlock(builder: Builder, block: Block): void {
  for (const local of builder.setting.captures.createdBy.get(block) ?? []) emitBinding(builder, local, () => null);
  const end = newAddress();
  builder.within(block.label ? [{ label: block.label, breakTo: end }] : [], () =>
    withinScopeOf(builder, block.statements, () => {
      for (const statement of block.statements) compileStatement(builder, statement);
    }),
  );
  builder.place(end);
}

function enclosureOf(builder: Builder, label: Label) {
  const depth = builder.enclosures.findLastIndex((enclosure) => "label" in enclosure && enclosure.label === label);
  return { depth, ...(builder.enclosures[depth] as Extract<Enclosure, { label: Label }>) };
}

function compileJump(builder: Builder, { kind, label }: StatementOf<"break" | "continue" | "goto">): void {
  const { depth, breakTo, continueTo } = enclosureOf(builder, label);
  builder.emitCleanups(depth);
  builder.emitJump(kind === "continue" ? continueTo! : breakTo);
}

function compileIf(builder: Builder, statement: StatementOf<"if">): void {
  const [otherwise, end] = [newAddress(), newAddress()];
  builder.emitBranch(
    compileExpression(builder, statement.condition),
    builder.vm.branches.get(statement)!,
    false,
    otherwise,
  );
  compileBlock(builder, statement.whenTrue);
  if (statement.whenFalse) builder.emitJump(end);
  builder.place(otherwise);
  if (statement.whenFalse) compileBlock(builder, statement.whenFalse);
  builder.place(end);
}

function compileSwitch(builder: Builder, statement: StatementOf<"switch">): void {
  const { vm } = builder;
  const { sections, subjectLocal } = statement;
  const primitive = primitiveOf(builder.resolve(statement.subject.type));
  const written = compileExpression(builder, statement.subject);
  const refusesNull = vm.library.language === "Java" && !primitive && !statement.takesNull;
  const subject = builder.spill(refusesNull ? (frame) => vm.nonNull(written(frame)) : written);
  if (subjectLocal) emitWrite(builder, subjectLocal, subject);
  const equal = primitive && binaryFunction(vm.ops, "==", primitive);
  const compileTest = (switchCase: Exclude<SwitchCase, { kind: "default" }>): Evaluator => {
    if (switchCase.kind === "test") return compileExpression(builder, switchCase.condition);
    const value = compileExpression(builder, switchCase.value);
    if (equal) return (frame) => equal(subject(frame) as Scalar, value(frame) as Scalar);
    return (frame) => isSame(vm, subject(frame), value(frame));
  };

  const end = newAddress();
  const starts = sections.map(newAddress);
  const compileSections = (): void => {
    let fallback = end;
    sections.forEach(({ cases }, index) => {
      for (const switchCase of cases) {
        if (switchCase.kind === "default") fallback = starts[index]!;
        else builder.emitBranch(compileTest(switchCase), vm.branches.get(switchCase)!, true, starts[index]!);
      }
    });
    builder.emitJump(fallback);
    sections.forEach(({ statements }, index) => {
      builder.place(starts[index]!);
      for (const inner of statements) compileStatement(builder, inner);
    });
  };
  const allStatements = sections.flatMap(({ statements }) => statements);
  builder.within([{ label: statement.label, breakTo: end }], () =>
    withinScopeOf(builder, allStatements, compileSections),
  );
  builder.place(end);
}

function compileReturn(builder: Builder, value: Evaluator = () => null): void {
  const hasCleanups = builder.enclosures.some((enclosure) => "cleanup" in enclosure);
  const result = hasCleanups ? builder.spill(value) : value;
  builder.emitCleanups(0);
  builder.emit(() => (frame) => {
    frame.result = result(frame);
    return RETURN;
  });
}

function compileYield(builder: Builder, value: Evaluator): void {
  const resumed = newAddress();
  builder.emit((next) => (frame) => {
    frame.result = value(frame);
    frame.resumeAt = next;
    return RETURN;
  });
  builder.emitJump(resumed);
  // Reached only when the iterator is disposed of.
  compileReturn(builder);
  builder.place(resumed);
}

function compileDeclaration(builder: Builder, { local, value }: StatementOf<"declare">): void {
  const type = builder.resolve(local.type);
  if (value?.kind === "reference") builder.emitStore(builder.slotOf(local), compileExpression(builder, value));
  else if (value) emitWrite(builder, local, compileExpression(builder, value));
  else if (isStruct(type)) emitWrite(builder, local, () => builder.vm.defaultOf(type));
}

export function compileStatement(builder: Builder, statement: Statement): void {
  builder.line = statement.at.line;
  switch (statement.kind) {
    case "block":
      compileBlock(builder, statement);
      break;
    case "expression":
      emitExpression(builder, statement.expression);
      break;
    case "declare":
      compileDeclaration(builder, statement);
      break;
    case "localFunction":
      break;
    case "if":
      compileIf(builder, statement);
      break;
    case "while":
    case "do":
    case "for":
      compileLoop(builder, statement);
      break;
    case "foreach":
      compileForeach(builder, statement);
      break;
    case "switch":
      compileSwitch(builder, statement);
      break;
    case "break":
    case "continue":
    case "goto":
      compileJump(builder, statement);
      break;
    case "label":
      builder.place(enclosureOf(builder, statement.label).breakTo);
      break;
    case "return":
      compileReturn(builder, statement.value && compileExpression(builder, statement.value));
      break;
    case "yield":
      compileYield(builder, compileExpression(builder, statement.value));
      break;
    case "throw": {
      const exception = compileExpression(builder, statement.exception);
      builder.emitEffect((frame) => builder.vm.throwException(exception(frame)));
      break;
    }
    case "try":
      compileTry(builder, statement);
      break;
    case "initializeFields":
      for (const initializer of builder.setting.method.owner.instanceInitializers ?? [])
        compileStatement(builder, initializer);
      break;
  }
}

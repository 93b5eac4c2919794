import type { Local, Position } from "../../ir/definitions.ts";
import type { Statement, StatementOf } from "../../ir/nodes.ts";
import type { Type } from "../../ir/types.ts";
import { type Node, walk } from "../../ir/walk.ts";
import { canCompleteNormally } from "../flow/index.ts";
import { type Checker, fail, type UserClass } from "./context.ts";
import { langType, show } from "./types/basics.ts";
import { isSubtype } from "./types/subtyping.ts";

interface Escape {
  type: Type;
  at: Position;
}

export function isChecked(type: Type): boolean {
  return !isSubtype(type, langType("RuntimeException")) && !isSubtype(type, langType("Error"));
}

const isAmong = (type: Type, types: Type[]): boolean => types.some((other) => isSubtype(type, other));

/** Finds the checked exceptions that are neither caught nor declared. */
class ExceptionFlow {
  readonly checker: Checker;
  /** What each catch's variable can really hold, which is all that throwing it again throws. */
  private readonly caught = new Map<Local, Type[]>();

  constructor(checker: Checker) {
    this.checker = checker;
  }

  check(statements: Statement[], allowed: Type[]): void {
    for (const { type, at } of statements.flatMap((statement) => this.escapesFrom(statement))) {
      if (isAmong(type, allowed)) continue;
      const text = `${show(type)} is a checked exception: catch it, or declare it with 'throws'.`;
      fail(this, "unreported.exception.need.to.catch.or.throw", at, text);
    }
  }

  private escapesFrom(root: Node | undefined): Escape[] {
    const escapes: Escape[] = [];
    const add = (types: Type[], at: Position) => escapes.push(...types.filter(isChecked).map((type) => ({ type, at })));
    if (!root) return escapes;
    walk(root, (node) => {
      if (node.kind === "try") escapes.push(...this.escapesFromTry(node));
      else if (node.kind === "lambda") this.check([node.routine.body!], this.checker.throws.get(node) ?? []);
      else if (node.kind === "call" || node.kind === "new") add(this.checker.throws.get(node) ?? [], node.at);
      else if (node.kind === "throw") {
        const { exception } = node;
        add((exception.kind === "local" && this.caught.get(exception.local)) || [exception.type], node.at);
      }
      return node.kind !== "try" && node.kind !== "lambda";
    });
    return escapes;
  }

  private escapesFromTry(node: StatementOf<"try">): Escape[] {
    const thrown = this.escapesFrom(node.body);
    let uncaught = thrown;
    const fromHandlers = node.catches.flatMap(({ types, local, body }) => {
      for (const type of types) {
        const isPossible = thrown.some((one) => isSubtype(one.type, type) || isSubtype(type, one.type));
        if (isPossible || !isChecked(type) || isSubtype(langType("Exception"), type)) continue;
        fail(this, "except.never.thrown.in.try", body.at, `Nothing in this 'try' can throw ${show(type)}.`);
      }
      const arriving = uncaught.flatMap(({ type }) =>
        isAmong(type, types) ? [type] : types.filter((one) => isSubtype(one, type)),
      );
      if (local && !this.checker.variables.get(local)?.isReassigned) this.caught.set(local, arriving);
      uncaught = uncaught.filter(({ type }) => !isAmong(type, types));
      return this.escapesFrom(body);
    });
    const fromFinally = this.escapesFrom(node.finally);
    const isOverruled = node.finally && !canCompleteNormally(node.finally, "Java");
    return isOverruled ? fromFinally : [...uncaught, ...fromHandlers, ...fromFinally];
  }
}

export function checkExceptions(checker: Checker, { definition, node }: UserClass): void {
  const flow = new ExceptionFlow(checker);
  const [first, ...others] = definition.constructors.map((method) => method.throws ?? []);
  const declaredByAll = (first ?? []).filter((type) => others.every((list) => isAmong(type, list)));
  flow.check(definition.staticInitializers!, []);
  flow.check(definition.instanceInitializers!, node.flavor === "anonymous" ? [langType("Throwable")] : declaredByAll);
  for (const { body, throws } of [...definition.constructors, ...definition.methods]) {
    if (body) flow.check([body], throws ?? []);
  }
}

import type { ClassDefinition, Field, Local, Method, Program } from "../ir/definitions.ts";
import { selfType } from "../ir/generics.ts";
import { instanceMethodsOf, supertypesOf } from "../ir/hierarchy.ts";
import type { Label, Statement } from "../ir/nodes.ts";
import { childrenOf, methodsOf, type Node } from "../ir/walk.ts";
import type { Dialect } from "./dialect.ts";

const OPERATOR_NAMES = new Map([
  ["+", "plus"],
  ["-", "minus"],
  ["*", "times"],
  ["/", "dividedBy"],
  ["%", "modulo"],
  ["==", "isEqual"],
  ["!=", "isNotEqual"],
  ["<", "isLess"],
  ["<=", "isAtMost"],
  [">", "isGreater"],
  [">=", "isAtLeast"],
]);

/** The methods of base classes and interfaces that a method stands in for. */
export function overriddenBy(method: Method): Method[] {
  if (method.isStatic || method.name === ".ctor") return [];
  return supertypesOf(selfType(method.owner))
    .slice(1)
    .flatMap(({ definition }) => instanceMethodsOf(definition))
    .filter(({ name, parameters }) => name === method.name && parameters.length === method.parameters.length);
}

function declaredBy(node: Node): Local[] {
  if (node.kind === "declare" || node.kind === "foreach") return [node.local];
  if (node.kind === "lambda" || node.kind === "localFunction") return node.routine.parameters;
  return node.kind === "try" ? node.catches.flatMap(({ local }) => local ?? []) : [];
}

/** Keeps the program's names wherever the target language allows them. */
export class Names {
  private readonly dialect: Dialect;
  private readonly given = new Map<object, string>();
  private readonly classNames = new Set<string>();
  /** Of the method being printed. */
  private localNames = new Set<string>();

  constructor(dialect: Dialect, program: Program) {
    this.dialect = dialect;
    for (const definition of program.classes) {
      const members = new Set([...methodsOf(definition).map((method) => this.ofMethod(method))]);
      for (const field of definition.fields) this.give(field, field.name, members);
      this.classNames.add(this.give(definition, definition.name, new Set([...members, ...this.classNames])));
    }
  }

  private identifier(name: string): string {
    const plain = name.replace(/[^\p{L}\p{N}_]/gu, "").replace(/^(?=\d|$)/, "item");
    return this.dialect.reservedWords.has(plain) ? `${plain}_` : plain;
  }

  private give(thing: object, wanted: string, taken: Set<string>): string {
    const stem = this.identifier(wanted);
    let name = stem;
    for (let suffix = 2; taken.has(name); suffix++) name = `${stem}${suffix}`;
    taken.add(name);
    this.given.set(thing, name);
    return name;
  }

  of(thing: ClassDefinition | Field): string {
    return this.given.get(thing)!;
  }

  /** With as many of its outer classes as are needed where `from` is. */
  ofClass(definition: ClassDefinition, from: ClassDefinition | undefined): string {
    const { outer } = definition;
    for (let around = from; around; around = around.outer) if (around === outer) return this.of(definition);
    return outer ? `${this.ofClass(outer, from)}.${this.of(definition)}` : this.of(definition);
  }

  ofMethod(method: Method): string {
    const { name } = method;
    if (overriddenBy(method).some(({ owner }) => owner.isLibrary)) return this.dialect.overrides.get(name) ?? name;
    if (name.startsWith("operator ")) return OPERATOR_NAMES.get(name.slice("operator ".length)) ?? "apply";
    return this.identifier(name.replace(/^([gs]et)_/, "$1"));
  }

  ofLocal(local: Local | Label): string {
    return this.given.get(local) ?? this.give(local, local.name ?? "loop", this.localNames);
  }

  rename(local: Local, wanted: string): void {
    this.give(local, wanted, this.localNames);
  }

  /** A name that no variable of the method has. */
  fresh(wanted: string): string {
    return this.give({}, wanted, this.localNames);
  }

  isHiddenByLocal(name: string): boolean {
    return this.localNames.has(name);
  }

  /** A variable may not share a name with one of an enclosing scope, even one that is declared later. */
  enterMethod(parameters: Local[], statements: Statement[]): void {
    this.localNames = new Set();
    const nameScope = (locals: Local[], nodes: Node[], outer: Set<string>): void => {
      const direct = nodes.flatMap((node) =>
        node.kind === "declare" || node.kind === "localFunction" ? node.local : [],
      );
      const own = [...locals, ...direct];
      const taken = own.length > 0 ? new Set(outer) : outer;
      for (const local of own) this.localNames.add(this.give(local, local.name, taken));
      for (const node of nodes) nameScope(node.kind === "declare" ? [] : declaredBy(node), childrenOf(node), taken);
    };
    nameScope(parameters, statements, this.classNames);
  }
}

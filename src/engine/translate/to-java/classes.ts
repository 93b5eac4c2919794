import type { ClassDefinition, Field, Method } from "../../ir/definitions.ts";
import { classBody, printMembers, typeParameterList } from "../classes.ts";
import { braces, words } from "../code.ts";
import type { Printer } from "../printer.ts";
import { refuse } from "../refusal.ts";

export const access = (member: Field | Method): string => (member.access === "package" ? "" : member.access);

function typeParameters(printer: Printer, generic: ClassDefinition | Method): string {
  return typeParameterList(generic, (index) => {
    const bounds = generic.typeParameters[index]!.bounds.map((bound) => printer.type(bound));
    return bounds.length > 0 ? ` extends ${bounds.join(" & ")}` : "";
  });
}

export function methodHead(printer: Printer, method: Method, parameters: string): string {
  if (method.name === ".ctor") return words(access(method), `${printer.names.of(method.owner)}(${parameters})`);
  const isInClass = method.owner.flavor === "class";
  return words(
    access(method),
    method.isStatic && "static",
    isInClass ? !method.body && "abstract" : method.body && !method.isStatic && "default",
    typeParameters(printer, method),
    printer.type(method.returnType),
    `${printer.names.ofMethod(method)}(${parameters})`,
  );
}

function declareEnum(printer: Printer, definition: ClassDefinition): string {
  if (definition.fields.some(({ constant }, index) => constant !== index)) refuse("an enum with values of its own");
  return `enum ${printer.names.of(definition)} ${braces([definition.fields.map((field) => printer.names.of(field)).join(",\n")])}`;
}

export function declareClass(printer: Printer, definition: ClassDefinition): string {
  const { flavor, outer, base } = definition;
  printer.owner = definition;
  if (flavor === "struct") refuse("a struct");
  if (flavor === "enum") return declareEnum(printer, definition);
  const name = printer.names.of(definition) + typeParameters(printer, definition);
  const interfaces = definition.interfaces.map((type) => printer.type(type)).join(", ");
  const holdsPuzzle = !outer && definition.methods.some((method) => method.name === "Puzzle");
  const head =
    flavor === "class"
      ? words(
          outer ? "static" : holdsPuzzle && "public",
          definition.isAbstract && !definition.isStatic && "abstract",
          `class ${name}`,
          base && base.definition !== printer.program.library.object.definition && `extends ${printer.type(base)}`,
          interfaces && `implements ${interfaces}`,
        )
      : words(`interface ${name}`, interfaces && `extends ${interfaces}`);
  return `${head} ${classBody(printMembers(printer, definition, () => true))}`;
}

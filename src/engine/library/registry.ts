import type { ClassDefinition } from "../ir/definitions.ts";
import { CLASS_KEYWORDS, KEYWORDS, PRIMITIVE_CLASSES } from "../ir/names.ts";
import {
  arrayOf,
  type ClassType,
  classType,
  nullableOf,
  PRIMITIVES,
  type PrimitiveName,
  type Type,
  VOID,
} from "../ir/types.ts";
import type { Language } from "../verdict.ts";
import type { ClassDeclaration, Library, LibraryDeclaration } from "./library.ts";
import { buildMembers, declareTypeParameters, type MemberTable, resolveBounds, type TypeResolver } from "./members.ts";
import { type Header, parseHeader, parseType } from "./signatures.ts";

const ROOT_NAMESPACE: Record<Language, string> = { CSharp: "System", Java: "java.lang" };

const IMPLIED_BASES: Record<string, string> = { struct: "ValueType", enum: "Enum", delegate: "Delegate" };

interface Entry {
  header: Header;
  declaration: ClassDeclaration;
  definition?: ClassDefinition;
}

const simpleName = (fullName: string): string => fullName.slice(fullName.lastIndexOf(".") + 1);
const qualifierOf = (fullName: string): string => fullName.slice(0, Math.max(0, fullName.lastIndexOf(".")));

/** The name and each qualifier of it, longest first. */
function prefixesOf(name: string): string[] {
  return name.split(".").map((_, index, parts) => parts.slice(0, parts.length - index).join("."));
}

/** Builds each class, and later its members, only when a program first asks for it. */
export function createLibrary({ language, classes, forbidden, unsupported, behaviour }: LibraryDeclaration): Library {
  const entries = classes.map((declaration): Entry => ({ declaration, header: parseHeader(declaration.header) }));
  const byFullName = Map.groupBy(entries, ({ header }) => header.fullName);
  const bySimpleName = Map.groupBy(entries, ({ header }) => simpleName(header.fullName));
  const byNamespace = Map.groupBy(entries, ({ header }) => qualifierOf(header.fullName));
  const statuses = new Map<string, "forbidden" | "unsupported">([
    ...unsupported.map((name) => [name, "unsupported"] as const),
    ...forbidden.map((name) => [name, "forbidden"] as const),
  ]);
  const namespaces = new Set(
    [...byFullName.keys(), ...statuses.keys()]
      .flatMap((name) => prefixesOf(name).slice(1))
      .filter((name) => !byFullName.has(name)),
  );
  const rootName = (name: string): string => `${ROOT_NAMESPACE[language]}.${name}`;
  const primitivesByClass = new Map(
    Object.entries(PRIMITIVE_CLASSES[language]).map(([name, box]) => [rootName(box), name as PrimitiveName]),
  );

  function pick(candidates: Entry[] | undefined, arity?: number): ClassDefinition | undefined {
    const entry = candidates?.find(({ header }) => arity === undefined || header.typeParameters.length === arity);
    return entry && define(entry);
  }

  function named(name: string, typeArguments: Type[]): ClassType {
    const candidates = byFullName.get(name) ?? bySimpleName.get(simpleName(name));
    const definition = pick(candidates, typeArguments.length) ?? (typeArguments.length ? undefined : pick(candidates));
    if (!definition) throw new Error(`The ${language} library has no ${name} with ${typeArguments.length} arguments`);
    return classType(definition, typeArguments);
  }

  const resolve: TypeResolver = (written, scope) => {
    switch (written.kind) {
      case "array":
        return arrayOf(resolve(written.element, scope), written.rank);
      case "nullable":
        return nullableOf(resolve(written.inner, scope));
      case "tuple": {
        const elements = written.elements.map((element) => resolve(element, scope));
        return { ...named("ValueTuple", elements), tupleNames: written.names };
      }
      case "wildcard":
        return {
          kind: "wildcard",
          upper: written.upper && resolve(written.upper, scope),
          lower: written.lower && resolve(written.lower, scope),
        };
      case "name": {
        const keyword = KEYWORDS[language].get(written.name);
        const known = keyword ? PRIMITIVES[keyword] : scope.find(({ name }) => name === written.name);
        if (known || written.name === "void") return known ?? VOID;
        const typeArguments = written.arguments.map((argument) => resolve(argument, scope));
        const type = named(CLASS_KEYWORDS.get(written.name) ?? written.name, typeArguments);
        const primitive = language === "CSharp" && primitivesByClass.get(type.definition.fullName);
        return primitive ? PRIMITIVES[primitive] : type;
      }
    }
  };

  function impliedBase({ flavor, fullName }: Header): ClassType | undefined {
    if (flavor === "interface" || fullName === rootName("Object")) return undefined;
    const implied = rootName(IMPLIED_BASES[flavor] ?? "Object");
    return named(byFullName.has(implied) ? implied : rootName("Object"), []);
  }

  function define(entry: Entry): ClassDefinition {
    if (entry.definition) return entry.definition;
    const { header } = entry;
    const { header: _text, members, ...traits } = entry.declaration;
    const flavor = header.flavor as ClassDefinition["flavor"];
    let table: MemberTable | undefined;
    const built = (): MemberTable => {
      table ??= buildMembers(definition, members(), resolve);
      return table;
    };
    const definition: ClassDefinition = {
      ...traits,
      name: simpleName(header.fullName),
      fullName: header.fullName,
      flavor,
      typeParameters: declareTypeParameters(header.typeParameters),
      interfaces: [],
      isLibrary: true,
      isStatic: header.modifiers.has("static"),
      isAbstract: header.modifiers.has("abstract") || flavor === "interface",
      isSealed: header.modifiers.has("sealed") || header.modifiers.has("final") || flavor in IMPLIED_BASES,
      underlying: flavor === "enum" ? "i32" : undefined,
      get fields() {
        return built().fields;
      },
      get properties() {
        return built().properties;
      },
      get methods() {
        return built().methods;
      },
      get constructors() {
        return built().constructors;
      },
    };
    // Recorded first, because its supertypes may mention it.
    entry.definition = definition;
    definition.outer = pick(byFullName.get(qualifierOf(header.fullName)));
    resolveBounds(definition.typeParameters, header.typeParameters, (type) => resolve(type, definition.typeParameters));
    const supertypes = header.supertypes.map((type) => resolve(type, definition.typeParameters) as ClassType);
    definition.interfaces = supertypes.filter((type) => type.definition.flavor === "interface");
    definition.base = supertypes.find((type) => type.definition.flavor !== "interface") ?? impliedBase(header);
    return definition;
  }

  const object = named(rootName("Object"), []);
  const boxes = new Map<PrimitiveName, ClassType>();
  function classOfPrimitive(name: PrimitiveName): ClassType {
    if (!boxes.has(name)) boxes.set(name, named(rootName(PRIMITIVE_CLASSES[language][name]!), []));
    return boxes.get(name)!;
  }

  function classOf(type: Type): ClassType {
    if (type.kind === "class") return type;
    if (type.kind === "primitive") return classOfPrimitive(type.name);
    if (type.kind === "nullable") return named("System.Nullable", [type.inner]);
    if (type.kind !== "array" || language === "Java") return object;
    return type.rank === 1 ? named("System.Vector", [type.element]) : named("System.Array", []);
  }

  return {
    ...behaviour,
    language,
    object,
    string: named(rootName("String"), []),
    findClass: (fullName, arity) => pick(byFullName.get(fullName), arity),
    type: (written) => resolve(parseType(written), []),
    classType: (name, ...typeArguments) => named(name, typeArguments),
    hasNamespace: (name) => namespaces.has(name) || prefixesOf(name).some((prefix) => statuses.has(prefix)),
    classesIn: (namespace) => byNamespace.get(namespace)?.map(define) ?? [],
    statusOf: (fullName) => statuses.get(prefixesOf(fullName).find((prefix) => statuses.has(prefix)) ?? ""),
    classOfPrimitive,
    primitiveOfClass: (definition) => (definition.isLibrary ? primitivesByClass.get(definition.fullName) : undefined),
    classOf,
  };
}

import type { Field, Method, Position, Property } from "../../../ir/definitions.ts";
import { selfType } from "../../../ir/generics.ts";
import { ERROR, VOID } from "../../../ir/types.ts";
import { unsupported } from "../../../syntax/csharp/faults.ts";
import type {
  AccessorSyntax,
  ClassSyntax,
  ExpressionSyntax,
  FieldSyntax,
  MemberSyntax,
  MethodSyntax,
  PropertySyntax,
} from "../../../syntax/csharp/tree.ts";
import { fail } from "../../../syntax/faults.ts";
import { assign, block, effect, ownField, use } from "../build.ts";
import { show } from "../operands.ts";
import { isDecimal } from "../types/kinds.ts";
import { sameSignature } from "../types/members.ts";
import { resolveType, resolveValueType } from "../types/names.ts";
import type { RoutineSyntax } from "./bodies.ts";
import { deferConstant } from "./constants.ts";
import { checkRecordMethod, completeRecord, defaultConstructor, primaryMembers } from "./records.ts";
import { accessOf, declareParameterList, declareSignature } from "./signatures.ts";
import type { ClassPart } from "./types.ts";

/** What is left to check of a class once every class has its members. */
export interface ClassWork extends ClassPart {
  routines: { method: Method; syntax: RoutineSyntax }[];
  initializers: { field: Field; value: ExpressionSyntax }[];
  /** Methods and accessors that name their interface. */
  explicit: { method: Method; name: string; type: Property["type"] }[];
  primary?: Method;
}

const MISPLACED_MODIFIERS = {
  field: ["abstract", "virtual", "override", "sealed", "partial"],
  method: ["const", "volatile", "required", "readonly"],
  property: ["const", "volatile", "readonly"],
};

type Modifiers = ReadonlySet<string>;

function traitsOf({ definition: owner }: ClassWork, { kind, modifiers, name, at }: Exclude<MemberSyntax, ClassSyntax>) {
  const isStatic = modifiers.has("static") || modifiers.has("const");
  const misplaced = MISPLACED_MODIFIERS[kind].find((modifier) => modifiers.has(modifier));
  if (misplaced && (misplaced !== "readonly" || owner.flavor !== "struct")) {
    fail("CS0106", `A ${kind} cannot be '${misplaced}'.`, at);
  }
  if (name === ".ctor" && owner.isStatic && !isStatic)
    fail("CS0710", "A static class has no objects to construct.", at);
  if (owner.isStatic && !isStatic) fail("CS0708", `'${name}' must be static, because its class is.`, at);
  return { owner, isStatic, access: accessOf(modifiers, owner.flavor === "interface" ? "public" : "private"), at };
}

function setDispatch(method: Method, modifiers: Modifiers, hasBody: boolean, at: Position): void {
  const { owner, name } = method;
  const inInterface = owner.flavor === "interface";
  if (inInterface && method.isStatic && !hasBody) unsupported("static abstract members of interfaces", at);
  method.isAbstract = modifiers.has("abstract") || (inInterface && !hasBody);
  method.isOverride = modifiers.has("override");
  const isDeclaredVirtual = modifiers.has("abstract") || modifiers.has("virtual") || method.isOverride;
  method.isVirtual = isDeclaredVirtual || (inInterface && !method.isStatic);
  if (isDeclaredVirtual && method.isStatic)
    fail("CS0112", "A static member cannot be virtual, abstract or an override.", at);
  if (isDeclaredVirtual && method.access === "private")
    fail("CS0621", `'${name}' cannot be both private and virtual.`, at);
  if (method.isAbstract && hasBody) fail("CS0500", `'${name}' is abstract, so it cannot have a body.`, at);
  if (!method.isAbstract && !hasBody) fail("CS0501", `'${name}' needs a body. Is there a stray ';' after its ')'?`, at);
  if (method.isAbstract && !owner.isAbstract && owner.flavor !== "delegate") {
    fail("CS0513", `'${name}' is abstract, so '${owner.name}' must be too.`, at);
  }
}

function refuseTakenName({ definition }: ClassWork, { name, kind, at }: MemberSyntax): void {
  if (name === definition.name) fail("CS0542", `A member cannot have the name of its class, '${name}'.`, at);
  const properties = definition.properties.filter((property) => property.parameters.length === 0);
  const rivals = [...definition.fields, ...properties, ...(kind === "method" ? [] : definition.methods)];
  if (rivals.some((member) => member.name === name))
    fail("CS0102", `'${definition.name}' already has a member '${name}'.`, at);
}

function checkOperator({ name, isStatic, access, parameters }: Method, at: Position): void {
  if (!isStatic || access !== "public") fail("CS0558", "An operator must be 'public static'.", at);
  const most = /(plicit|true|false|\+\+|--|!|~)$/.test(name) ? 1 : 2;
  const least = /[^+-][+-]$/.test(name) ? 1 : most;
  if (parameters.length < least || parameters.length > most)
    fail("CS1534", `'${name}' has the wrong number of parameters.`, at);
}

function declareMethod(work: ClassWork, syntax: MethodSyntax): Method {
  const { ctx, definition } = work;
  const { modifiers, at } = syntax;
  const method = declareSignature(ctx, syntax, traitsOf(work, syntax));
  setDispatch(method, modifiers, syntax.body !== undefined, at);
  if (method.name === ".ctor" && method.isStatic) method.name = ".cctor";
  if (method.name === ".cctor" && (method.parameters.length > 0 || modifiers.size > 1)) {
    fail("CS0132", "A static constructor has no parameters and no other modifiers.", at);
  }
  if (method.name.startsWith("operator ")) checkOperator(method, at);
  if (definition.structural) checkRecordMethod(method);
  if (modifiers.has("sealed")) ctx.unit.sealedMethods.add(method);
  method.isExtension = syntax.parameters[0]?.isThis;
  if (method.isExtension && (!definition.isStatic || definition.outer)) {
    fail("CS1106", "An extension method must be in a static class that is not within another.", at);
  }
  const siblings = method.name === ".ctor" ? definition.constructors : definition.methods;
  if (syntax.explicitInterface) {
    const type = resolveType(ctx, syntax.explicitInterface);
    work.explicit.push({ method, name: method.name, type });
    method.name = `${show(type).slice(1, -1)}.${method.name}`;
  } else {
    refuseTakenName(work, syntax);
  }
  const owner = selfType(definition);
  const isRepeat = (other: Method) =>
    other.name === method.name && sameSignature({ method, owner }, { method: other, owner });
  if (!method.name.endsWith("plicit") && siblings.some(isRepeat)) {
    fail(
      "CS0111",
      `'${definition.name}' already has ${method.name === ".ctor" ? "a constructor" : `a '${method.name}'`} with these parameter types.`,
      at,
    );
  }
  siblings.push(method);
  if (syntax.body) work.routines.push({ method, syntax });
  return method;
}

function declareField(work: ClassWork, syntax: FieldSyntax): void {
  const { ctx, definition } = work;
  const { name, modifiers, value, at } = syntax;
  refuseTakenName(work, syntax);
  const traits = traitsOf(work, syntax);
  if (definition.flavor === "interface" && !traits.isStatic) fail("CS0525", "An interface cannot have fields.", at);
  if (modifiers.has("const") && modifiers.has("static"))
    fail("CS0504", "A constant is already static: leave out 'static'.", at);
  const type =
    definition.flavor === "enum" ? selfType(definition) : ctx.unit.attempt(() => resolveValueType(ctx, syntax.type));
  const field: Field = {
    ...traits,
    name,
    type: type ?? ERROR,
    isReadOnly: modifiers.has("readonly") || modifiers.has("const"),
  };
  if (modifiers.has("required")) ctx.unit.required.add(field);
  if (modifiers.has("const") && !isDecimal(field.type)) deferConstant(ctx, field, value, definition.fields.at(-1));
  else if (value) work.initializers.push({ field, value });
  definition.fields.push(field);
}

function declareAccessor(
  work: ClassWork,
  property: Property,
  syntax: PropertySyntax,
  accessor: AccessorSyntax,
): Method {
  const { name, owner, isStatic, type } = property;
  const { at } = accessor;
  const isGetter = accessor.name === "get";
  const value = { name: "value", type };
  const indices = property.parameters.map((parameter) => ({ ...parameter }));
  const method: Method = {
    name: `${isGetter ? "get" : "set"}_${name}`,
    owner,
    isStatic,
    at,
    access: accessOf(accessor.modifiers, property.access),
    typeParameters: [],
    parameters: isGetter ? indices : [...indices, value],
    returnType: isGetter ? type : VOID,
  };
  const field = work.ctx.unit.backingFields.get(property);
  const isHidden = method.access === "private" && property.access !== "private";
  setDispatch(method, isHidden ? new Set() : syntax.modifiers, field !== undefined || accessor.body !== undefined, at);
  if (accessor.body) {
    const parameters = isGetter ? syntax.parameters : [...syntax.parameters, { name: "value", at }];
    work.routines.push({ method, syntax: { parameters, body: accessor.body } });
  } else if (field) {
    const stored = ownField(field, at);
    method.isSynthetic = true;
    method.body = block(
      [isGetter ? { kind: "return", value: stored, at } : effect(assign(stored, use(value, at)))],
      at,
    );
  }
  return method;
}

function declareProperty(work: ClassWork, syntax: PropertySyntax): void {
  const { ctx, definition } = work;
  const { modifiers, accessors, at } = syntax;
  const implemented = syntax.explicitInterface && resolveType(ctx, syntax.explicitInterface);
  if (!implemented && syntax.parameters.length === 0) refuseTakenName(work, syntax);
  const name = implemented ? `${show(implemented).slice(1, -1)}.${syntax.name}` : syntax.name;
  const traits = { ...traitsOf(work, syntax), name, type: resolveValueType(ctx, syntax.type) };
  const property: Property = { ...traits, parameters: declareParameterList(ctx, syntax.parameters) };

  const isAbstract = modifiers.has("abstract") || definition.flavor === "interface";
  if (!isAbstract && syntax.parameters.length === 0 && accessors.every((accessor) => !accessor.body)) {
    const field: Field = { ...traits, isSynthetic: true };
    definition.fields.push(field);
    ctx.unit.backingFields.set(property, field);
    if (syntax.value) work.initializers.push({ field, value: syntax.value });
  } else if (syntax.value) {
    fail("CS8050", "Only a property whose accessors have no bodies can be given a first value.", at);
  }
  for (const accessor of accessors) {
    const role = accessor.name === "get" ? "getter" : "setter";
    if (property[role]) fail("CS1007", `'${syntax.name}' already has this accessor.`, accessor.at);
    const method = declareAccessor(work, property, syntax, accessor);
    property[role] = method;
    if (implemented)
      work.explicit.push({ method, name: `${method.name.slice(0, 4)}${syntax.name}`, type: implemented });
    if (accessor.name === "init") ctx.unit.initOnly.add(property);
  }
  if (modifiers.has("required")) ctx.unit.required.add(property);
  definition.properties.push(property);
}

export function declareMembers(part: ClassPart): ClassWork {
  const work: ClassWork = { ...part, routines: [], initializers: [], explicit: [] };
  const { unit } = part.ctx;
  const { primary, others } = primaryMembers(part);
  work.primary = primary && unit.attempt(() => declareMethod(work, primary));
  for (const member of [...others, ...part.syntax.members]) {
    unit.attempt(() => {
      if (member.kind === "method") declareMethod(work, member);
      else if (member.kind === "field") declareField(work, member);
      else if (member.kind === "property") declareProperty(work, member);
    });
  }
  if (part.syntax.isRecord) unit.attempt(() => completeRecord(work));
  return work;
}

export function addDefaultConstructor(work: ClassWork): void {
  const { definition, syntax } = work;
  if (definition.flavor !== "class" || definition.isStatic || definition.constructors.length > 0) return;
  declareMethod(work, defaultConstructor(syntax.at)).isSynthetic = true;
}

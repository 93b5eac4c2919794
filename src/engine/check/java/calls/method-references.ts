import type { Method, Parameter } from "../../../ir/definitions.ts";
import type { Expression } from "../../../ir/nodes.ts";
import type { ArrayType, ClassType, Type } from "../../../ir/types.ts";
import { javaLibrary } from "../../../library/java/index.ts";
import type { ExpressionNodeOf } from "../../../syntax/java/tree.ts";
import { assign, errorAt, read, sequence, temporary } from "../build.ts";
import { fail, type Scope } from "../context.ts";
import { failAsMissing, failAsPrimitive, receiverOf } from "../names/meanings.ts";
import { lackOf, methodsOf } from "../names/members.ts";
import { resolveTypeArgument } from "../names/type-names.ts";
import { erase, INT, isRaw, isReference, memberType, mentions, show, showAll, supertypeOf } from "../types/basics.ts";
import { coerce, isCompatible } from "../types/conversions.ts";
import type { Descriptor } from "../types/functional.ts";
import { isSubtype } from "../types/subtyping.ts";
import { create, diamondOf } from "./creation.ts";
import { expressionBody } from "./lambdas.ts";
import { buildCall, callMember, candidatesOf, type Target, targetOf } from "./methods.ts";
import { type CallSite, choose, mayTake } from "./overloads.ts";
import { complete, type FunctionPoly, type Poly, standalone, typed } from "./poly.ts";

// A method reference becomes a lambda that passes its parameters on.

type ReferenceNode = ExpressionNodeOf<"methodReference">;
type Traits = Pick<FunctionPoly, "fits" | "exactResult">;

const PARAMETER_NAMES = "xyzw";

function referenceTo(
  scope: Scope,
  node: ReferenceNode,
  traits: Traits,
  call: (site: CallSite, values: Expression[]) => Poly,
): FunctionPoly {
  const { at } = node;
  const typeArguments = node.typeArguments.map((argument) => resolveTypeArgument(scope, argument));
  return {
    kind: "function",
    description: "method reference",
    ...traits,
    check(types) {
      const parameters = types.map((type, i): Parameter => temporary(PARAMETER_NAMES[i] ?? `x${i}`, type));
      const values = parameters.map((parameter) => read(parameter, at));
      return expressionBody(
        scope,
        parameters,
        call({ scope, polys: values.map(typed), typeArguments, at }, values),
        at,
      );
    },
    at,
  };
}

/** Where the name has one plain meaning, its signature constrains the interface before anything is inferred. */
function traitsOf(type: Type, methods: Method[], hasReceiver: boolean): Traits {
  const takesReceiver = (method: Method) => !hasReceiver && !method.isStatic && method.name !== ".ctor";
  const [only] = methods;
  if (!only || methods.length > 1 || only.typeParameters.length > 0 || only.parameters.at(-1)?.isVariadic) {
    const fitsOne = (method: Method, count: number) => mayTake(method, count - Number(takesReceiver(method)));
    return { fits: ({ parameters }) => methods.some((method) => fitsOne(method, parameters.length)) };
  }
  const owner = supertypeOf(type, only.owner)!;
  const isKnown = (declared: Type) =>
    !mentions(declared, ({ kind }) => kind === "parameter") ||
    (!isRaw(owner) && owner.arguments.every(({ kind }) => kind !== "wildcard"));
  const seen = (declared: Type) => (isKnown(declared) ? memberType(owner, declared) : undefined);
  const wanted = [...(takesReceiver(only) ? [type] : []), ...only.parameters.map((parameter) => seen(parameter.type))];
  const exactResult = only.name === ".ctor" ? undefined : seen(only.returnType);
  const fits = ({ parameters, returnType }: Descriptor) =>
    parameters.length === wanted.length &&
    parameters.every((given, i) => takes(given, wanted[i])) &&
    (returnType.kind === "void" ||
      !exactResult ||
      isReference(returnType) ||
      isCompatible(exactResult, returnType, "loose"));
  return { fits, exactResult };
}

function takes(given: Type, wanted: Type | undefined): boolean {
  // Which box an inference variable will be is not known yet.
  return !wanted || (wanted.kind === "primitive" && given.kind === "parameter") || isCompatible(given, wanted, "loose");
}

function arrayConstructor(scope: Scope, node: ReferenceNode, type: ArrayType): FunctionPoly {
  const fits = ({ parameters }: Descriptor) => parameters.length === 1;
  return referenceTo(scope, node, { fits, exactResult: type }, ({ polys, at }) =>
    typed({ kind: "newArray", type, lengths: [complete(scope, polys[0]!, INT)], at }),
  );
}

function classConstructor(scope: Scope, node: ReferenceNode, named: ClassType): FunctionPoly {
  const isDiamond = isRaw(named);
  const type = isDiamond ? diamondOf(scope, named.definition) : named;
  const traits = traitsOf(named, named.definition.constructors, false);
  return referenceTo(scope, node, traits, (site) => create(site, { type, isDiamond }));
}

/** `Type::method` is a static method that takes every parameter, or an instance method of the first. */
function callOnType(site: CallSite, values: Expression[], type: Type, name: string): Poly {
  const methods = methodsOf(type, name);
  const statics = candidatesOf(
    type,
    methods.filter(({ isStatic }) => isStatic),
  );
  const asStatic = choose(site, statics);
  const [first] = values;
  const rest: CallSite = { ...site, polys: site.polys.slice(1) };
  let target: Target | undefined;
  if (first && isSubtype(first.type, erase(type))) {
    const seen = type.kind === "class" && isRaw(type) ? supertypeOf(first.type, type.definition)! : type;
    target = { ...targetOf(coerce(first, seen)), type: seen };
  }
  const asInstance =
    target &&
    choose(
      rest,
      candidatesOf(
        target.type,
        methods.filter(({ isStatic }) => !isStatic),
      ),
    );
  if (asStatic && "application" in asStatic && !asInstance) return buildCall(site, { type }, asStatic.application);
  if (target && asInstance && "application" in asInstance && !asStatic)
    return buildCall(rest, target, asInstance.application);
  const [written, given] = [`${show(type)}::${name}`, showAll(values.map((value) => value.type))];
  const text =
    asStatic || asInstance
      ? `${written} could mean more than one method here; write a lambda.`
      : `${written} cannot take (${given}).`;
  return typed(fail(site.scope, "prob.found.req", site.at, text));
}

/** The receiver is evaluated once, and tested for null, when the reference is made. */
function boundReference(scope: Scope, node: ReferenceNode, value: Expression, isSuper?: boolean): FunctionPoly {
  const isFixed =
    value.kind === "this" || value.kind === "constant" || (value.kind === "field" && value.field.owner.isLibrary);
  const held = isFixed ? undefined : read(temporary("receiver", value.type), node.at);
  const traits = traitsOf(value.type, methodsOf(value.type, node.name), true);
  const poly = referenceTo(scope, node, traits, (site) =>
    callMember(site, targetOf(held ?? value, isSuper), node.name),
  );
  if (!held) return poly;
  return {
    ...poly,
    check(types) {
      const body = poly.check(types);
      const site = { scope, polys: [typed(value)], typeArguments: [], at: node.at };
      const objects = javaLibrary().classType("java.util.Objects");
      const hold = assign(held, standalone(scope, callMember(site, { type: objects }, "requireNonNull")));
      return { ...body, build: (descriptor) => sequence([hold], body.build(descriptor)) };
    },
  };
}

export function checkMethodReference(scope: Scope, node: ReferenceNode): Poly {
  const { name, at } = node;
  const left = receiverOf(scope, node.target);
  const type = left.kind === "value" ? left.value.type : left;
  if (type.kind === "error") return typed(errorAt(at));
  if (!isReference(type) || type.kind === "null") return typed(failAsPrimitive(scope, type, name, at));
  if (name === "new") {
    if (left.kind === "array") return arrayConstructor(scope, node, left);
    if (left.kind === "class") return classConstructor(scope, node, left);
    return typed(fail(scope, "type.found.req", at, "'::new' needs a class or an array type before it."));
  }
  const methods = methodsOf(type, name);
  if (methods.length === 0) {
    if (lackOf(type, name)) return typed(failAsMissing(scope, type, name, at, true));
    return typed(fail(scope, "invalid.mref", at, `${show(type)} has no method named '${name}'.`));
  }
  if (left.kind === "value") return boundReference(scope, node, left.value, left.isSuper);
  return referenceTo(scope, node, traitsOf(type, methods, false), (site, values) =>
    callOnType(site, values, type, name),
  );
}

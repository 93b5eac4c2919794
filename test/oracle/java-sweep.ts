import { bind, substitute } from "../../src/engine/ir/generics.ts";
import { classType } from "../../src/engine/ir/types.ts";
import { javaLibrary } from "../../src/engine/library/java/index.ts";
import { plain, Samples, signatureOf, written } from "./java-samples.ts";

// Writes a probe for each member of the library, from its signature: the probe calls it on samples of its parameters'
// types, and shows the result and what became of the receiver and the arguments.

const DRAWS_BY_OPERANDS = [1, 40, 60, 80, 100];
const PROBES_IN_A_CLASS = 100;

/** The last digit of these depends on the processor. */
const INEXACT = /Math\.(a?(sin|cos|tan)[h2]?|exp(m1)?|log\w*|pow|cbrt|hypot)\(|nextGaussian/;
const READS_NUMERALS =
  /\.(parse\w+|decode)\(|(Byte|Short|Integer|Long|Float|Double|Decimal|Boolean)\.(valueOf|\.ctor)\(/;
/** Showing one of these uses it up, or shows its address. */
const IS_USED_UP = /^(\w*Stream|\w*Iterator|Enumeration|Random|Scanner|StringTokenizer|Collector)\b/;

const library = javaLibrary();

function substitutionFor({ owner, typeParameters = [] }, argument) {
  const all = [...owner.typeParameters, ...typeParameters];
  const base = bind(
    all,
    all.map(() => argument),
  );
  const typeArgumentFor = ({ bounds: [bound] }) => {
    if (bound?.definition?.name === "Throwable") return library.classType("IllegalStateException");
    return /^(Collection|Map)$/.test(bound?.definition?.name) ? substitute(bound, base) : argument;
  };
  return bind(all, all.map(typeArgumentFor));
}

/** An expression that shows a result, by using it if it is a function. */
function shown(expression, type, samples) {
  const sample = (each) => `${samples.of(each, "", "item")}(draw())`;
  if (type.definition?.name === "Collector") {
    return `note(${sample(library.classType("List", type.arguments[0]))}).stream().collect(${expression})`;
  }
  const signature = signatureOf(type);
  if (!signature) return expression;
  const call = `${expression}.${signature.name}(${signature.parameters.map((each) => `note(${sample(each)})`)})`;
  return signature.returnType.kind === "void" ? `after(0, zero -> ${call})` : call;
}

function probeBody({ member, name }, argument, samples) {
  const substitution = substitutionFor(member, argument);
  const typeOf = (declared) => plain(substitute(declared, substitution), argument);
  const owner = typeOf(classType(member.owner, member.owner.typeParameters));
  const declarations = [];
  const kept = [];
  const variable = (declared, parameter) => {
    const isItem =
      declared.kind === "parameter" || (/^(item|key|wanted)$/.test(parameter) && written(declared) === "Object");
    const type = isItem && declared.kind !== "parameter" ? argument : typeOf(declared);
    const kind = isItem ? "item" : READS_NUMERALS.test(name) ? "numeral" : "plain";
    const isFunction = signatureOf(type) || /Stream|Collector/.test(written(type));
    const value = `${samples.of(type, parameter, kind)}(draw())`;
    const variableName = `v${declarations.length}`;
    declarations.push(
      `${written(typeOf(declared))} ${variableName} = ${isFunction || IS_USED_UP.test(written(type)) ? value : `note(${value})`};`,
    );
    if (!isFunction) kept.push(variableName);
    return variableName;
  };
  const isConstructor = member.name === ".ctor";
  const target = member.isStatic || isConstructor ? written({ ...owner, arguments: [] }) : variable(owner);
  const operands = member.parameters?.map(({ type, name }) => variable(type, name));
  const typeArguments = (member.typeParameters ?? []).map((parameter) => written(typeOf(parameter)));
  const returnType = isConstructor ? owner : typeOf(member.returnType ?? member.type);
  const explicit =
    typeArguments.length > 0 && !/Collector/.test(operands && member.parameters.map(({ type }) => written(type)))
      ? `<${typeArguments}>`
      : "";
  let call = isConstructor
    ? `new ${written(owner)}(${operands})`
    : `${target}.${explicit}${member.name}${operands ? `(${operands})` : ""}`;
  if (INEXACT.test(name)) call = `String.format("%.11e", ${call})`;
  const effect = returnType.kind === "void" ? call : `note(${shown(call, returnType, samples)})`;
  const draws = /Collectors|Comparator/.test(name)
    ? 40
    : (DRAWS_BY_OPERANDS[declarations.length] ?? 2 * DRAWS_BY_OPERANDS.at(-1));
  return `draws(${draws}, () -> { ${declarations.join(" ")} ${effect}; return new Object[] { ${kept} }; })`;
}

function programOf(className, members) {
  const samples = new Samples(library);
  const probes = members.flatMap((entry, index) => {
    const { owner, typeParameters = [] } = entry.member;
    const isGeneric = owner.typeParameters.length + typeParameters.length > 0;
    const label = `${owner.name}_${entry.name.slice(owner.fullName.length)}${index}`.replace(/\W+/g, "_");
    return ["Integer", ...(isGeneric ? ["String"] : [])].map(
      (argument) =>
        `public static String ${label}_${argument}() { return ${probeBody(entry, library.classType(argument), samples)}; }`,
    );
  });
  return [`class ${className} extends Probe {`, ...probes, ...samples.declarations(), "}"].join("\n");
}

/** Programs, by class name, that call each of these members. */
export function sweep(members) {
  const groups = Map.groupBy(members, (_, index) => `Sweep${Math.floor(index / PROBES_IN_A_CLASS) + 1}`);
  return Object.fromEntries([...groups].map(([className, group]) => [className, programOf(className, group)]));
}

import { bind, substitute } from "../../src/engine/ir/generics.ts";

import { classType, PRIMITIVES } from "../../src/engine/ir/types.ts";
import { dotnetLibrary } from "../../src/engine/library/dotnet/index.ts";
import { Samples, written } from "./csharp-samples.ts";

// Writes a probe for each member of the library, from its signature: the probe calls it on samples of its parameters'
// types, and shows the result and what became of the receiver and the arguments.

const DRAWS_BY_OPERANDS = [1, 30, 40, 50];
const PROBES_IN_A_CLASS = 150;

/** The last digit of these depends on the C library. */
const INEXACT = /^System\.(MathF?|Numerics\.BigInteger)\.(A?(sin|cos|tan)[h2]?|Exp|Log\d*|Pow|Cbrt)\(/i;
/** Given null or two wrong operands these may fail otherwise, or they call a delegate in another order. */
const LOOSE =
  /Console\.|DateTime\.Add|StringBuilder\.(CopyTo|(Append|Insert)\(.*, int, int)|String\.(IndexOf\(string|Compare\w*\(string), int|Collections\.(Stack|Queue)\.CopyTo|Regex\.(Split|Replace)|List\.CopyTo|SortedSet\.RemoveWhere|Enumerable\.Min\(.*(float|double)/;
const READS_NUMERALS = /Parse\(|Convert\.To/;

function kindOfOperands(name) {
  if (INEXACT.test(name)) return "modest";
  if (LOOSE.test(name)) return "present";
  return READS_NUMERALS.test(name) ? "numeral" : "plain";
}

function invocation(member, target, operands, returnType, typeArguments) {
  const [first, second] = operands;
  if (member.name === ".ctor") return `new ${target}(${operands})`;
  if (/^operator ..plicit/.test(member.name)) return `(${written(returnType)})${first}`;
  if (member.name.startsWith("operator ")) return `${second ? first : ""} ${member.name.slice(9)} ${second ?? first}`;
  if (!member.typeParameters) return member.name === "Item" ? `${target}[${operands}]` : `${target}.${member.name}`;
  return `${target}.${member.name}${typeArguments.length > 0 ? `<${typeArguments.map(written)}>` : ""}(${operands})`;
}

function probeBody({ member, name }, argument, samples, isWrite) {
  const library = dotnetLibrary();
  const [classParameters, methodParameters] = [member.owner.typeParameters, member.typeParameters ?? []];
  const typeArgumentFor = ({ name }) => (name === "TEnum" ? library.classType("StringComparison") : argument);
  const all = [...classParameters, ...methodParameters];
  const substitution = bind(all, all.map(typeArgumentFor));
  const primitive = library.primitiveOfClass(member.owner);
  const owner = primitive ? PRIMITIVES[primitive] : classType(member.owner, classParameters.map(typeArgumentFor));
  const variables = [];
  const variable = (declared, parameter) => {
    const type = substitute(declared, substitution);
    const kind = declared.kind === "parameter" ? "item" : kindOfOperands(name);
    return `v${variables.push(`${written(type)} v${variables.length} = Note(${samples.of(type, parameter, kind)}(Draw()));`) - 1}`;
  };
  const target = member.isStatic || member.name === ".ctor" ? written(owner) : variable(owner);
  const operands = (member.parameters ?? []).map(
    ({ type, name, passing }) => `${passing ?? ""} ${variable(type, name)}`,
  );
  const returnType = substitute(member.returnType ?? member.type, substitution);
  let call = invocation(member, target, operands, returnType, methodParameters.map(typeArgumentFor));
  if (isWrite) call = `${call} = ${variable(member.type, member.name)}`;
  if (INEXACT.test(name) && returnType.kind === "primitive")
    call = `${call}.ToString("G${returnType.name === "f32" ? 4 : 13}")`;
  const effect = returnType.kind === "void" && member.name !== ".ctor" ? `${call};` : `Note(${call});`;
  const draws = DRAWS_BY_OPERANDS[variables.length] ?? DRAWS_BY_OPERANDS.at(-1) * 2;
  return `${LOOSE.test(name) ? "LooseDraws" : "Draws"}(${draws}, () => { ${variables.join(" ")} ${effect} return new object[] { ${variables.map((_, index) => `v${index}`)} }; })`;
}

function programOf(className, members) {
  const samples = new Samples();
  const probes = members.flatMap((entry, index) => {
    const { owner, typeParameters = [], setter } = entry.member;
    const isGeneric = owner.typeParameters.length + typeParameters.length > 0;
    const label = `${owner.name}_${entry.name.slice(owner.fullName.length)}${index}`.replace(/\W+/g, "_");
    return (isGeneric ? [PRIMITIVES.i32, dotnetLibrary().string] : [PRIMITIVES.i32]).flatMap((argument) =>
      (setter ? [false, true] : [false]).map(
        (isWrite) =>
          `public static string ${label}_${written(argument)}${isWrite ? "_set" : ""}() => ${probeBody(entry, argument, samples, isWrite)};`,
      ),
    );
  });
  return [`class ${className} {`, ...probes, ...samples.declarations(), "}"].join("\n");
}

/** Programs, by class name, that call each of these members. */
export function sweep(members) {
  const groups = Map.groupBy(members, (_, index) => `Sweep${Math.floor(index / PROBES_IN_A_CLASS) + 1}`);
  return Object.fromEntries([...groups].map(([className, group]) => [className, programOf(className, group)]));
}

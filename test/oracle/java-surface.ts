import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { selfType } from "../../src/engine/ir/generics.ts";
import { supertypesOf } from "../../src/engine/ir/hierarchy.ts";
import { typeName } from "../../src/engine/ir/names.ts";
import { JAVA_CLASSES, javaLibrary } from "../../src/engine/library/java/index.ts";
import { parseHeader } from "../../src/engine/library/signatures.ts";

// Compares the names and signatures that our Java library declares with those of the JDK.

/** Ours differ from the JDK's only in ways that no program can tell: a narrower type, or no empty `...` at the end. */
const SIMPLIFIED = /Stream (parallel|sequential|unordered)\(|Collector of\(/;

/** Calls to these reach a more general overload, or are refused as unsupported for another reason. */
const NOT_LISTED = new RegExp(
  [
    /(Override|Deprecated|SuppressWarnings|FunctionalInterface|SafeVarargs) /,
    /(Format\w*|PatternSyntax)Exception \w+Exception\(|VirtualMachineError VirtualMachineError/,
    / (AssertionError|PriorityQueue|EnumMap|IndexOutOfBoundsException)\(|Enum(Set (of|copyOf)|Map put)\(/,
    / (multiplyExact|floorDiv)\(long,int|contentEquals\(StringBuffer|accept\(int\)/,
  ]
    .map(({ source }) => source)
    .join("|"),
);

export const NEWER_THAN_17 =
  /MatchException|SequencedCollection|List.reversed\(|Math.clamp\(|(Builder|Buffer).repeat\(/;

const library = javaLibrary();
const definitions = JAVA_CLASSES.map(({ header }) => parseHeader(header).fullName)
  .filter((name) => name.startsWith("java.") && !NEWER_THAN_17.test(name))
  .map((name) => library.findClass(name));

const packageOf = (fullName) => fullName.replace(/\.[A-Z].*/, "");
const PACKAGES = [...new Set(definitions.map(({ fullName }) => packageOf(fullName)))];

function erasure(type) {
  if (type.kind === "array") return `${erasure(type.element)}[]`;
  if (type.kind === "parameter") return type.bounds[0] ? erasure(type.bounds[0]) : "Object";
  return type.kind === "class" ? type.definition.name : typeName(type, "Java");
}

function ownMembers({ name, constructors, methods, fields }) {
  return [...constructors, ...methods, ...fields]
    .filter(({ access }) => access === "public")
    .map((member) => ({
      signature:
        (member.name === ".ctor" ? name : member.name) +
        (member.parameters ? `(${member.parameters.map(({ type }) => erasure(type))})` : ""),
      type: (member.isStatic ? "static:" : "") + erasure(member.returnType ?? member.type),
    }));
}

const ancestorsOf = (definition) =>
  [...supertypesOf(selfType(definition)), library.object].map((type) => type.definition);
const nameIn = (signature) => signature.replace(/\(.*/, "");

export function compareSurfaces() {
  const names = [...definitions.map(({ fullName }) => fullName), ...PACKAGES];
  const output = execFileSync("java", [join(import.meta.dirname, "drivers", "Surface.java"), ...names], {
    encoding: "utf8",
    maxBuffer: 2 ** 26,
  });
  const rows = output.split("\n").map((line) => line.split(" "));
  const real = Map.groupBy(rows, ([owner]) => owner);
  const invented = [];
  const unlisted = [];
  for (const definition of definitions) {
    const members = real.get(definition.fullName) ?? [];
    for (const { signature, type } of ownMembers(definition)) {
      if (!members.some((row) => row[1] === signature && row[2] === type)) {
        invented.push(`${definition.fullName} ${signature} ${type}`);
      }
    }
    const ancestors = ancestorsOf(definition);
    const ours = new Set(ancestors.flatMap(ownMembers).map(({ signature }) => signature));
    const listed = ancestors.flatMap((each) => [...(each.unsupportedMembers ?? []), ...(each.forbiddenMembers ?? [])]);
    for (const [owner, signature] of members) {
      if (!ours.has(signature) && !listed.includes(nameIn(signature))) unlisted.push(`${owner} ${signature}`);
    }
  }
  const types = real.get("type").map(([, name]) => name);
  return {
    invented: invented.filter((line) => !SIMPLIFIED.test(line) && !NEWER_THAN_17.test(line)),
    unlisted: unlisted.filter((line) => !NOT_LISTED.test(line)),
    unknownTypes: types.filter((name) => !library.findClass(name) && !library.statusOf(name)),
  };
}

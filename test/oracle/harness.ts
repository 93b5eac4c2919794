import { readdirSync, readFileSync } from "node:fs";
import { basename, join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { typeName } from "../../src/engine/ir/names.ts";
import { isString } from "../../src/engine/ir/types.ts";
import { rootsOf, walk } from "../../src/engine/ir/walk.ts";
import { parseHeader } from "../../src/engine/library/signatures.ts";
import { Machine } from "../../src/engine/run/machine.ts";
import { parsers } from "../engine/support.ts";
import { runOnRealToolchain, TOOLCHAINS } from "./toolchains.ts";

// A program is a file that holds a class of the file's name. Each of that class's public static methods that takes
// nothing and returns a string is a probe, which must give the same text, or throw the same exception, on our machine
// and on the real one. The folder's Prelude holds the imports and helpers, and is put in front of every program.
// The real run keeps static fields from one probe to the next and ours does not, so a probe must not depend on them.

const BUDGET = { steps: 500_000_000, bytes: 4_000_000_000, depth: 400 };
const DIFFERENCES_SHOWN = 3;

function readPrograms(language) {
  const { folder, extension } = TOOLCHAINS[language];
  const path = join(import.meta.dirname, folder);
  const files = readdirSync(path).filter((file) => file.endsWith(extension));
  return Object.fromEntries(files.map((file) => [basename(file, extension), readFileSync(join(path, file), "utf8")]));
}

function resultOf({ ending }) {
  if (ending.kind === "returned") return ending.value ?? "null";
  return ending.kind === "threw"
    ? `threw ${ending.exception.type.definition.name}`
    : `ended: ${ending.kind} ${ending.what ?? ending.resource}`;
}

function runProbes(program, name) {
  const machine = new Machine(program);
  const isProbe = (method) =>
    method.isStatic && method.access === "public" && method.parameters.length === 0 && isString(method.returnType);
  const probes = program.classes.find((definition) => definition.name === name).methods.filter(isProbe);
  return new Map(
    probes.map((probe) => [`${name}.${probe.name}`, resultOf(machine.run(probe, [], { budget: BUDGET }))]),
  );
}

function differences(probe, ours = "no such probe", real = "no such probe") {
  if (ours === real) return [];
  const [left, right] = [ours.split("\n"), real.split("\n")];
  const lines = [...(left.length > right.length ? left : right).keys()].filter((line) => left[line] !== right[line]);
  return lines
    .slice(0, DIFFERENCES_SHOWN)
    .map(
      (line) =>
        `${probe}, line ${line + 1}\n  ours: ${JSON.stringify(left[line])}\n  real: ${JSON.stringify(right[line])}`,
    );
}

/**
 * Adds a test for each program of the language's folder and each one of `generated` (source by class name). The
 * function that it returns gives the library methods, properties and fields that those programs use.
 */
export function compareWithRealToolchain(language, compile, generated = {}) {
  const { Prelude: prelude, ...written } = readPrograms(language);
  const isWanted = ([name]) => new RegExp(process.env.ORACLE_PROGRAMS ?? "").test(name);
  const programs = Object.entries({ ...written, ...generated }).filter(isWanted);
  const compilations = new Map();
  const compiled = (name, source) => {
    if (!compilations.has(name)) compilations.set(name, compile(parsers, `${prelude}\n${source}`));
    return compilations.get(name);
  };
  let real = new Map();
  beforeAll(async () => {
    const source = [prelude, ...programs.map(([, text]) => text)].join("\n");
    real = await runOnRealToolchain(
      language,
      source,
      programs.map(([name]) => name),
    );
  });

  for (const [name, source] of programs) {
    test(`${name} behaves as it really does`, () => {
      const { program, errors = [], referencedTypes = [] } = compiled(name, source);
      const lines = `${prelude}\n${source}`.split("\n");
      expect(
        [...errors.map(({ errorText, line }) => `${errorText}\n${lines[line - 1]}`), ...referencedTypes].join("\n"),
      ).toBe("");
      const ours = runProbes(program, name);
      const probes = new Set([...ours.keys(), ...real.keys().filter((probe) => probe.startsWith(`${name}.`))]);
      expect(probes.size).toBeGreaterThan(0);
      const report = [...probes].flatMap((probe) => differences(probe, ours.get(probe), real.get(probe)));
      if (report.length > 0) expect.fail(report.join("\n"));
    });
  }

  return () => membersUsedBy(programs.flatMap(([name, source]) => compiled(name, source).program ?? []));
}

export function membersUsedBy(programs) {
  const used = new Set();
  const visit = (node) => {
    used.add(node.method ?? node.property ?? node.field);
    if (node.written) walk(node.written, visit);
  };
  for (const program of programs) for (const root of rootsOf(program)) walk(root, visit);
  return used;
}

/** Each constructor, method and property with a behaviour of its own, and a name such as `System.Math.Abs(int)`. */
export function membersOf(library, declarations) {
  return declarations.flatMap(({ header }) => {
    const { fullName, typeParameters } = parseHeader(header);
    const { constructors, methods, properties, fields } = library.findClass(fullName, typeParameters.length);
    const hasBehaviour = (member) => (member.getter ?? member).native && member.access === "public";
    return [...constructors, ...methods, ...properties, ...fields].filter(hasBehaviour).map((member) => {
      const parameters = (member.parameters ?? []).map(({ type }) => typeName(type, library.language));
      return { member, name: `${fullName}.${member.name}(${parameters.join(", ")})` };
    });
  });
}

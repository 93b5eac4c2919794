import { unsupported } from "../../../syntax/csharp/faults.ts";
import { fail } from "../../../syntax/faults.ts";
import { describe, show } from "../operands.ts";
import { signatureOf } from "../types/kinds.ts";
import { refuseIfAbsentMember } from "../types/members.ts";
import type { Call, Miss } from "./overloads.ts";

const CLOSENESS = ["count", "typeArguments", "inference", "argument"];

function closeness(miss: Miss): number {
  return CLOSENESS.indexOf(miss.kind) + (miss.kind === "argument" ? miss.index : 0);
}

/** Explains a call that no overload takes, by the one that came closest. */
export function refuseCall(misses: Miss[], { actuals, isExtension, at }: Call): never {
  const miss = misses.reduce((best, each) => (closeness(each) > closeness(best) ? each : best));
  const { method, owner, property } = miss.candidate;
  refuseIfAbsentMember([owner], { name: method.name, at });
  for (const { value } of actuals) if (value.kind === "untyped") value.callable?.reportFaults?.();

  const isConstructor = method.name === ".ctor";
  const name = property
    ? `The indexer of ${show(owner)}`
    : isConstructor
      ? `'new ${owner.definition.name}'`
      : `'${method.name}'`;
  const shift = isExtension ? 1 : 0;
  if (miss.kind === "typeArguments") fail("CS0305", `${name} has the wrong number of types in <>.`, at);
  if (miss.kind === "inference") {
    fail(
      "CS0411",
      `The types for ${name} cannot be worked out from these arguments. Check them, or write the types in <>.`,
      at,
    );
  }
  if (miss.kind !== "argument") {
    const isKnown = (label: string) =>
      misses.some(({ candidate }) => candidate.method.parameters.some((parameter) => parameter.name === label));
    const unknown = actuals.find((actual) => actual.name !== undefined && !isKnown(actual.name));
    // Our library's parameters are not all named as .NET names them.
    if (unknown && owner.definition.isLibrary) unsupported(`naming the argument '${unknown.name}' of ${name}`, at);
    if (unknown) fail("CS1739", `${name} has no parameter named '${unknown.name}'.`, at);
    const counts = [...new Set(misses.map(({ candidate }) => candidate.method.parameters.length - shift))];
    const wanted = `${counts.sort((a, b) => a - b).join(" or ")} argument${counts.join() === "1" ? "" : "s"}`;
    fail(isConstructor ? "CS1729" : "CS1501", `${name} takes ${wanted}, not ${actuals.length - shift}.`, at);
  }

  const { value, passing } = actuals[miss.index]!;
  if (miss.index < shift) fail("CS1929", `${name} works on ${show(miss.type)}, not on ${describe(value)}.`, at);
  const argument = `argument ${miss.index + 1 - shift}`;
  if (miss.passing && miss.passing !== passing)
    fail("CS1620", `${name} needs '${miss.passing}' before ${argument}.`, at);
  if (passing && !miss.passing) fail("CS1615", `${name} takes ${argument} without '${passing}'.`, at);
  // A lambda knows better what is wrong with it.
  if (value.kind === "untyped" && value.callable && signatureOf(miss.type)) value.convert(miss.type);
  return fail("CS1502", `${name} needs ${show(miss.type)} as ${argument}, but this is ${describe(value)}.`, at);
}

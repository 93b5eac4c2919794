import type { ClassDefinition } from "../../../ir/definitions.ts";
import { classType, type Type } from "../../../ir/types.ts";
import type { Checker } from "../context.ts";
import { type Coverage, narrowedFrom } from "../expressions/patterns.ts";
import { enumConstantsOf } from "../names/members.ts";
import { classesOf, erase, isEnum } from "../types/basics.ts";
import { isCastable } from "../types/conversions.ts";
import { isSubtype } from "../types/subtyping.ts";
import { spend, TooComplex } from "../types/work.ts";

/** Each level of the search is a level of the stack. */
const MAX_DEPTH = 500;

/** One case, as a pattern for each of the values still to be looked at. */
type Row = Coverage[];

const takesAll = ({ type, components, constant }: Coverage, subject: Type): boolean =>
  !components && !constant && isSubtype(erase(subject), erase(type));

/** Whether the first pattern leaves nothing for the second. */
export function dominates(earlier: Coverage, later: Coverage): boolean {
  if (earlier.type.kind === "error" || later.type.kind === "error") return false;
  const { components } = earlier;
  if (!components) return takesAll(earlier, later.type);
  if (!later.components || !isSubtype(erase(later.type), erase(earlier.type))) return false;
  return later.components.every(({ coverage }, i) => dominates(components[i]!.coverage, coverage));
}

/** Undefined unless every instance of the class belongs to one of a known list of subclasses. */
function subclassesOf({ classes }: Checker, definition: ClassDefinition): ClassDefinition[] | undefined {
  const isAbstract = definition.isAbstract || definition.flavor === "interface";
  if (!isAbstract || !classes.get(definition)?.node.modifiers.has("sealed")) return undefined;
  const derives = ({ base, interfaces }: ClassDefinition) =>
    [base, ...interfaces].some((type) => type?.definition === definition);
  return [...classes.keys()].filter(derives);
}

function coversAll(checker: Checker, [subject, ...others]: Type[], rows: Row[], depth: number): boolean {
  if (!subject || rows.length === 0) return rows.length > 0;
  if (depth > MAX_DEPTH) throw new TooComplex("a switch has too many patterns within patterns");
  for (const _ of rows) spend();
  const search = (types: Type[], remaining: Row[]) => coversAll(checker, types, remaining, depth + 1);
  const tailsWhere = (test: (head: Coverage) => boolean) =>
    rows.flatMap(([head, ...tail]) => (test(head!) ? [tail] : []));
  const open = tailsWhere((head) => takesAll(head, subject));
  if (search(others, open)) return true;
  if (open.length === rows.length) return false;

  return classesOf(subject).some((type) => {
    const { definition } = type;
    if (isEnum(definition)) {
      const rowsFor = (constant: Coverage["constant"]) => [
        ...open,
        ...tailsWhere((head) => head.constant === constant),
      ];
      return enumConstantsOf(definition).every((constant) => search(others, rowsFor(constant)));
    }
    const opened = rows.filter(([head]) => head!.components && classesOf(head!.type)[0]?.definition === definition);
    const parts = opened[0]?.[0]?.components?.map((component) => component.type);
    if (parts) {
      const spread = opened.map(([head, ...tail]) => [...head!.components!.map(({ coverage }) => coverage), ...tail]);
      const padded = open.map((tail) => [...parts.map((part) => ({ type: part })), ...tail]);
      return search([...parts, ...others], [...spread, ...padded]);
    }
    const subclasses = subclassesOf(checker, definition)?.map((each) => narrowedFrom(type, classType(each)));
    return subclasses?.every((each) => !isCastable(type, each) || search([each, ...others], rows)) ?? false;
  });
}

/** Whether some pattern matches each value of the type, null apart (JLS 14.11.1.1). */
export function isExhaustive(checker: Checker, subject: Type, patterns: Coverage[]): boolean {
  const rows = patterns.map((pattern) => [pattern]);
  return coversAll(checker, [subject], rows, 0);
}

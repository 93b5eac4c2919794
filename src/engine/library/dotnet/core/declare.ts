import type { ClassDeclaration, Members, Native } from "../../library.ts";

/** `F(int a; int b)` stands for `F(int a)` and `F(int a, int b)`; `F(; int a)` for `F()` and `F(int a)`. */
function overloadsOf(signature: string): string[] {
  if (!signature.includes(";")) return [signature];
  const parts = signature.slice(0, -1).split(";");
  return parts.map((_, index) => `${parts.slice(0, index + 1).join(",")})`.replace("(, ", "("));
}

/** Declares a class. In a member's signature, each `;` is a place where a shorter overload ends. */
export function declare(
  header: string,
  members: () => Members = () => ({}),
  options: Omit<ClassDeclaration, "header" | "members"> = {},
): ClassDeclaration {
  const expand = () =>
    Object.entries(members()).flatMap(([written, member]) => overloadsOf(written).map((each) => [each, member]));
  return { header, members: () => Object.fromEntries(expand()), ...options };
}

/** Members that share one behaviour. */
export const alike = (signatures: string[], behaviour: Native): Record<string, Native> =>
  Object.fromEntries(signatures.map((signature) => [signature, behaviour]));

/** The members made for each item, together. */
export const forEach = <Item>(items: readonly Item[], make: (item: Item, index: number) => Members): Members =>
  Object.assign({}, ...items.map(make));

/** An enum whose members count from zero, or have the values given. */
export function declareEnum(fullName: string, members: readonly string[] | Record<string, number>, isFlags = false) {
  const name = fullName.slice(fullName.lastIndexOf(".") + 1);
  const values = Object.entries(members).map(([key, value]) =>
    typeof value === "string" ? [value, Number(key)] : [key, value],
  );
  const constants = () => forEach(values, ([member, value]) => ({ [`const ${name} ${member}`]: value! }));
  return declare(`enum ${fullName}`, constants, { isFlags });
}

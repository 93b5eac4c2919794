import type { Method, Program } from "../ir/definitions.ts";
import { typeName } from "../ir/names.ts";
import type { Type } from "../ir/types.ts";
import type { Refusal } from "../verdict.ts";
import { type Shape, sameShape, shapeOf } from "./inputs/shapes.ts";
import { MAX_PARAMETERS } from "./limits.ts";

const ENTRY_NAME = "Puzzle";

/** A compiled program with a well-formed `Puzzle` method. */
export interface Entry {
  kind: "Entry";
  program: Program;
  method: Method;
  shapes: Shape[];
}

export const badPuzzle = (description: string): Refusal => ({ kind: "BadPuzzle", description });

export function findEntry(program: Program): Entry | Refusal {
  const named = program.classes.flatMap(({ methods }) => methods.filter(({ name }) => name === ENTRY_NAME));
  const statics = named.filter(({ isStatic, body }) => isStatic && body);
  const visible = statics.filter(({ access }) => access === "public");
  const [method, rival] = visible.length > 0 ? visible : statics;
  if (named.length === 0) return badPuzzle(`The program needs a static method named ${ENTRY_NAME}.`);
  if (!method) return badPuzzle(`The ${ENTRY_NAME} method must be static.`);
  if (rival) return badPuzzle(`The program has more than one ${ENTRY_NAME} method. Rename all but one.`);
  if (method.typeParameters.length + method.owner.typeParameters.length > 0) {
    return badPuzzle(`Neither the ${ENTRY_NAME} method nor its class may be generic.`);
  }
  if (method.parameters.length > MAX_PARAMETERS) {
    return badPuzzle(`The ${ENTRY_NAME} method may have at most ${MAX_PARAMETERS} parameters.`);
  }
  const shapes: Shape[] = [];
  for (const { name, type, passing } of method.parameters) {
    if (passing) return badPuzzle(`Parameter '${name}' of ${ENTRY_NAME} must not be '${passing}'.`);
    const shape = shapeOf(type, program.library);
    if (!shape) {
      const written = typeName(type, program.library.language);
      const allowed = "integers, floating-point numbers, booleans, chars, strings and arrays of them";
      return badPuzzle(`Parameter '${name}' has type ${written}, but ${ENTRY_NAME} can take only ${allowed}.`);
    }
    shapes.push(shape);
  }
  return { kind: "Entry", program, method, shapes };
}

/** How a player's signature differs from the secret's, in the player's language. */
export function signatureErrors(player: Entry, secret: Entry): string[] {
  const { language } = player.program.library;
  const own = (type: Type) => typeName(type, language);
  const wanted = (type: Type) => publicName(type, player);
  const { parameters, returnType } = secret.method;
  const errors: string[] = [];
  if (player.shapes.length !== parameters.length) {
    const list = parameters.map(({ type }) => wanted(type)).join(", ");
    const count = `${parameters.length} ${parameters.length === 1 ? "parameter" : "parameters"}`;
    errors.push(`${ENTRY_NAME} must take ${count}${list && ` (${list})`}, but takes ${player.shapes.length}.`);
  } else {
    for (const [i, { name, type }] of player.method.parameters.entries()) {
      if (sameShape(player.shapes[i]!, secret.shapes[i]!)) continue;
      errors.push(`Parameter '${name}' must have type ${wanted(parameters[i]!.type)}, but has type ${own(type)}.`);
    }
  }
  if (!returnAlike(player, secret)) {
    errors.push(`${ENTRY_NAME} must return ${wanted(returnType)}, but returns ${own(player.method.returnType)}.`);
  }
  return errors;
}

/** Collections and objects have no common type across programs, so any two match and their contents are compared. */
function returnAlike(player: Entry, secret: Entry): boolean {
  const [a, b] = [player, secret].map(({ method, program }) => shapeOf(method.returnType, program.library));
  if (a || b) return a !== undefined && b !== undefined && sameShape(a, b);
  return (player.method.returnType.kind === "void") === (secret.method.returnType.kind === "void");
}

function mentionsOwnClass(type: Type): boolean {
  if (type.kind === "array") return mentionsOwnClass(type.element);
  if (type.kind === "nullable") return mentionsOwnClass(type.inner);
  if (type.kind === "wildcard") return true;
  return type.kind === "class" && (!type.definition.isLibrary || type.arguments.some(mentionsOwnClass));
}

/** A type of the secret's as the player would write it. The names of the secret's own classes stay hidden. */
function publicName(type: Type, player: Entry): string {
  if (mentionsOwnClass(type)) return "an object";
  const { language, string } = player.program.library;
  return typeName(type, language).replace(/\bstring\b/i, typeName(string, language));
}

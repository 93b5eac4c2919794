import type { Library } from "../library.ts";
import { createLibrary } from "../registry.ts";
import { behaviour } from "./behaviour.ts";
import { arrayClasses } from "./collections/array.ts";
import { bitArrayClass } from "./collections/bit-array.ts";
import { comparerClasses } from "./collections/comparers.ts";
import { dictionaryClasses } from "./collections/dictionaries.ts";
import { hashtableClass } from "./collections/hashtable.ts";
import { interfaceClasses } from "./collections/interfaces.ts";
import { linkedListClasses } from "./collections/linked-list.ts";
import { listClasses } from "./collections/list.ts";
import { priorityQueueClass } from "./collections/priority-queue.ts";
import { setClasses } from "./collections/sets.ts";
import { pileClasses } from "./collections/stack-queue.ts";
import { linqClasses } from "./linq/index.ts";
import { withMissingMembers } from "./missing-members.ts";
import { FORBIDDEN, UNSUPPORTED } from "./missing-types.ts";
import { bigIntegerClass } from "./numerics/big-integer.ts";
import { decimalClass } from "./numerics/decimal.ts";
import { assertionClasses } from "./system/assertions.ts";
import { bitClasses } from "./system/bits.ts";
import { unicodeCategory } from "./system/char.ts";
import { consoleClasses } from "./system/console.ts";
import { convertClass } from "./system/convert.ts";
import { delegateClasses } from "./system/delegates.ts";
import { enumClass } from "./system/enum.ts";
import { exceptionClasses } from "./system/exceptions.ts";
import { lazyClass } from "./system/lazy.ts";
import { mathClasses } from "./system/math.ts";
import { objectClasses } from "./system/object.ts";
import { primitiveClasses } from "./system/primitives.ts";
import { randomClass } from "./system/random.ts";
import { rangeClasses } from "./system/ranges.ts";
import { timeClasses } from "./system/time.ts";
import { tupleClasses } from "./system/tuples.ts";
import { cultureClasses } from "./text/culture.ts";
import { encodingClass } from "./text/encoding.ts";
import { regexClasses } from "./text/regex.ts";
import { stringClasses } from "./text/string.ts";
import { stringBuilderClass } from "./text/string-builder.ts";

export const DOTNET_CLASSES = [
  ...objectClasses,
  enumClass,
  ...primitiveClasses,
  unicodeCategory,
  ...delegateClasses,
  ...exceptionClasses,
  ...tupleClasses,
  ...mathClasses,
  convertClass,
  ...bitClasses,
  randomClass,
  lazyClass,
  ...rangeClasses,
  ...timeClasses,
  ...consoleClasses,
  ...assertionClasses,
  decimalClass,
  bigIntegerClass,
  ...stringClasses,
  stringBuilderClass,
  encodingClass,
  ...cultureClasses,
  ...regexClasses,
  ...interfaceClasses,
  ...arrayClasses,
  ...listClasses,
  ...pileClasses,
  ...linkedListClasses,
  priorityQueueClass,
  ...setClasses,
  ...dictionaryClasses,
  hashtableClass,
  bitArrayClass,
  ...comparerClasses,
  ...linqClasses,
];

let library: Library | undefined;

export function dotnetLibrary(): Library {
  library ??= createLibrary({
    language: "CSharp",
    classes: DOTNET_CLASSES.map(withMissingMembers),
    forbidden: FORBIDDEN,
    unsupported: UNSUPPORTED,
    behaviour,
  });
  return library;
}

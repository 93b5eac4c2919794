import type { Behaviour, ClassDeclaration, Library } from "../library.ts";
import { createLibrary } from "../registry.ts";
import { pexClasses } from "../shared/pex.ts";
import { collectionInterfaces } from "./collections/collection-interfaces.ts";
import { iterate } from "./collections/iteration.ts";
import { mapClasses } from "./collections/map-classes.ts";
import { mapInterfaces } from "./collections/map-interfaces.ts";
import { sequenceClasses } from "./collections/sequence-classes.ts";
import { sortedInterfaces } from "./collections/sorted-interfaces.ts";
import { libraryStateOf } from "./core/backing.ts";
import { areEqual, traitsOf } from "./core/objects.ts";
import { boxClasses } from "./lang/boxes.ts";
import { characterClass } from "./lang/character.ts";
import { createException, dotnetKindsOf, exceptionClasses, exceptionMessage } from "./lang/exceptions.ts";
import { floatClasses } from "./lang/floats.ts";
import { integerClasses } from "./lang/integers.ts";
import { interfaces } from "./lang/interfaces.ts";
import { mathClasses } from "./lang/math.ts";
import { objectClasses } from "./lang/object.ts";
import { stringClasses } from "./lang/string.ts";
import { builderClasses } from "./lang/string-builder.ts";
import { systemClasses } from "./lang/system.ts";
import { bigDecimalClasses } from "./math/big-decimal.ts";
import { bigIntegerClass } from "./math/big-integer.ts";
import { withMissingMembers } from "./missing-members.ts";
import { FORBIDDEN_TYPES, UNSUPPORTED_TYPES } from "./missing-types.ts";
import { collectorClasses } from "./stream/collectors.ts";
import { statisticsClasses } from "./stream/statistics.ts";
import { streamInterfaces } from "./stream/streams.ts";
import { numberFormatClasses } from "./text/decimal-format.ts";
import { arraysClass } from "./util/arrays.ts";
import { atomicClasses } from "./util/atomics.ts";
import { base64Classes } from "./util/base64.ts";
import { bitSetClass } from "./util/bit-set.ts";
import { collectionsClass } from "./util/collections.ts";
import { comparatorInterface } from "./util/comparator.ts";
import { functionInterfaces } from "./util/functions.ts";
import { objectsClass } from "./util/objects.ts";
import { optionalClasses } from "./util/optional.ts";
import { randomClass } from "./util/random.ts";
import { regexClasses } from "./util/regex.ts";
import { scannerClass } from "./util/scanner.ts";
import { stringToolClasses } from "./util/string-tools.ts";

const behaviour: Behaviour = {
  faults: {
    nullReference: ["NullPointerException", null],
    emptyNullable: ["NullPointerException", null],
    indexOutOfRange: ["ArrayIndexOutOfBoundsException", "Index out of bounds"],
    negativeArraySize: ["NegativeArraySizeException", null],
    divideByZero: ["ArithmeticException", "/ by zero"],
    overflow: ["ArithmeticException", "integer overflow"],
    invalidCast: ["ClassCastException", null],
    arrayStore: ["ArrayStoreException", null],
  },
  createException,
  exceptionMessage,
  exceptionKind: (definition) => dotnetKindsOf(definition)[0]!,
  otherExceptionKinds: (definition) => dotnetKindsOf(definition).slice(1),
  textOf: (vm, value, type) => traitsOf(vm, type).toText(value),
  iterate,
  settle: (_, value) => libraryStateOf(value)?.settle?.(),
};

export const JAVA_CLASSES: ClassDeclaration[] = [
  objectClasses,
  interfaces,
  exceptionClasses,
  boxClasses,
  integerClasses,
  floatClasses,
  characterClass,
  stringClasses,
  builderClasses,
  mathClasses,
  systemClasses,
  functionInterfaces,
  comparatorInterface,
  collectionInterfaces,
  mapInterfaces,
  sortedInterfaces,
  sequenceClasses,
  mapClasses,
  collectionsClass,
  arraysClass,
  objectsClass,
  optionalClasses,
  streamInterfaces,
  collectorClasses,
  statisticsClasses,
  bigIntegerClass,
  bigDecimalClasses,
  regexClasses,
  stringToolClasses,
  numberFormatClasses,
  base64Classes,
  scannerClass,
  bitSetClass,
  randomClass,
  atomicClasses,
  pexClasses({ language: "Java", equals: areEqual, fail: (vm, message) => vm.raise("AssertionError", message) }),
].flat();

let library: Library | undefined;

export function javaLibrary(): Library {
  library ??= createLibrary({
    language: "Java",
    classes: JAVA_CLASSES.map(withMissingMembers),
    forbidden: FORBIDDEN_TYPES,
    unsupported: UNSUPPORTED_TYPES,
    behaviour,
  });
  return library;
}

import { expect, test } from "vitest";
import { compileJava } from "../../src/engine/check/java/index.ts";
import { JAVA_CLASSES, javaLibrary } from "../../src/engine/library/java/index.ts";
import { compareWithRealToolchain, membersOf } from "./harness.ts";
import { compareSurfaces, NEWER_THAN_17 } from "./java-surface.ts";
import { sweep } from "./java-sweep.ts";

/** What the JDK lacks, or does differently on each run. The tests in test/engine/java-library have these. */
const BEYOND_THE_JDK =
  /Microsoft\.Pex|jdk\.internal|Math\.random|Random\.\.ctor\(\)|shuffle\(List<\?>\)|System\.(nanoTime|currentTimeMillis)/;

/** Members whose operands cannot be made up from their types, or whose result has no fixed order. */
const WRITTEN_BY_HAND =
  /lang\.(Object|Class|Enum)\.|Enum(Map|Set)|identityHashCode|arraycopy|Class<|\.(Set|Map)\.(of|copyOf)|toUnmodifiable(Set|Map)|parallel|groupingBy.*Supplier/;

const members = membersOf(javaLibrary(), JAVA_CLASSES).filter(
  ({ name }) => !BEYOND_THE_JDK.test(name) && !NEWER_THAN_17.test(name),
);
const generated = sweep(members.filter(({ name }) => !WRITTEN_BY_HAND.test(name)));
const usedMembers = compareWithRealToolchain("Java", compileJava, generated);

test.skipIf(process.env.ORACLE_PROGRAMS)("some program calls each member of the library", () => {
  const used = usedMembers();
  expect(members.filter(({ member }) => !used.has(member)).map(({ name }) => name)).toEqual([]);
});

test.skipIf(process.env.ORACLE_PROGRAMS)(
  "each member is the JDK's, and each of the JDK's is declared or listed as missing",
  () => {
    expect(compareSurfaces()).toEqual({ invented: [], unlisted: [], unknownTypes: [] });
  },
);

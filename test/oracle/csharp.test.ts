import { expect, test } from "vitest";
import { compileCSharp } from "../../src/engine/check/csharp/index.ts";
import { DOTNET_CLASSES, dotnetLibrary } from "../../src/engine/library/dotnet/index.ts";
import { OPERATOR_PROGRAMS } from "./csharp-operators.ts";
import { sweep } from "./csharp-sweep.ts";
import { compareWithRealToolchain, membersOf } from "./harness.ts";

const anyOf = (...patterns) => new RegExp(patterns.map(({ source }) => source).join("|"));

/** What mono 6 lacks, or does differently on each run. The tests in test/engine/dotnet have these. */
const BEYOND_MONO = anyOf(
  /Microsoft\.Pex|Diagnostics|PriorityQueue|BitOperations|SwitchExpression|TypeInitialization|HashCode\.Combine|Random\.(Shared|\.ctor\(\))/,
  /StringComparer\.GetHashCode|String\.Replace\(.*StringComparison/,
  /System\.(S?Byte|U?Int\d+|Single|Double)\.(?!CompareTo|Equals|ToString|GetTypeCode|(Try)?Parse|Is(NaN|Finite|\w*Infinity))/,
  /ThrowIf|Char\.IsAscii|Math.?\.(Log2|CopySign)|DivRem\(\w+, \w+\)|Enum\.Get\w+s\(\)|Array\.Clear\(Array\)|BitConverter\.To\w+\(byte\[\]\)/,
  /Enumerable\.((Min|Max|Distinct|Union|Except|Intersect|Count)By|Chunk|Index|Order(Descending)?\(|(Min|Max)\(.*IComparer|\w+OrDefault\(.*, T\)|Zip\(.*<U>\))/,
);

/** Members whose operands cannot be made up from their types, or which need a story of several calls. */
const WRITTEN_BY_HAND = anyOf(
  /(DateTime|TimeSpan)\.ToString\(string|BlockCopy|Hashtable\.Remove|BitArray\.CopyTo|Enum\.(GetName\(|IsDefined)|BigInteger\.TryParse\(string, N/,
  /SByte\(string, IF|(List|Array)\.LastIndexOf\(.*, int|Array\.SetValue/,
  /System\.(Object|Delegate)\.|Tuple\.(CompareTo\(object|Deconstruct)/,
);

/** Classes that a program cannot name. It reaches their members through an interface, a base class or a property. */
const HIDDEN = /Console\.(Writer|Out|Error)|Enumerable\.[A-Z]\w+\.|Generic\.Generic/;

const members = membersOf(dotnetLibrary(), DOTNET_CLASSES).filter(
  ({ name }) => !BEYOND_MONO.test(name) && !HIDDEN.test(name),
);
const generated = { ...OPERATOR_PROGRAMS, ...sweep(members.filter(({ name }) => !WRITTEN_BY_HAND.test(name))) };
const usedMembers = compareWithRealToolchain("CSharp", compileCSharp, generated);

test.skipIf(process.env.ORACLE_PROGRAMS)("some program calls each behaviour of the library", () => {
  const behaviourOf = (member) => (member?.getter ?? member)?.native;
  const called = new Set(usedMembers().values().map(behaviourOf));
  expect(members.filter(({ member }) => !called.has(behaviourOf(member))).map(({ name }) => name)).toEqual([]);
});

import { membersOf } from "../templates.ts";

const sameButLowerCase = (owner: string, names: string): Record<string, string> =>
  Object.fromEntries(names.split(" ").map((name) => [name, `${owner}.${name.toLowerCase()}($*)`]));

function primitiveMembers(struct: string, box: string, members: Record<string, string>): [string, string][] {
  return membersOf(struct, {
    MaxValue: `${box}.MAX_VALUE`,
    MinValue: `${box}.MIN_VALUE`,
    "ToString/0": "String.valueOf($0)",
    Equals: "Objects.equals($0, $1)",
    CompareTo: `${box}.compare($0, $1)`,
    ...members,
  });
}

const floatMembers = (box: string): Record<string, string> => ({
  MinValue: `-${box}.MAX_VALUE`,
  Epsilon: `${box}.MIN_VALUE`,
  NaN: `${box}.NaN`,
  PositiveInfinity: `${box}.POSITIVE_INFINITY`,
  NegativeInfinity: `${box}.NEGATIVE_INFINITY`,
  IsNaN: `${box}.isNaN($1)`,
  IsInfinity: `${box}.isInfinite($1)`,
  "ToString/0": "Net.text($0)",
  "Parse/1": `${box}.parse${box}($1)`,
});

const PEX_MEMBERS = "IsTrue/1 IsFalse/1 IsNull/1 IsNotNull/1 AreEqual/2 AreNotEqual/2";

export const NUMBER_MEMBERS = [
  ...membersOf("Math", {
    ...sameButLowerCase("Math", "Max Min Pow Sqrt Floor Exp Log10 Sin Cos Tan Asin Acos Atan Atan2 Sinh Cosh Tanh"),
    PI: "Math.PI",
    E: "Math.E",
    "Abs(int) Abs(long)": "Math.absExact($1)",
    "Abs(double) Abs(float)": "Math.abs($1)",
    Ceiling: "Math.ceil($1)",
    "Log/1": "Math.log($1)",
    "Log/2": "Math.log($1) / Math.log($2)",
    Truncate: "Net.truncate($1)",
    "Round/1": "Math.rint($1)",
    "Round(double,int)": "Net.round($1, $2, RoundingMode.HALF_EVEN)",
    "Round(double,MidpointRounding)": "Net.round($1, 0, $2)",
    "Round/3": "Net.round($*)",
    Sign: "Net.sign($1)",
  }),
  ...primitiveMembers("Int32", "Integer", {
    "Parse/1": "Integer.parseInt($1.trim())",
    "TryParse/2": "Net.tryParse($*)",
    GetHashCode: "$0",
  }),
  ...primitiveMembers("Int64", "Long", { "Parse/1": "Long.parseLong($1.trim())" }),
  ...primitiveMembers("Int16", "Short", {}),
  ...primitiveMembers("SByte", "Byte", {}),
  ...primitiveMembers("Double", "Double", floatMembers("Double")),
  ...primitiveMembers("Single", "Float", floatMembers("Float")),
  ...primitiveMembers("Boolean", "Boolean", { "ToString/0": "Net.text($0)" }),
  ...primitiveMembers("Char", "Character", {
    "IsDigit/1": "Character.isDigit($1)",
    "IsLetter/1": "Character.isLetter($1)",
    "IsLetterOrDigit/1": "Character.isLetterOrDigit($1)",
    "IsUpper/1": "Character.isUpperCase($1)",
    "IsLower/1": "Character.isLowerCase($1)",
    "IsWhiteSpace/1": "Net.isWhiteSpace($1)",
    "ToUpper/1 ToUpperInvariant": "Character.toUpperCase($1)",
    "ToLower/1 ToLowerInvariant": "Character.toLowerCase($1)",
    "ToString/1": "String.valueOf($1)",
  }),
  ...membersOf("Nullable", {
    get_HasValue: "$0 != null",
    get_Value: "Optional.ofNullable($0).get()",
    "GetValueOrDefault/1": "Objects.requireNonNullElse($0, $1)",
  }),
  ...membersOf("Convert", {
    "ToInt32(int) ToInt64(long) ToDouble(double) ToBoolean(bool)": "$1",
    "ToInt32(char) ToInt32(short) ToInt64(int) ToDouble(int) ToDouble(long) ToDouble(float)": "($T)$1",
    "ToInt32(bool)": "$1 ? 1 : 0",
    "ToInt32(long)": "Math.toIntExact($1)",
    "ToInt32(double) ToInt32(float)": "Net.roundToInt($1)",
    "ToInt32(string)": 'Integer.parseInt(Objects.requireNonNullElse($1, "0").trim())',
    "ToInt32(string,int)": "Integer.parseUnsignedInt($*)",
    "ToDouble(string)": 'Double.parseDouble(Objects.requireNonNullElse($1, "0"))',
    "ToBoolean(int)": "$1 != 0",
    "ToString/1": "Net.text($1)",
    "ToString(int,int)": "Net.digits($*)",
  }),
  ...membersOf("BigInteger", {
    ".ctor(int) .ctor(long)": "BigInteger.valueOf($1)",
    get_Zero: "BigInteger.ZERO",
    get_One: "BigInteger.ONE",
    "Parse/1": "new BigInteger($1.trim())",
    Pow: "$1.pow($2)",
    Abs: "$1.abs()",
    GreatestCommonDivisor: "$1.gcd($2)",
    get_Sign: "$0.signum()",
    get_IsZero: "$0.signum() == 0",
  }),
  ...Object.entries({
    "implicit(int)": "BigInteger.valueOf($1)",
    "implicit(long)": "BigInteger.valueOf($1)",
    "+(BigInteger,BigInteger)": "$1.add($2)",
    "-(BigInteger,BigInteger)": "$1.subtract($2)",
    "-/1": "$1.negate()",
    "*": "$1.multiply($2)",
    "/": "$1.divide($2)",
    "%": "$1.remainder($2)",
    ...Object.fromEntries(
      ["==", "!=", "<", "<=", ">", ">="].map((sign) => [
        `${sign}(BigInteger,BigInteger)`,
        `$1.compareTo($2) ${sign} 0`,
      ]),
    ),
  }).map(([operator, template]): [string, string] => [`BigInteger.operator ${operator}`, template]),
  ...membersOf("PexAssume", { [PEX_MEMBERS]: "PexAssume.$N($*)" }),
  ...membersOf("PexAssert", { [PEX_MEMBERS]: "PexAssert.$N($*)" }),
];

import { describe, expect, test } from "vitest";
import { compile, outcomes, programOf, run } from "./support.ts";

describe("syntax errors", () =>
  outcomes([
    ["int x = 1\nreturn x;", "CS1525 6:1: A ';' is missing at the end of line 5."],
    ["return (1 + 2;", "CS1525 5:14: A ')' is missing before ';'."],
    ["return 1 + 2);", "CS1525 5:13: This ')' has nothing to close."],
    ["return 'ab';", 'CS1012 5:8: Single quotes hold exactly one character. Write a string in double quotes: "text".'],
    ['return "abc;', "CS1010 5:8: This string has no closing quote."],
    ['return $"abc{1};', "CS1010 5:15: This string has no closing quote."],
    ['return "a\\q";', "CS1009 5:8: '\\q' is not an escape sequence. For a backslash itself, write two."],
    ["return 1 +;", "CS1525 5:11: ';' cannot follow '+' here."],
    [
      "if (true) return 1;; else return 2;",
      "CS1525 5:22: This 'else' has no 'if'. Look for a stray ';' or a missing brace before it.",
    ],
    ["int if = 1;", "CS1525 5:5: The keyword 'if' cannot stand here. Look for something missing before it."],
    ["if true return 1;", "CS1525 5:4: 'if' must be followed by '('."],
    [
      "int x[] = {1};",
      "CS1525 5:7: Empty brackets go after a type, as in 'int[] a'. After a variable, they need an index.",
    ],
    [
      "var x = new int[];",
      "CS1586 5:9: A new array needs a size, as in 'new int[5]', or its items, as in 'new int[] { 1, 2 }'.",
    ],
    [
      "var x = new int[2][3];",
      "CS0178 5:19: Only the first brackets take a size: write 'new int[3][]' or 'new int[3, 4]'.",
    ],
    [
      "for (int x : new int[0]) {}",
      "CS1525 5:12: A ':' cannot stand here. To go through a collection, write 'foreach (var x in items)'.",
    ],
    [
      "if (true) int x = 1;",
      "CS1023 5:11: A declaration or label cannot be the whole body of an 'if' or a loop. Add braces.",
    ],
    [
      "int x = 1; x + 1;",
      "CS0201 5:17: This value is computed and then lost. A statement must assign, call, or use '++' or '--'.",
    ],
    ["1 = 2;", "CS0131 5:3: Only a variable, a property or an element can be assigned to. To compare, write '=='."],
    ["return 2 ** 3;", "CS1525 5:11: '*' cannot follow '*' here. For a power, call Math.Pow."],
    ["return “a”;", "CS1056 5:8: The character '“' has no meaning in C#."],
    ["return 99999999999999999999;", "CS1021 5:8: This integer is too large for any integer type."],
  ]));

describe("names", () =>
  outcomes([
    ["return y;", "CS0103 5:8: Nothing named 'y' is declared here."],
    ["int count = 1; return Count;", "CS0103 5:23: Nothing named 'Count' is declared here. Did you mean 'count'?"],
    ["return Math.abs(1);", "CS0117 5:13: 'Math' has no member 'abs'. Did you mean 'Abs'?"],
    ['return "a".length;', "CS1061 5:12: 'string' has no member 'length'. Did you mean 'Length'?"],
    ['return "a".Length();', "CS1955 5:12: This is 'int', not a method. Leave out the parentheses."],
    ["return new List<int>().Length;", "CS1061 5:24: 'List<int>' has no member 'Length'. Did you mean 'Count'?"],
    [
      'return new Regex("a");',
      "CS0246 5:12: There is no type named 'Regex'. Add 'using System.Text.RegularExpressions;' at the top.",
    ],
    ["boolean b = true;", "CS0246 5:1: There is no type named 'boolean'. Did you mean 'bool'?"],
    ["List x;", "CS0305 5:1: 'List' has the wrong number of types in <>. Write, for example, 'List<int>'."],
    ["int x = 1; int x = 2;", "CS0128 5:16: 'x' is already declared here. To change it, leave out the type."],
    [
      "int x = 1; { int x = 2; }",
      "CS0136 5:18: A parameter or a variable of an enclosing block is also named 'x'. Rename one.",
    ],
    ["x = 1; int x;", "CS0841 5:1: 'x' is used before it is declared."],
    [
      "return C.F();",
      "CS0120 5:10: 'F' belongs to each 'C' object, and there is none here. Use it on a value of that type.",
      "class C { public int F() => 1; }",
    ],
    [
      "return new C().F();",
      "CS0122 5:16: 'F' is private in 'C'. Make it public to use it here.",
      "class C { int F() => 1; }",
    ],
    ["return new C().F();", "CS0176 5:16: 'F' is static: write 'C.F(...)'.", "class C { public static int F() => 1; }"],
  ]));

describe("types", () =>
  outcomes([
    [
      "return new List<int> { [0] += 2 };",
      "CS0131 5:24: Only a variable, a property or an element can be assigned to.",
    ],
    ['int x = "a";', "CS0029 5:9: This is 'string', but 'int' is needed."],
    ["int x = 1.5;", "CS0266 5:9: Turning 'double' into 'int' may lose information, so it needs a cast: (int)."],
    ["float f = 1.5;", "CS0664 5:11: 1.5 is a 'double'. For 'float', write 1.5f."],
    ["byte b = 300;", "CS0031 5:10: 300 does not fit in 'byte'."],
    ["int x = null;", "CS0037 5:9: 'int' cannot be null."],
    ['return (int)"a";', "CS0030 5:8: There is no cast from 'string' to 'int'."],
    ["return 1 + true;", "CS0019 5:10: '+' does not work on 'int' and 'bool'."],
    ["return \"a\" == 'a';", "CS0019 5:12: '==' does not work on 'string' and 'char'."],
    ["return 1m + 1.0;", "CS0019 5:11: '+' does not work on 'decimal' and 'double'."],
    ["int x = 0; if (x = 1) return 1;", "CS0029 5:18: '=' assigns. To compare two values, write '=='."],
    [
      "char c = 'a'; c = c + 1;",
      "CS0266 5:21: Turning 'int' into 'char' may lose information, so it needs a cast: (char).",
    ],
    ['var v = true ? 1 : "a";', "CS0173 5:14: The choices here, 'int' and 'string', have no type in common."],
    ["var x = null;", "CS0815 5:5: 'var' cannot take its type from 'null'."],
    [
      "int[][] x = {{1}};",
      "CS0623 5:14: In an array of arrays, each inner one needs 'new', as in 'new int[] { 1, 2 }'.",
    ],
    [
      "int[] x = {1}; return x[1, 2];",
      "CS0022 5:24: 'int[]' takes 1 index in [ ], not 2. For an array of arrays, write a[i][j].",
    ],
    ["int x = 1; return x[0];", "CS0021 5:20: 'int' has no elements to reach with [ ]."],
    ["\"a\"[0] = 'b';", "CS0200 5:4: A string's characters cannot be changed. Use ToCharArray() or a StringBuilder."],
    ["foreach (var c in \"a\") c = 'b';", "CS1656 5:24: 'c' is the variable of a 'foreach', so it cannot be changed."],
    ["foreach (var c in 5) {}", "CS1579 5:19: 'foreach' needs an array, a string or a collection, not 'int'."],
    ["return 1 / 0;", "CS0020 5:10: This divides by zero."],
    ["return int.MaxValue + 1;", "CS0220 5:21: The result of this operation on constants does not fit in 'int'."],
  ]));

describe("calls", () =>
  outcomes([
    ["return Math.Abs(1, 2);", "CS1501 5:13: 'Abs' takes 1 argument, not 2."],
    [
      "return Math.Round(1);",
      "CS0121 5:13: 'Round' could take ('double') or ('decimal') here. Cast an argument to choose.",
    ],
    ['return F("a");', "CS1502 5:8: 'F' needs 'int' as argument 1, but this is 'string'.", "static int F(int x) => 1;"],
    ['int y; return int.TryParse("1", y);', "CS1620 5:19: 'TryParse' needs 'out' before argument 2."],
    ['return "a".ToUpper.Length;', "CS0119 5:12: 'ToUpper' is a method. To call it, add parentheses."],
    ["return new[] { 1 }.Select(x => x.Foo);", "CS1061 5:34: 'int' has no member 'Foo'."],
    ["return new[] { 1 }.Where(x => x);", "CS0029 5:31: This is 'int', but 'bool' is needed."],
    ['return new[] { "a" }.Sum();', "CS1929 5:22: 'Sum' works on 'IEnumerable<int>', not on 'string[]'."],
    ["return new C(1);", "CS1729 5:8: 'new C' takes 0 arguments, not 1.", "class C { }"],
    [
      "return F(new object());",
      "CS0311 5:8: 'F' needs its T to be 'IComparable<object>', which 'object' is not.",
      "static T F<T>(T x) where T : IComparable<T> => x;",
    ],
  ]));

describe("flow", () =>
  outcomes([
    ["int x; return x;", "CS0165 5:15: 'x' may be read here before it has been given a value."],
    ["if (Run() is int n) { } return n;", "CS0165 5:32: 'n' may be read here before it has been given a value."],
    [
      "if (Run() == null) return 1;",
      "CS0161 4:15: 'Run' can reach its end without returning 'object'. Every path needs a 'return'.",
    ],
    [
      "switch (1) { case 1: Run(); case 2: break; } return 1;",
      "CS0163 5:14: A case must not run on into the next. End it with 'break;' or 'return'.",
    ],
    ["switch (1) { case 1: break; case 1: break; }", "CS0152 5:29: This switch already has this case."],
    ["break;", "CS0139 5:1: This 'break' is not within a loop or a switch."],
    ["return;", "CS0126 5:1: This 'return' needs a value of type 'object'."],
    [
      "return 1;",
      "CS0177 3:26: The out parameter 'x' must be set before the method returns.",
      "static void F(out int x) { }",
    ],
    [
      "try { } catch (Exception) { } catch (ArgumentException) { }",
      "CS0160 5:31: An earlier 'catch' already takes every 'ArgumentException'.",
    ],
  ]));

describe("declarations", () =>
  outcomes([
    ["return 1;", "CS0535 3:33: 'C' must implement 'F' of 'I'.", "interface I { void F(); } class C : I { }"],
    [
      "return 1;",
      "CS0738 3:7: The member that implements 'GetEnumerator' of 'IEnumerable' must return 'IEnumerator'.",
      "class C : IEnumerable<int> { public IEnumerator<int> GetEnumerator() => null; }",
    ],
    [
      "return 1;",
      "CS0534 3:54: 'C' must override the abstract 'F' of 'A'.",
      "abstract class A { public abstract void F(); } class C : A { }",
    ],
    [
      "return 1;",
      "CS0506 3:67: 'F' cannot be overridden: mark it 'virtual' in 'A'.",
      "class A { public void F() {} } class C : A { public override void F() {} }",
    ],
    ["return 1;", "CS0146 3:27: 'B' would derive from itself.", "class A : B { } class B : A { }"],
    ["return 1;", "CS0523 3:8: The struct 'S' contains itself. Make it a class.", "struct S { S s; }"],
    [
      "return 1;",
      "CS0111 3:33: 'Program' already has a 'F' with these parameter types.",
      "static int F() => 1; static int F() => 2;",
    ],
    ["return 1;", "CS0110 3:11: The value of 'A' depends on itself.", "const int A = B, B = A;"],
    [
      "new R(1).X = 2;",
      "CS8852 5:10: 'X' can be set only when the object is made. For a changed copy, use 'with'.",
      "record R(int X);",
    ],
    [
      "new List<S>()[0].X = 1;",
      "CS1612 5:14: This changes a copy of a struct. Store the struct in a variable, change that, and put it back.",
      "struct S { public int X; }",
    ],
  ]));

describe("what Quarry does not run", () =>
  outcomes([
    ['return System.IO.File.ReadAllText("a");', "BadDependency System.IO.File"],
    ["return new System.Net.WebClient();", "BadDependency System.Net.WebClient"],
    ["System.Threading.Thread.Sleep(1);", "BadDependency System.Threading.Thread"],
    ["return Console.ReadLine();", "BadDependency System.Console.ReadLine"],
    ["return typeof(int).GetMethods();", "BadDependency System.Type.GetMethods"],
    ["unsafe { }", "BadDependency unsafe code"],
    ["return 1;", "BadDependency System.Threading.Tasks.Task", "static async void F() { }"],
    ["dynamic d = 1;", "QUARRY_UNSUPPORTED 5:1: This is valid C#, but Quarry does not support 'dynamic'."],
  ]));

test.each([
  ["class P { int F() { return 1; }", "CS1525 1:32: The program ends too soon: the '{' on line 1 has no '}'."],
  ["class P { } }", "CS1525 1:13: Code and methods must be inside a class. Look for a '}' too many before this."],
  [
    "class P { void F() {\npublic void G() { } } }",
    "CS1525 2:1: A method within a method cannot be 'public'. Is a '}' missing before it?",
  ],
  ["class P { /* ", "CS1035 1:11: This comment has no closing '*/'."],
  [
    "class P { static int F(int[] a) => a.Sum(); }",
    "CS1061 1:38: 'int[]' has no member 'Sum'. Add 'using System.Linq;' at the top.",
  ],
  [
    "class P { static int F() => Math.Abs(1); }",
    "CS0103 1:29: Nothing named 'Math' is declared here. Add 'using System;' at the top.",
  ],
  [
    "using System.Threading.Tasks; class P { static object F() => Foo.Bar; }",
    "CS0103 1:62: Nothing named 'Foo' is declared here.",
  ],
  ['using System.IO; class P { static object F() => File.Exists("a"); }', "BadDependency System.IO.File"],
  [
    "using System.Math; class P { }",
    "CS0138 1:14: 'Math' is a type, not a namespace. To use its members by name, write 'using static'.",
  ],
  [
    "#include <stdio.h>",
    "CS1024 1:1: #include is not a C# directive. To use a library, write 'using', as in 'using System;'.",
  ],
  [
    "static int Puzzle(int x) => x;",
    "QUARRY_UNSUPPORTED 1:1: This is valid C#, but Quarry does not support top-level statements; put them in a class.",
  ],
])("%s", (text, outcome) => expect(run(text)).toBe(outcome));

test("each faulty statement is reported once, with a link, and not again where its variable is used", () => {
  const { errors } = compile(programOf("var a = b;\nint c = a + 1;\nstring d = c;\nreturn a;"));
  expect(errors.map(({ errorNumber, line }) => [errorNumber, line])).toEqual([
    ["CS0103", 5],
    ["CS0029", 7],
  ]);
  expect(errors[0].errorDocumentationUrl).toContain("CS0103");
});

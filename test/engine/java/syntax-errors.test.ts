import { describe } from "vitest";
import { fileOutcomes, outcomes } from "./cases.ts";

describe("syntax", () =>
  outcomes([
    ["int x = 1\nreturn x;", "expected 5:10: A ';' is missing at the end of this line."],
    ["int x = 1; return x", "expected 5:20: A ';' is missing at the end of this line."],
    ["return (1 + 2;", "expected 5:14: A ')' is missing before ';'."],
    ["return Math.max(1, 2;", "expected 5:21: A ')' is missing before ';'."],
    ["int[] a = {1, 2; return a;", "expected 5:16: A '}' is missing before ';'."],
    ["return 1 +;", "illegal.start.of.expr 5:11: A value is needed after '+', and ';' does not begin one."],
    ["int x = ; return x;", "illegal.start.of.expr 5:9: A value is needed after '=', and ';' does not begin one."],
    ["if 1 > 0 return 1;", "expected 5:3: The '(' after 'if' is missing before '1'."],
    [
      "int x = 1; if (x > 0); { x++; } else { x--; } return x;",
      "else.without.if 5:33: This 'else' has no 'if'. Look for a stray ';' or missing braces.",
    ],
    [
      "int x = 1; if (x > 0) x++; x--; else x = 0; return x;",
      "else.without.if 5:33: This 'else' has no 'if'. Look for a stray ';' or missing braces.",
    ],
    [
      "int x = 1; else if (x > 0) { x++; } return x;",
      "else.without.if 5:12: This 'else' has no 'if'. Look for a stray ';' or missing braces.",
    ],
    [
      "int x = 1; else return 2;",
      "else.without.if 5:12: This 'else' has no 'if'. Look for a stray ';' or missing braces.",
    ],
    [
      "int x = 1; x + 1; return x;",
      "not.stmt 5:14: This does nothing, so it cannot be a statement. Assign its value, return it, or call a method.",
    ],
    [
      "int x = 1; x == 2; return x;",
      "not.stmt 5:14: This does nothing, so it cannot be a statement. To assign, write a single '='.",
    ],
    [
      "int x = 1; for (x; x < 2; x++) { } return x;",
      "not.stmt 5:17: This does nothing, so it cannot be a statement. Assign its value, return it, or call a method.",
    ],
    ["for (int i = 0, i < 2, i++) { } return 0;", "expected 5:18: A ';' is missing before '<'."],
    ["for (int i = 0; i < 2) { } return 0;", "expected 5:22: A ';' is missing before ')'."],
    [
      "for (int i = 0; i < 2; i + 1) { } return 0;",
      "not.stmt 5:26: This does nothing, so it cannot be a statement. Assign its value, return it, or call a method.",
    ],
    ["for (x : new int[0]) { } return 0;", "bad.initializer 5:8: This loop's variable needs a type before its name."],
    ["for (int x in new int[0]) { } return 0;", "expected 5:12: Java writes ':' for 'in'."],
    [
      "foreach (int x in new int[0]) { } return 0;",
      "dot.class.expected 5:14: Java writes this loop as for (int x : items).",
    ],
    ["if (true) int x = 1; return 0;", "variable.not.allowed 5:15: A declaration here needs braces around it."],
    [
      "return int(1.5);",
      "dot.class.expected 5:11: The type 'int' stands where a value is needed. A cast is written (int) value.",
    ],
    [
      "return Math.abs(int x);",
      "dot.class.expected 5:21: The type 'int' stands where a value is needed. A cast is written (int) value.",
    ],
    [
      "int[] a = {1}; return a[];",
      "dot.class.expected 5:26: These brackets need an index. To use the whole array, leave them out.",
    ],
    [
      "int[] a = new int[2] {1, 2}; return a;",
      "illegal.array.creation.both.dimension.and.initialization 5:22: Give an array its length or its elements, not both.",
    ],
    [
      "int[] a = new int[]; return a;",
      "array.dimension.missing 5:20: A new array needs a length, or elements in braces.",
    ],
    ["int a[3]; return a;", "expected 5:7: A declaration's brackets stay empty, as in int[] a = new int[3]."],
    ["int[3] a; return a;", "expected 5:5: A declaration's brackets stay empty, as in int[] a = new int[3]."],
    ["int[,] a; return a;", "expected 5:5: A declaration's brackets stay empty, as in int[] a = new int[3]."],
    [
      "int[] a; a = {1}; return a;",
      "illegal.start.of.expr 5:14: Braces alone make an array only in a declaration; write new int[] {...} here.",
    ],
    ["return new ArrayList;", "expected2 5:21: A '(' or '[' is missing before ';'."],
    [
      "try { return 1; } return 0;",
      "try.without.catch.finally.or.resource.decls 5:1: A 'try' needs a 'catch' or a 'finally'.",
    ],
    ["catch (Exception e) { } return 0;", "catch.without.try 5:1: This 'catch' has no 'try'."],
    ["case 1: return 0;", "orphaned 5:1: This 'case' is not within a switch."],
    ["switch (1) { case 1 return 0; } return 1;", "expected2 5:20: A ':' or '->' is missing before 'return'."],
    [
      "switch (1) { case 1: return 0; case 2 -> { } } return 1;",
      "switch.mixing.case.types 5:39: A switch uses ':' or '->' for every case, not both.",
    ],
    ["do { } return 1;", "expected 5:7: The 'while' of this 'do' is missing before 'return'."],
    ["return true ? 1;", "expected 5:16: The ':' of this '?' is missing before ';'."],
    ["int class = 1; return 0;", "not.stmt 5:1: 'class' is a keyword, so it cannot be a variable's name."],
    ["int new = 1; return 0;", "not.stmt 5:1: 'new' is a keyword, so it cannot be a variable's name."],
    ["static int x = 1; return x;", "illegal.start.of.expr 5:1: A local variable cannot be 'static'."],
    [
      "public int g() { return 1; }",
      "illegal.start.of.expr 5:1: 'public' cannot stand within a method. Is a '}' missing above?",
    ],
    ["int g() { return 1; }", "expected 5:6: A method cannot be declared within another. Is a '}' missing above?"],
    [
      "return 1; } }",
      "expected4 6:1: This is outside any class. Look for a '}' too many above it, or put it within a class.",
    ],
    ["return 1; {", "illegal.start.of.expr 7:1: 'public' cannot stand within a method. Is a '}' missing above?"],
    ["int x = 1 2; return x;", "expected 5:10: A ';' is missing before '2'."],
    ["int x = 0; if (x > 0 and x < 2) return 1; return 0;", "expected 5:22: Java writes '&&' for 'and'."],
    [
      "int x = 0; if (x => 0) return 1; return 0;",
      "illegal.start.of.expr 5:19: Java has no '=>'. Compare with '>=', or begin a lambda's body with '->'.",
    ],
    ["int x = 0; if (x =< 0) return 1; return 0;", "illegal.start.of.expr 5:19: Java writes '<=' for '=<'."],
    ["int x = 0; return x ** 2;", "illegal.start.of.expr 5:22: Java has no '**'; use Math.pow."],
    [
      "List<> l = null; return l;",
      "illegal.start.of.type 5:5: Empty '<>' may follow only 'new'; name the type arguments here.",
    ],
    ['return "a".;', "expected 5:12: A name is missing before ';'."],
    ["goto end;", "illegal.start.of.expr 5:1: 'goto' is a keyword, which cannot stand here."],
    ["int _ = 1; return 0;", "underscore.as.identifier 5:5: '_' alone cannot be a name."],
    [
      "return 0;",
      "illegal.start.of.type 3:1: 'return' must be within a method. Is there a '}' too many above?",
      "return 1;",
    ],
    ["return 0;", "invalid.meth.decl.ret.type.req 3:1: 'g' needs a return type, or void, before its name.", "g() { }"],
    ["return 0;", "expected 3:8: A parameter's type or name is missing before ')'.", "int g(x) { return 1; }"],
    ["return 0;", "expected 3:15: A parameter's type or name is missing before ')'.", "int g(int x, y) { return 1; }"],
    ["return 0;", "expected3 3:12: A ',' or ')' is missing before '{'.", "int g(int x { return 1; }"],
    ["return 0;", "expected 3:6: A ';' is missing at the end of this line.", "int x"],
    ["return 0;", "expected 3:8: A '{' is missing at the end of this line.", "int g()"],
    ["return 0;", "repeated.modifier 3:8: 'static' is written twice.", "static static int x;"],
    ["List<String l = null; return l;", "expected 5:12: A '>' is missing before 'l'."],
    [
      "int x = 0; ++; return x;",
      "illegal.start.of.expr 5:14: A value is needed after '++', and ';' does not begin one.",
    ],
    ["try return 1;", "expected 5:4: The '{' after 'try' is missing before 'return'."],
    ["int x = 0; return x === 1;", "illegal.start.of.expr 5:23: Java writes '==' for '==='."],
  ]));

describe("syntax, in whole files", () =>
  fileOutcomes([
    ["using System;\npublic class Program { }", "expected4 1:1: 'using' is C#; Java has 'import'."],
    ["import java.util.*\npublic class Program { }", "expected 1:19: A ';' is missing at the end of this line."],
    [
      "public static int Puzzle() { return 1; }",
      "expected4 1:1: This is outside any class. Look for a '}' too many above it, or put it within a class.",
    ],
    ["public class Program { }\nimport java.util.*;", "expected4 2:1: Imports must come before every class."],
    ["public class Program\n int x; }", "expected 1:21: A '{' is missing at the end of this line."],
    ["public class { }", "expected 1:13: A name is missing before '{'."],
  ]));

describe("literals", () =>
  outcomes([
    ['return "abc;', 'unclosed.str.lit 5:8: This string has no closing " on its line.'],
    ['return "a\nb";', 'unclosed.str.lit 5:8: This string has no closing " on its line.'],
    ["return 'ab';", "unclosed.char.lit 5:8: Single quotes hold exactly one character; a string takes double quotes."],
    ["return '';", "empty.char.lit 5:8: Single quotes must hold one character."],
    ['return "\\d";', "illegal.esc.char 5:8: '\\d' is no escape. For a backslash, write two."],
    ['return "\\u00g1";', "illegal.unicode.esc 5:8: '\\u' must be followed by four hexadecimal digits."],
    [
      "return 2147483648;",
      "int.number.too.large 5:8: This number is too large for an int; add an L to make it a long.",
    ],
    ["return 09;", "expected 5:8: A number with a leading 0 is octal, so it cannot hold an 8 or a 9."],
    ["return 1e999;", "fp.number.too.large 5:8: This number is too large for a double."],
    ["return 1e-999;", "fp.number.too.small 5:8: This number is too small for a double."],
    ['return """a""";', 'illegal.text.block.open 5:8: A text block begins on the line after its """.'],
    ["return 1 # 2;", "illegal.char 5:10: The character '#' (U+0023) has no meaning in Java."],
    ["return “a”;", "illegal.char 5:8: The character '“' (U+201C) has no meaning in Java."],
    ["return 1; /* open", "unclosed.comment 5:11: This comment has no closing '*/'."],
  ]));

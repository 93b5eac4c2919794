import { describe } from "vitest";
import { fileOutcomes, outcomes } from "./cases.ts";

describe("names", () =>
  outcomes([
    ["return x;", "cant.resolve.location 5:8: Cannot find a variable named 'x'."],
    [
      "int total = 0; return Total;",
      "cant.resolve.location 5:23: Cannot find a variable named 'Total'. Did you mean 'total'?",
    ],
    ["return g(1);", "cant.resolve.location.args 5:8: Cannot find a method named 'g'."],
    [
      'string s = ""; return s;',
      "cant.resolve.location 5:1: Cannot find a class named 'string'. Did you mean 'String'?",
    ],
    [
      "BigInteger b = null; return b;",
      "cant.resolve.location 5:1: Cannot find a class named 'BigInteger'. Add 'import java.math.BigInteger;' at the top.",
    ],
    ["return math.abs(1);", "cant.resolve.location 5:8: Cannot find anything named 'math'. Did you mean 'Math'?"],
    ["return Math.Abs(1);", "cant.resolve.location.args 5:12: Math has no method named 'Abs'. Did you mean 'abs()'?"],
    ['return "a".length;', "cant.resolve.location 5:11: String has no field named 'length'. Did you mean 'length()'?"],
    ['return "a".Length;', "cant.resolve.location 5:11: String has no field named 'Length'. Did you mean 'length()'?"],
    [
      "return new int[0].length();",
      "cant.resolve.location.args 5:18: int[] has no method named 'length'. An array's size is '.length', with no parentheses.",
    ],
    [
      "return new int[0].Length;",
      "cant.resolve.location 5:18: int[] has no field named 'Length'. An array's size is '.length', with no parentheses.",
    ],
    [
      "return List.of().length();",
      "cant.resolve.location.args 5:17: List<Object> has no method named 'length'. Did you mean 'size()'?",
    ],
    ["int x = 1; return x.length();", "cant.deref 5:20: int is a primitive type, so it has no member 'length'."],
    ["return Foo.bar.baz();", "doesnt.exist 5:11: There is no variable, class or package named 'Foo'."],
    ["return java.util.Lisst.of();", "cant.resolve.location 5:17: 'java.util' has no class named 'Lisst'."],
    ["{ int y = 1; } return y;", "cant.resolve.location 5:23: Cannot find a variable named 'y'."],
    [
      "int x = 1; int x = 2; return x;",
      "already.defined 5:16: A variable named 'x' is already defined here; choose another name.",
    ],
    [
      "int x = 1; IntUnaryOperator f = x -> x; return f;",
      "already.defined 5:33: A variable named 'x' is already defined here; choose another name.",
    ],
    [
      "return g();",
      "non-static.cant.be.ref 5:8: The method g() needs an instance, and this code is static. Should it be 'static' too?",
      "int g() { return 1; }",
    ],
    [
      "return v;",
      "non-static.cant.be.ref 5:8: The field 'v' needs an instance, and this code is static. Should it be 'static' too?",
      "int v;",
    ],
    ["return this;", "non-static.cant.be.ref 5:8: 'this' needs an instance, and this code is static."],
    [
      "return new In();",
      "non-static.cant.be.ref 5:8: The inner class In needs an instance, and this code is static. Should it be 'static' too?",
      "class In { }",
    ],
    [
      "return a;",
      "illegal.forward.ref 3:16: 'b' is declared later, so it has no value yet.",
      "static int a = b, b = 1;",
    ],
    ["return a;", "illegal.self.ref 3:16: 'a' cannot be used in its own initialiser.", "static int a = a + 1;"],
    ["return 0;", "already.defined 3:12: Program already has a field named 'v'.", "int v; int v;"],
    ["return 0;", "already.defined 3:23: Program already has g(int).", "void g(int a) { } int g(int b) { return 0; }"],
    [
      "return 0;",
      "name.clash.same.erasure 3:33: Program already has g(List<String>).",
      "void g(List<String> a) { } void g(List<Integer> b) { }",
    ],
    [
      "return 0;",
      "non-static.cant.be.ref 3:23: The type parameter 'T' belongs to an instance, so static code cannot use it.",
      "class Box<T> { static T v; }",
    ],
  ]));

describe("names, in whole files", () =>
  fileOutcomes([
    ["import java.utill.*;\nclass A { }", "doesnt.exist 1:1: There is no package named 'java.utill'."],
    ["import java.util.Lisst;\nclass A { }", "cant.resolve.location 1:1: 'java.util' has no class named 'Lisst'."],
    [
      "import static java.lang.Math.foo;\nclass A { }",
      "cant.resolve.location 1:1: Math has no static member named 'foo'.",
    ],
    [
      "class A { private int v; }\nclass B { int g() { return new A().v; } }",
      "report.access 2:35: 'v' is private to A.",
    ],
    ["class A { }\nclass A { }", "duplicate.class 2:1: There is already a class named 'A'."],
  ]));

describe("types", () =>
  outcomes([
    [
      "int x = 1.5; return x;",
      "prob.found.req 5:9: Converting double to int may lose information, so it needs a cast: (int).",
    ],
    [
      "int x = 1L; return x;",
      "prob.found.req 5:9: Converting long to int may lose information, so it needs a cast: (int).",
    ],
    [
      "byte b = 200; return b;",
      "prob.found.req 5:10: Converting int to byte may lose information, so it needs a cast: (byte).",
    ],
    [
      "char c = 'a'; c = c + 1; return c;",
      "prob.found.req 5:21: Converting int to char may lose information, so it needs a cast: (char).",
    ],
    [
      "float f = 1.0; return f;",
      "prob.found.req 5:11: Converting double to float may lose information, so it needs a cast: (float).",
    ],
    ["Long l = 1; return l;", "prob.found.req 5:10: Cannot convert int to Long."],
    ["String s = 'a'; return s;", "prob.found.req 5:12: Cannot convert char to String."],
    ["int x = null; return x;", "prob.found.req 5:9: Cannot convert null to int."],
    ["if (1) return 1; return 0;", "prob.found.req 5:5: Cannot convert int to boolean."],
    [
      "int x = 0; if (x = 1) return 1; return 0;",
      "prob.found.req 5:18: Cannot convert int to boolean. To compare, write '=='.",
    ],
    [
      'return (int) "1";',
      "prob.found.req 5:14: Cannot convert String to int. To read a number from text, use Integer.parseInt or its kin.",
    ],
    ["return (String) 1;", "prob.found.req 5:17: Cannot convert int to String. To get its text, use String.valueOf."],
    ["return (int) true;", "prob.found.req 5:14: Cannot convert boolean to int."],
    ["return (Long) 1;", "prob.found.req 5:15: Cannot convert int to Long."],
    [
      "Integer i = 1; return (String) i;",
      "prob.found.req 5:32: Cannot convert Integer to String. To get its text, use String.valueOf.",
    ],
    ["return true + 1;", "operator.cant.be.applied.1 5:13: The operator '+' cannot take boolean and int."],
    ['return "a" - "b";', "operator.cant.be.applied.1 5:12: The operator '-' cannot take String and String."],
    ["return !1;", "operator.cant.be.applied 5:8: The operator '!' cannot take int."],
    ["return 1 && 2;", "operator.cant.be.applied.1 5:10: The operator '&&' cannot take int and int."],
    ["return 1.5 << 1;", "operator.cant.be.applied.1 5:12: The operator '<<' cannot take double and int."],
    ["return 1 < 2 < 3;", "operator.cant.be.applied.1 5:14: The operator '<' cannot take boolean and int."],
    ["return \"a\" == 'a';", "operator.cant.be.applied.1 5:12: The operator '==' cannot take String and char."],
    ["return 1 == true;", "incomparable.types 5:10: int and boolean can never be equal."],
    ["return 1 == null;", "operator.cant.be.applied.1 5:10: The operator '==' cannot take int and null."],
    ["Object o = 1; return o == 1;", "operator.cant.be.applied.1 5:24: The operator '==' cannot take Object and int."],
    ["Integer i = 1; Long l = 1L; return i == l;", "incomparable.types 5:38: Integer and Long can never be equal."],
    ["int x = 5; return x & 1 == 0;", "operator.cant.be.applied.1 5:21: The operator '&' cannot take int and boolean."],
    ["boolean b = true; b++; return b;", "operator.cant.be.applied 5:20: The operator '++' cannot take boolean."],
    [
      'int x = 1; x += "a"; return x;',
      "prob.found.req 5:17: Cannot convert String to int. To read a number from text, use Integer.parseInt or its kin.",
    ],
    [
      "int x = 1; x + 1 = 2; return x;",
      "unexpected.type 5:18: Only a variable, a field or an array element can be assigned.",
    ],
    [
      "\"a\".charAt(0) = 'b'; return 0;",
      "unexpected.type 5:15: Only a variable, a field or an array element can be assigned.",
    ],
    ["return 5++;", "unexpected.type 5:8: Only a variable, a field or an array element can be assigned."],
    [
      'return "abc"[0];',
      "array.req.but.found 5:13: Only an array can be indexed with [], and this is String. Use '.charAt(...)'.",
    ],
    [
      "return List.of(1)[0];",
      "array.req.but.found 5:18: Only an array can be indexed with [], and this is List<Integer>. Use '.get(...)'.",
    ],
    [
      "return new int[2L];",
      "prob.found.req 5:16: Converting long to int may lose information, so it needs a cast: (int).",
    ],
    ["int x = {1}; return x;", "illegal.initializer.for.type 5:9: Braces make an array, and int is not one."],
    [
      "List<int> l = null; return l;",
      "type.found.req 5:6: A type argument must be a class, so write Integer in place of int.",
    ],
    ["Map<String> m = null; return m;", "wrong.number.type.args 5:1: Map takes 2 type arguments, not 1."],
    ["String<Integer> s = null; return s;", "type.doesnt.take.params 5:1: String takes no type arguments."],
    [
      "List<Object> l = new ArrayList<String>(); return l;",
      "prob.found.req 5:18: Cannot convert ArrayList<String> to List<Object>.",
    ],
    [
      "List<? extends Number> l = new ArrayList<Integer>(); l.add(1); return l;",
      "prob.found.req 5:60: Cannot convert int to ? extends Number.",
    ],
    [
      "return new List<String>[1];",
      "generic.array.creation 5:8: An array of a generic type, List<String>[], cannot be created.",
    ],
    [
      "return new List<String>();",
      "abstract.cant.be.instantiated 5:8: List is an interface, so 'new' cannot make one.",
    ],
    ["return new String<>();", "cant.apply.diamond.1 5:8: String is not generic, so it takes no '<>'."],
    [
      "return new N<String>();",
      "not.within.bounds 5:12: String does not extend Number.",
      "static class N<T extends Number> { }",
    ],
    [
      "for (int x : 5) { } return 0;",
      "foreach.not.applicable.to.type 5:14: This loop needs an array or an Iterable, and int is neither.",
    ],
    ["for (String x : new int[0]) { } return 0;", "prob.found.req 5:17: Cannot convert int to String."],
    [
      "return 1 instanceof Integer;",
      "type.found.req 5:8: 'instanceof' works on objects and classes, not on primitives.",
    ],
    ['return "a" instanceof Integer;', "prob.found.req 5:8: String can never be Integer."],
    [
      "Object o = 1; return o instanceof List<String>;",
      "instanceof.reifiable.not.safe 5:22: At run time, List<String> cannot be recognised, since type arguments are erased.",
    ],
    [
      "Object o = 1; if (o instanceof String s || s.isEmpty()) return 1; return 0;",
      "cant.resolve.location 5:44: Cannot find anything named 's'.",
    ],
    ["var x; return 0;", "cant.infer.local.var.type 5:5: 'var' cannot tell the type of 'x' without a value."],
    ["var x = null; return x;", "cant.infer.local.var.type 5:5: 'var' cannot tell the type of 'x' from null."],
    ["var f = () -> 1; return f;", "cant.infer.local.var.type 5:5: 'var' cannot tell the type of 'f' from a lambda."],
    ["var a = {1}; return a;", "cant.infer.local.var.type 5:5: 'var' cannot tell the type of 'a' from braces alone."],
    ["return 0;", "restricted.type.not.allowed.here 3:1: 'var' is only for local variables.", "var x = 1;"],
    [
      "return g();",
      "prob.found.req 5:8: This call returns nothing, but a value of type Object is needed.",
      "static void g() { }",
    ],
    [
      'return "" + g();',
      "void.not.allowed.here 5:13: This call returns nothing, so it cannot be used as a value.",
      "static void g() { }",
    ],
    [
      "return g() == 1;",
      "void.not.allowed.here 5:8: This call returns nothing, so it cannot be used as a value.",
      "static void g() { }",
    ],
    [
      "return 0;",
      "prob.found.req 3:26: This method is void, so 'return' cannot give a value.",
      "static void g() { return 1; }",
    ],
    ["return;", "prob.found.req 5:1: 'return' must give a value of type Object here."],
    ['throw "a";', "prob.found.req 5:7: Cannot convert String to Throwable."],
  ]));

describe("calls", () =>
  outcomes([
    [
      "return g();",
      "cant.apply.symbol 5:8: g(int) cannot take an empty list of arguments.",
      "static int g(int a) { return a; }",
    ],
    ['return g("a");', "prob.found.req 5:10: Cannot convert String to int.", "static int g(int a) { return a; }"],
    [
      "return g(1);",
      "prob.found.req 5:10: Converting int to byte may lose information, so it needs a cast: (byte).",
      "static int g(byte a) { return a; }",
    ],
    [
      'return Math.abs("a");',
      "cant.apply.symbols 5:12: No overload takes (String). Nearest: abs(int), abs(long), abs(float), abs(double).",
    ],
    [
      'return "a".substring();',
      "cant.apply.symbols 5:11: No overload takes an empty list of arguments. Nearest: substring(int), substring(int, int).",
    ],
    ["return \"a\".contains('a');", "prob.found.req 5:21: Cannot convert char to CharSequence."],
    [
      'return "a".indexOf(1.5, 1);',
      "cant.apply.symbols 5:11: No overload takes (double, int). Nearest: indexOf(String, int), indexOf(int, int).",
    ],
    [
      "g(1, 1); return 0;",
      "ref.ambiguous 5:1: This call could mean any of g(int, long), g(long, int).",
      "static void g(int a, long b) { } static void g(long a, int b) { }",
    ],
    [
      "return new A();",
      "cant.apply.symbol 5:8: A(int) cannot take an empty list of arguments.",
      "static class A { A(int x) { } }",
    ],
    [
      'List<Integer> l = new ArrayList<>(); l.add("a"); return l;',
      "prob.found.req 5:44: Cannot convert String to Integer.",
    ],
    ["List<String> l = List.of(1); return l;", "prob.found.req 5:22: Cannot convert List<Integer> to List<String>."],
    [
      "List<Integer> l = Arrays.asList(new int[0]); return l;",
      "prob.found.req 5:25: Cannot convert List<int[]> to List<Integer>.",
    ],
    [
      "Collections.sort(new ArrayList<Object>()); return 0;",
      "cant.apply.symbols 5:12: No overload takes (ArrayList<Object>). Nearest: sort(List<T>).",
    ],
    [
      "Arrays.sort(new int[0], Collections.reverseOrder()); return 0;",
      "cant.apply.symbols 5:7: No overload takes (int[], Comparator<Object>). Nearest: sort(T[], Comparator<? super T>).",
    ],
    [
      "return () -> 1;",
      "prob.found.req 5:11: A lambda needs a functional interface as its type, and Object is not one.",
    ],
    [
      "Runnable r = x -> { }; return r;",
      "prob.found.req 5:16: This lambda does not fit Runnable, which takes () and returns void.",
    ],
    ["Supplier<String> s = () -> 1; return s;", "prob.found.req 5:28: Cannot convert int to String."],
    [
      "Supplier<String> s = () -> { }; return s;",
      "prob.found.req 5:25: This lambda does not fit Supplier<String>, which takes () and returns String.",
    ],
    [
      "Runnable r = () -> 1; return r;",
      "prob.found.req 5:17: This lambda does not fit Runnable, which takes () and returns void.",
    ],
    [
      "IntUnaryOperator f = x -> { if (x > 0) return 1; }; return f;",
      "prob.found.req 5:24: This lambda must return int, but it can reach its end without 'return'.",
    ],
    ["Function<String, String> f = String::foo; return f;", "invalid.mref 5:30: String has no method named 'foo'."],
    [
      "Function<Integer, String> f = Integer::toString; return f;",
      "prob.found.req 5:31: Integer::toString could mean more than one method here; write a lambda.",
    ],
    [
      "return Stream.of(1).map(Integer::toString).count();",
      "prob.found.req 5:25: Integer::toString could mean more than one method here; write a lambda.",
    ],
    ['return Stream.of("a").filter(s -> s.length()).count();', "prob.found.req 5:36: Cannot convert int to boolean."],
    [
      'return Stream.of("a").sorted(Comparator.comparing(s -> s.length()).reversed()).count();',
      "cant.resolve.location.args 5:57: Object has no method named 'length'.",
    ],
    [
      "List<String> l = Stream.of(1).map(x -> x + 1).collect(Collectors.toList()); return l;",
      "prob.found.req 5:46: Cannot convert List<Integer> to List<String>.",
    ],
    [
      "return (() -> 1).get();",
      "unexpected.lambda 5:12: A lambda can stand only where a functional interface is expected.",
    ],
  ]));

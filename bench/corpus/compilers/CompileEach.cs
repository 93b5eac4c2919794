using System;
using System.IO;
using System.Reflection;
using System.Text.RegularExpressions;

// Usage: CompileEach.exe PEX_DLL FILE...
// Prints one line for each file: "ok", or the line and code of its first error. Starting mcs for each would take hours.
static class CompileEach {
  static void Main(string[] args) {
    string mcs = Path.Combine(Path.GetDirectoryName(typeof(object).Assembly.Location), "mcs.exe");
    MethodInfo compile = Assembly.LoadFrom(mcs).GetType("Mono.CSharp.CompilerCallableEntryPoint").GetMethod("InvokeCompiler");
    string output = Path.ChangeExtension(args[1], "dll");
    for (int i = 1; i < args.Length; i++) {
      string[] options = {
        "-noconfig", "-t:library", "-unsafe", "-warn:0", "-out:" + output,
        "-r:System", "-r:System.Core", "-r:System.Numerics", "-r:" + args[0], args[i],
      };
      var errors = new StringWriter();
      bool compiles;
      try {
        compiles = (bool)compile.Invoke(null, new object[] { options, errors });
      } catch (TargetInvocationException) {
        compiles = false;
      }
      Match first = Regex.Match(errors.ToString(), @"\((\d+),\d+\+?\): error (CS\d+)");
      Console.WriteLine(compiles ? "ok" : first.Groups[1].Value + " " + first.Groups[2].Value);
    }
  }
}

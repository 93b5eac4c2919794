using System;
using System.Linq;
using System.Reflection;

// Runs every probe of the named classes and prints each result as one line of JSON.
static class Driver {
  static string Quote(string text) {
    return "\"" + string.Concat(text.Select(c => c < ' ' || c > '~' || c == '"' || c == '\\' ? "\\u" + ((int)c).ToString("x4") : c.ToString())) + "\"";
  }

  static void Main(string[] names) {
    var output = Console.Out;
    Console.SetOut(System.IO.TextWriter.Null);
    foreach (var name in names) {
      foreach (var probe in Type.GetType(name).GetMethods(BindingFlags.Public | BindingFlags.Static)) {
        if (probe.ReturnType != typeof(string) || probe.GetParameters().Length > 0) continue;
        string result;
        try {
          result = (string)probe.Invoke(null, null) ?? "null";
        } catch (TargetInvocationException thrown) {
          result = "threw " + thrown.InnerException.GetType().Name;
        }
        output.WriteLine("[" + Quote(name + "." + probe.Name) + "," + Quote(result) + "]");
      }
    }
  }
}

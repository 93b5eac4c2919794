using System;
using System.Collections.Generic;
using System.Diagnostics;
using System.IO;
using System.Linq;
using System.Reflection;
using System.Threading;

// Usage: RunEach.exe JOBS, with Pex.dll beside it. The protocol is described in runtimes.ts.
static class RunEach {
  const BindingFlags Statics = BindingFlags.Static | BindingFlags.Public | BindingFlags.NonPublic;
  const int MaxCpuMilliseconds = 400;
  static volatile int progress;

  static void Main(string[] args) {
    TextWriter output = Console.Out;
    Console.SetOut(TextWriter.Null);
    foreach (string[] job in File.ReadLines(args[0]).Select(line => line.Split('\t'))) {
      output.WriteLine(Compile(job[0]) ? Run(job[0] + ".dll", File.ReadAllLines(job[1]), int.Parse(job[2])) : "uncompiled");
    }
    Environment.Exit(0);
  }

  static bool Compile(string source) {
    if (File.Exists(source + ".dll")) return true;
    string mcs = Path.Combine(Path.GetDirectoryName(typeof(object).Assembly.Location), "mcs.exe");
    MethodInfo compile = Assembly.LoadFrom(mcs).GetType("Mono.CSharp.CompilerCallableEntryPoint").GetMethod("InvokeCompiler");
    string[] options = {
      "-noconfig", "-t:library", "-unsafe", "-warn:0", "-out:" + source + ".dll",
      "-r:System", "-r:System.Core", "-r:System.Numerics", "-r:Pex.dll", source,
    };
    return (bool)compile.Invoke(null, new object[] { options, TextWriter.Null });
  }

  static string Run(string library, string[] cases, int limit) {
    Type[] types = Assembly.LoadFile(library).GetTypes();
    MethodInfo puzzle = types.SelectMany(type => type.GetMethods(Statics)).FirstOrDefault(method => method.Name == "Puzzle");
    if (puzzle == null) return "uncompiled";
    var differences = new List<string>();
    var worker = new Thread(() => {
      for (progress = 0; progress < cases.Length && differences.Count < limit; progress++) {
        string[] parts = cases[progress].Split('\t');
        string result = Call(puzzle, new Queue<string>(parts[0].Split(' ')));
        if (result != parts[1]) differences.Add(progress + ":" + result);
        foreach (Type type in types) ResetStatics(type);
      }
    }, 16 << 20) { IsBackground = true };
    worker.Start();
    int watched = -1;
    TimeSpan since = TimeSpan.Zero;
    while (!worker.Join(20)) {
      TimeSpan now = Process.GetCurrentProcess().TotalProcessorTime;
      if (watched != progress) {
        watched = progress;
        since = now;
      } else if ((now - since).TotalMilliseconds > MaxCpuMilliseconds) {
        worker.Abort();
        worker.Join(2000);
        return watched + ":unfinished";
      }
    }
    return string.Join("\t", differences);
  }

  static void ResetStatics(Type type) {
    if (type.Name.StartsWith("<") || type.ContainsGenericParameters) return;
    foreach (FieldInfo field in type.GetFields(Statics)) if (!field.IsLiteral) field.SetValue(null, null);
    try {
      type.TypeInitializer?.Invoke(null, null);
    } catch (TargetInvocationException) {
      // The next call meets the same exception.
    }
  }

  static string Call(MethodInfo puzzle, Queue<string> words) {
    try {
      return Print(puzzle.Invoke(null, puzzle.GetParameters().Select(p => Read(p.ParameterType, words)).ToArray()));
    } catch (TargetInvocationException thrown) {
      string name = thrown.InnerException.GetType().Name;
      if (name == "StackOverflowException" || name == "OutOfMemoryException") return "unfinished";
      return name == "PexAssumeFailedException" ? "assumption failed" : name;
    } catch (SystemException) {
      return "wrong signature";
    }
  }

  static object Read(Type type, Queue<string> words) {
    long number = long.Parse(words.Dequeue());
    if (type == typeof(bool)) return number != 0;
    if (type.IsPrimitive) return Convert.ChangeType(number, type);
    if (number < 0) return null;
    Array items = Array.CreateInstance(type.GetElementType() ?? typeof(char), number);
    for (int i = 0; i < number; i++) items.SetValue(Read(items.GetType().GetElementType(), words), i);
    return type == typeof(string) ? (object)new string((char[])items) : items;
  }

  static string Print(object value) {
    if (value == null) return "null";
    if (value is bool) return (bool)value ? "true" : "false";
    if (value is string) return "\"" + string.Join(" ", ((string)value).Select(c => (int)c)) + "\"";
    if (value is Array) return "{" + string.Join(", ", ((Array)value).Cast<object>().Select(Print)) + "}";
    return value is char ? ((int)(char)value).ToString() : value.ToString();
  }
}

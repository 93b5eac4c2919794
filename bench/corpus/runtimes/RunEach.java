import java.io.*;
import java.lang.management.ManagementFactory;
import java.lang.reflect.Array;
import java.lang.reflect.*;
import java.net.*;
import java.nio.file.*;
import java.util.*;
import java.util.concurrent.*;
import java.util.stream.*;
import javax.tools.*;

/** Usage: java RunEach.java JOBS. The protocol is described in runtimes.ts. */
public class RunEach {
  static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
  static final JavaFileManager FILES = JAVAC.getStandardFileManager(null, null, null);
  static final long MAX_CPU_NANOSECONDS = 1_000_000_000;

  public static void main(String[] arguments) throws Exception {
    PrintStream output = System.out;
    System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    for (String line : Files.readAllLines(Path.of(arguments[0]))) {
      String[] job = line.split("\t");
      Path classes = Path.of(job[0] + ".classes");
      if (!Files.exists(classes)) compile(Files.readString(Path.of(job[0])), classes);
      output.println(run(classes, Files.readAllLines(Path.of(job[1])), Integer.parseInt(job[2])));
    }
    System.exit(0);
  }

  static void compile(String text, Path classes) throws IOException {
    JavaFileObject file = new SimpleJavaFileObject(URI.create("string:///Program.java"), JavaFileObject.Kind.SOURCE) {
      @Override public CharSequence getCharContent(boolean ignoreErrors) { return text.replaceFirst("static\\s+class\\s+Program", "class Program"); }
      @Override public boolean isNameCompatible(String name, Kind kind) { return !name.contains("-"); }
    };
    List<String> options = List.of("-proc:none", "-cp", "", "-d", Files.createDirectories(classes).toString());
    JAVAC.getTask(null, FILES, new DiagnosticCollector<>(), options, null, List.of(file)).call();
  }

  /** Loads the classes anew, which gives them fresh statics. */
  static Method findPuzzle(Path classes) throws Exception {
    ClassLoader loader = new URLClassLoader(new URL[] {classes.toUri().toURL()}, null);
    for (String name : classes.toFile().list((folder, file) -> file.endsWith(".class"))) {
      for (Method method : loader.loadClass(name.replace(".class", "")).getDeclaredMethods()) {
        if (method.getName().equals("Puzzle") && Modifier.isStatic(method.getModifiers()) && method.trySetAccessible()) return method;
      }
    }
    return null;
  }

  static String run(Path classes, List<String> cases, int limit) throws Exception {
    List<String> differences = new ArrayList<>();
    for (int i = 0; i < cases.size() && differences.size() < limit; i++) {
      Method puzzle = findPuzzle(classes);
      if (puzzle == null) return "uncompiled";
      String[] parts = cases.get(i).split("\t", -1);
      String result = watch(() -> call(puzzle, new Scanner(parts[0])));
      if (!result.equals(parts[1])) differences.add(i + ":" + result);
    }
    return String.join("\t", differences);
  }

  @SuppressWarnings({"deprecation", "removal"})
  static String watch(Callable<String> work) throws Exception {
    FutureTask<String> task = new FutureTask<>(work);
    Thread worker = new Thread(null, task, "puzzle", 16 << 20);
    worker.start();
    for (worker.join(20); worker.isAlive(); worker.join(20)) {
      if (ManagementFactory.getThreadMXBean().getThreadCpuTime(worker.getId()) < MAX_CPU_NANOSECONDS) continue;
      worker.stop();
      return "unfinished";
    }
    return task.get();
  }

  static String call(Method puzzle, Scanner words) throws IllegalAccessException {
    try {
      return print(puzzle.invoke(null, Stream.of(puzzle.getParameterTypes()).map(type -> read(type, words)).toArray()));
    } catch (InvocationTargetException thrown) {
      return thrown.getCause() instanceof VirtualMachineError ? "unfinished" : thrown.getCause().getClass().getSimpleName();
    } catch (ExceptionInInitializerError thrown) {
      return thrown.getClass().getSimpleName();
    }
  }

  static Object read(Class<?> type, Scanner words) {
    int number = words.nextInt();
    if (type == boolean.class || type == Boolean.class) return number != 0;
    if (type == char.class || type == Character.class) return (char) number;
    if (type == int.class || type == Integer.class) return number;
    if (number < 0) return null;
    Object items = Array.newInstance(type.isArray() ? type.getComponentType() : char.class, number);
    for (int i = 0; i < number; i++) Array.set(items, i, read(items.getClass().getComponentType(), words));
    // Interned, so that == with a literal compares by value, as the engine's leniency has it.
    return type == String.class ? new String((char[]) items).intern() : items;
  }

  static String print(Object value) {
    if (value instanceof String text) return text.chars().mapToObj(String::valueOf).collect(Collectors.joining(" ", "\"", "\""));
    if (value instanceof Character letter) return String.valueOf((int) letter);
    if (value == null || !value.getClass().isArray()) return String.valueOf(value);
    return IntStream.range(0, Array.getLength(value)).mapToObj(i -> print(Array.get(value, i))).collect(Collectors.joining(", ", "{", "}"));
  }
}

import com.sun.source.util.JavacTask;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.*;
import java.util.regex.*;
import javax.tools.*;

/**
 * Reads one Base64 program a line. Prints javac's first error ("key line", or "ok 0") for the program as it is, then
 * for the program with each use of a leniency rewritten into plain Java on the same line.
 */
public class JavacVerdicts {
  static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
  static final JavaFileManager FILES = JAVAC.getStandardFileManager(null, null, null);
  static final List<String> OPTIONS = List.of("-proc:none", "-nowarn", "-cp", "");
  static final Pattern TOP_LEVEL_STATIC = Pattern.compile("static(?=[\\s\\w]*\\bclass\\b)");
  static final Pattern PRIMITIVE_MEMBER = Pattern.compile("\\.\\s*(equals|toString)$");
  static final String IMPORT_JAVA = "import java.*;";
  static final int MAX_REWRITES = 50;

  public static void main(String[] arguments) throws Exception {
    Scanner lines = new Scanner(System.in);
    while (lines.hasNextLine()) {
      String text = new String(Base64.getDecoder().decode(lines.nextLine()), StandardCharsets.UTF_8);
      Diagnostic<?> error = firstError(text, false);
      String strict = describe(error);
      for (int round = 0; error != null && round < MAX_REWRITES; round++) {
        String rewritten = rewrite(text, error);
        if (rewritten == null) break;
        error = firstError(text = rewritten, true);
      }
      System.out.println(strict + " " + describe(error));
    }
  }

  static String describe(Diagnostic<?> error) {
    return error == null ? "ok 0" : error.getCode() + " " + error.getLineNumber();
  }

  static Diagnostic<?> firstError(String text, boolean allowUnreachable) throws Exception {
    JavaFileObject file = new SimpleJavaFileObject(URI.create("string:///Program.java"), JavaFileObject.Kind.SOURCE) {
      @Override public CharSequence getCharContent(boolean ignoreErrors) { return text; }
      @Override public boolean isNameCompatible(String name, Kind kind) { return !name.contains("-"); }
    };
    DiagnosticCollector<JavaFileObject> found = new DiagnosticCollector<>();
    JavacTask task = (JavacTask) JAVAC.getTask(null, FILES, found, OPTIONS, null, List.of(file));
    task.parse();
    if (found.getDiagnostics().stream().noneMatch(JavacVerdicts::isError)) task.analyze();
    return found.getDiagnostics().stream()
        .filter(JavacVerdicts::isError)
        .filter(error -> !allowUnreachable || !isUnreachable(error))
        .findFirst()
        .orElse(null);
  }

  static boolean isError(Diagnostic<?> diagnostic) {
    return diagnostic.getKind() == Diagnostic.Kind.ERROR;
  }

  static boolean isUnreachable(Diagnostic<?> error) {
    return error.getCode().equals("compiler.err.unreachable.stmt");
  }

  /** The text without the error, or null if the error is no leniency's. */
  static String rewrite(String text, Diagnostic<?> error) {
    if (isUnreachable(error)) return text;
    int start = (int) error.getStartPosition();
    int end = (int) error.getEndPosition();
    if (start < 0 || end < start || end > text.length()) return null;
    String before = text.substring(0, start);
    String faulty = text.substring(start, end);
    String after = text.substring(end);
    String message = error.getMessage(Locale.ROOT);
    switch (error.getCode()) {
      case "compiler.err.mod.not.allowed.here":
        Matcher modifier = TOP_LEVEL_STATIC.matcher(faulty);
        boolean isOnClass = modifier.find() && modifier.start() < faulty.indexOf('{');
        return isOnClass && message.contains("static") ? before + modifier.replaceFirst("") + after : null;
      case "compiler.err.foreach.not.applicable.to.type":
        return message.endsWith("java.lang.String") ? before + "(" + faulty + ").toCharArray()" + after : null;
      case "compiler.err.cant.deref":
        Matcher member = PRIMITIVE_MEMBER.matcher(faulty);
        if (!member.find() || message.startsWith("void") || message.startsWith("<null")) return null;
        return before + "((Object) (" + faulty.substring(0, member.start()) + "))" + member.group() + after;
      case "compiler.err.doesnt.exist":
        return message.startsWith("package java ") && text.contains(IMPORT_JAVA) ? text.replace(IMPORT_JAVA, "") : null;
      default:
        return null;
    }
  }
}

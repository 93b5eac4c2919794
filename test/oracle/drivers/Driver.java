import java.io.OutputStream;
import java.io.PrintStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;

/** Runs every probe of the named classes and prints each result as one line of JSON. */
public class Driver {
  static String quote(String text) {
    StringBuilder quoted = new StringBuilder("\"");
    for (char c : text.toCharArray()) {
      if (c < ' ' || c > '~' || c == '"' || c == '\\') quoted.append("\\u").append(Integer.toHexString(0x10000 | c), 1, 5);
      else quoted.append(c);
    }
    return quoted.append('"').toString();
  }

  public static void main(String[] names) throws Exception {
    PrintStream output = System.out;
    System.setOut(new PrintStream(OutputStream.nullOutputStream()));
    for (String name : names) {
      for (Method probe : Class.forName(name).getDeclaredMethods()) {
        boolean isPublicStatic = Modifier.isPublic(probe.getModifiers()) && Modifier.isStatic(probe.getModifiers());
        if (!isPublicStatic || probe.getReturnType() != String.class || probe.getParameterCount() > 0) continue;
        String result;
        try {
          result = String.valueOf(probe.invoke(null));
        } catch (InvocationTargetException thrown) {
          result = "threw " + thrown.getCause().getClass().getSimpleName();
        }
        output.println("[" + quote(name + "." + probe.getName()) + "," + quote(result) + "]");
      }
    }
  }
}

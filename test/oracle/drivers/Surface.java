import java.lang.reflect.*;
import java.net.URI;
import java.nio.file.*;
import java.util.*;
import java.util.stream.*;

/** Prints the public members of each named class, and the public types of each named package, a line for each. */
public class Surface {
  static String parametersOf(Executable member) {
    return Arrays.stream(member.getParameterTypes()).map(Class::getSimpleName).collect(Collectors.joining(",", "(", ")"));
  }

  static void printMembers(String name, Class<?> type) {
    for (Constructor<?> constructor : type.getConstructors()) {
      System.out.println(name + " " + type.getSimpleName() + parametersOf(constructor) + " void");
    }
    for (Method method : type.getMethods()) {
      if (method.isBridge() && method.getDeclaringClass() == type && Arrays.stream(type.getMethods()).anyMatch(
          other -> !other.isBridge() && other.getName().equals(method.getName()))) continue;
      String modifier = Modifier.isStatic(method.getModifiers()) ? "static:" : "";
      String returned = method.getReturnType().getSimpleName();
      System.out.println(name + " " + method.getName() + parametersOf(method) + " " + modifier + returned);
    }
    for (Field field : type.getFields()) {
      System.out.println(name + " " + field.getName() + " static:" + field.getType().getSimpleName());
    }
  }

  static void printType(Class<?> type) {
    if (!Modifier.isPublic(type.getModifiers())) return;
    System.out.println("type " + type.getCanonicalName());
    for (Class<?> nested : type.getDeclaredClasses()) printType(nested);
  }

  static void printTypes(String packageName) throws Exception {
    Path folder = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("modules/java.base", packageName.replace('.', '/'));
    for (Path file : Files.list(folder).toList()) {
      String name = file.getFileName().toString();
      if (!name.matches("\\w+\\.class")) continue;
      printType(Class.forName(packageName + "." + name.replace(".class", ""), false, null));
    }
  }

  public static void main(String[] names) throws Exception {
    for (String name : names) {
      if (name.equals(name.toLowerCase())) printTypes(name);
      else printMembers(name, Class.forName(name.replaceAll("(?<=[A-Z]\\w{1,30})\\.", "\\$")));
    }
  }
}

package org.ihps.solver.cplex;

import java.lang.reflect.Method;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Reaches IBM's classes by reflection, since their jar is in no public repository.
 *
 * @param className the name of {@code IloCplex}
 */
record Concert(String className) {
  /** A new instance of {@code IloCplex} followed by {@code nested}, such as {@code $Aborter}. */
  Object create(String nested) throws ReflectiveOperationException {
    return Class.forName(className + nested).getConstructor().newInstance();
  }

  /** A constant of {@code IloCplex.Param} followed by {@code group}, such as {@code $Barrier}. */
  Object parameter(String group, String name) throws ReflectiveOperationException {
    return Class.forName(className + "$Param" + group).getField(name).get(null);
  }

  /**
   * Calls the public overload that takes these arguments. One without a result gives the target.
   */
  static Object call(Object target, String name, @Nullable Object... arguments)
      throws ReflectiveOperationException {
    for (Method method : target.getClass().getMethods()) {
      // Concert hands out its interfaces on classes that need not be public.
      if (method.getName().equals(name) && takes(method, arguments) && method.trySetAccessible()) {
        return Objects.requireNonNullElse(method.invoke(target, arguments), target);
      }
    }
    throw new NoSuchMethodException(target.getClass().getName() + "." + name);
  }

  private static boolean takes(Method method, @Nullable Object[] arguments) {
    Class<?>[] types = method.getParameterTypes();
    return types.length == arguments.length
        && IntStream.range(0, types.length).allMatch(k -> fits(types[k], arguments[k]));
  }

  private static boolean fits(Class<?> type, @Nullable Object argument) {
    return argument == null
        ? !type.isPrimitive()
        : type.isInstance(argument)
            || type == int.class && argument instanceof Integer
            || type == double.class && argument instanceof Double;
  }
}

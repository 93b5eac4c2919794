// Enough of Pex's API for mcs to compile puzzles and for mono to run them.
using System;

namespace Microsoft.Pex.Framework {
  public class PexAssumeFailedException : Exception {}
  public class PexAssertFailedException : Exception {}

  public static class PexAssume {
    public static void IsTrue(bool condition, string message = null) {
      if (!condition) throw new PexAssumeFailedException();
    }
    public static void IsFalse(bool condition, string message = null) { IsTrue(!condition); }
    public static void IsNull(object value, string message = null) { IsTrue(value == null); }
    public static void IsNotNull(object value, string message = null) { IsTrue(value != null); }
    public static void IsNotNullOrEmpty(string value) { IsTrue(!string.IsNullOrEmpty(value)); }
    public static void AreEqual<T>(T expected, T actual) { IsTrue(Equals(expected, actual)); }
    public static void AreNotEqual<T>(T expected, T actual) { IsTrue(!Equals(expected, actual)); }
    public static void InRange(int value, int min, int max) { IsTrue(min <= value && value < max); }
    public static void Fail() { IsTrue(false); }
  }

  public static class PexAssert {
    public static void IsTrue(bool condition, string message = null) {
      if (!condition) throw new PexAssertFailedException();
    }
    public static void IsFalse(bool condition, string message = null) { IsTrue(!condition); }
    public static void IsNull(object value, string message = null) { IsTrue(value == null); }
    public static void IsNotNull(object value, string message = null) { IsTrue(value != null); }
    public static void AreEqual<T>(T expected, T actual) { IsTrue(Equals(expected, actual)); }
    public static void AreNotEqual<T>(T expected, T actual) { IsTrue(!Equals(expected, actual)); }
    public static void Fail() { IsTrue(false); }
  }
}

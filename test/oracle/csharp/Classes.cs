class Classes {
  interface INamed { string Name { get; } string Greet(); }

  abstract class Animal : INamed {
    protected int legs = Note(4);
    protected Animal() { Note(Sound()); }
    public virtual string Name { get { return "animal"; } }
    public abstract string Sound();
    public string Greet() { return Name + Sound() + legs; }
    public virtual string Meet(int x) { return "int"; }
  }

  class Bird : Animal {
    readonly string song = Note("tweet");
    static Bird() { Note("static"); }
    public Bird() { legs = 2; }
    public override string Name { get { return "bird/" + base.Name; } }
    public override string Sound() { return song; }
    public override string Meet(int x) { return "overridden"; }
    public string Meet(long x) { return "long"; }
  }

  class Parrot : Bird, INamed {
    public new string Greet() { return "hello"; }
    public new virtual string Sound() { return "hidden"; }
  }

  interface ICounter { int Next(); }

  struct Counter : ICounter {
    public int Count;
    public int Next() { return ++Count; }
  }

  class Holder {
    public Counter Field;
    public readonly Counter Frozen = new Counter();
    public Counter Property { get; set; }
  }

  struct Money {
    public readonly long Cents;
    Money(long cents) { Cents = cents; }
    public static implicit operator Money(int cents) { return new Money(cents); }
    public static explicit operator double(Money money) { return money.Cents / 100.0; }
    public static Money operator +(Money a, Money b) { return new Money(a.Cents + b.Cents); }
    public static Money operator ++(Money a) { return a + 1; }
    public static bool operator <(Money a, Money b) { return a.Cents < b.Cents; }
    public static bool operator >(Money a, Money b) { return b < a; }
    public override string ToString() { return Cents + "c"; }
  }

  class Box<T> {
    public static int Made;
    public T Value;
    public Box() { Made++; }
    public Box<U> Map<U>(Func<T, U> change) { return new Box<U> { Value = change(Value) }; }
  }

  [Flags] enum Sides : byte { None, Left, Right, Both = Left | Right, Top = 8 }

  static int Twice<T>(T counter) where T : ICounter { counter.Next(); return counter.Next(); }
  static string Pick(int x) { return "int"; }
  static string Pick(uint x) { return "uint"; }
  static string Pick(double x) { return "double"; }
  static string Pick(long? x) { return "long?"; }
  static string Pick(object x) { return "object"; }
  static string Pick<T>(IEnumerable<T> x) { return "sequence"; }
  static string Take(Func<int, int> f) { return "int"; }
  static string Take(Func<int, double> f) { return "double"; }
  static string Take(Action<int> f) { return "void"; }

  public static string Dispatch() {
    return Try(() => new Bird().Greet()) + Try(() => { var p = new Parrot(); return p.Greet() + ((INamed)p).Greet() + ((Animal)p).Greet() + p.Sound(); })
      + Try(() => new Bird().Meet(1) + ((Animal)new Bird()).Meet(1));
  }

  public static string Copies() {
    return Try(() => { var h = new Holder(); h.Field.Next(); h.Frozen.Next(); h.Property.Next(); return new[] { h.Field.Count, h.Frozen.Count, h.Property.Count }; })
      + Try(() => { var c = new Counter(); ICounter boxed = c; boxed.Next(); ((ICounter)c).Next(); return new[] { c.Count, boxed.Next(), Twice(c), Twice(boxed), c.Count }; })
      + Try(() => { var a = new Counter[1]; var l = a.ToList(); a[0].Next(); l[0].Next(); return a[0].Count * 10 + l[0].Count; })
      + Try(() => { Counter? c = new Counter(); c.Value.Next(); c?.Next(); return c.Value.Count; })
      + Try(() => { var c = new Counter(); var d = true ? c : c; d.Next(); (c.Count == 0 ? c : d).Next(); return c.Count; })
      + Try(() => { var c = new Counter(); Func<int> next = c.Next; next(); return next() * 10 + c.Count; });
  }

  public static string Operators() {
    return Try(() => { Money m = (short)5; m += 'a'; var old = m++; return old + " " + m + " " + (float)(double)m + (m > 3); })
      + Each(new Money?[] { null, 4 }, m => (m + 1) + "|" + (m < 9) + "|" + (double?)m);
  }

  public static string Generics() {
    return Try(() => new Box<int>().Map(x => x + 0.5).Map(x => x.ToString()).Map(x => x.Length).Value + " " + Box<int>.Made + Box<double>.Made + Box<char>.Made);
  }

  public static string Overloads() {
    return Try(() => new[] { Pick(1), Pick((byte)1), Pick('a'), Pick(1u), Pick(1f), Pick((int?)1), Pick(1m), Pick("s"), Pick(new int[0]), Pick(Sides.Left) })
      + Try(() => new[] { Take(x => x), Take(x => x * 1f), Take(x => { }), Take(x => x++), Take(x => 1L), Take(x => (byte)x) });
  }

  public static string Enums() {
    return Each(new[] { Sides.None, Sides.Both, Sides.Top | Sides.Left, (Sides)255 }, s => new object[] {
      s, ~s, s + 1, s - Sides.Left, s & Sides.Right, s == 0, s >= Sides.Both, (sbyte)s, (double)s, ++s,
    });
  }
}

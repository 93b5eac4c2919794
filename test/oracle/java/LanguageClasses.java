class LanguageClasses {
  sealed interface Term permits Literal, Variable, Operation {
    default Term plus(Term other) {
      return new Operation(Operator.ADD, this, other);
    }
  }

  record Literal(long value) implements Term {}

  record Variable(String name) implements Term {
    Variable {
      if (name.isEmpty()) throw new IllegalArgumentException("no name");
      name = name.toLowerCase();
    }
  }

  record Operation(Operator operator, Term left, Term right) implements Term {}

  enum Operator {
    ADD('+', (a, b) -> a + b),
    MULTIPLY('*', Math::multiplyExact),
    DIVIDE('/', (a, b) -> a / b) {
      @Override
      long apply(long a, long b) throws SyntaxFault {
        if (b == 0) throw new SyntaxFault("division by zero", -1);
        return super.apply(a, b);
      }
    };

    private static final Map<Character, Operator> BY_SIGN = new HashMap<>();

    static {
      for (Operator operator : values()) BY_SIGN.put(operator.sign, operator);
    }

    private final char sign;
    private final LongBinaryOperator function;

    Operator(char sign, LongBinaryOperator function) {
      this.sign = sign;
      this.function = function;
    }

    long apply(long a, long b) throws SyntaxFault {
      return function.applyAsLong(a, b);
    }

    int level() {
      return switch (this) {
        case ADD -> 1;
        case MULTIPLY, DIVIDE -> 2;
      };
    }
  }

  static class SyntaxFault extends Exception {
    final int position;

    SyntaxFault(String message, int position) {
      super(message);
      this.position = position;
    }

    @Override
    public String getMessage() {
      return super.getMessage() + " at " + position;
    }
  }

  static Term parse(String text) throws SyntaxFault {
    class Reader {
      int at;

      Term sum(int level) throws SyntaxFault {
        Term left = atom();
        for (Operator next; at < text.length() && (next = Operator.BY_SIGN.get(text.charAt(at))) != null; ) {
          if (next.level() < level) break;
          at++;
          left = new Operation(next, left, sum(next.level() + 1));
        }
        return left;
      }

      Term atom() throws SyntaxFault {
        char c = at < text.length() ? text.charAt(at++) : '$';
        if (c == '(') {
          try {
            return sum(0);
          } finally {
            at++;
          }
        }
        if (Character.isLetter(c)) return new Variable(String.valueOf(c));
        if (!Character.isDigit(c)) throw new SyntaxFault("unexpected " + c, at);
        return new Literal(c - '0');
      }
    }
    return new Reader().sum(0);
  }

  static long evaluate(Term term, Map<String, ? extends Number> values) throws SyntaxFault {
    if (term instanceof Literal literal) return literal.value();
    if (!(term instanceof Operation operation)) return values.get(((Variable) term).name()).longValue();
    return operation.operator().apply(evaluate(operation.left(), values), evaluate(operation.right(), values));
  }

  public static String calculator() {
    var out = new StringJoiner("\n");
    for (String text : "1+2*X (1+2)*y/2 4/(0*x) 1+ z".split(" ")) {
      try {
        Term term = parse(text).plus(new Literal(1));
        out.add(term + " = " + evaluate(term, Map.of("x", 3, "y", 4.5)));
      } catch (SyntaxFault fault) {
        out.add(fault.getMessage());
      } catch (NullPointerException | ArithmeticException e) {
        out.add("no value");
      }
    }
    return out.toString();
  }

  static class SearchTree<K extends Comparable<? super K>, V> implements Iterable<K> {
    private class Node {
      final K key;
      V value;
      Node left, right;

      Node(K key, V value) {
        this.key = key;
        this.value = value;
        size++;
      }
    }

    private Node root;
    private int size;

    SearchTree<K, V> merge(K key, V value, BinaryOperator<V> combine) {
      root = merge(root, key, value, combine);
      return this;
    }

    private Node merge(Node node, K key, V value, BinaryOperator<V> combine) {
      if (node == null) return new Node(key, value);
      switch (Integer.signum(key.compareTo(node.key))) {
        case -1 -> node.left = merge(node.left, key, value, combine);
        case 1 -> node.right = merge(node.right, key, value, combine);
        default -> node.value = combine.apply(node.value, value);
      }
      return node;
    }

    @Override
    public Iterator<K> iterator() {
      Deque<Node> path = new ArrayDeque<>();
      return new Iterator<>() {
        {
          descend(root);
        }

        private void descend(Node node) {
          for (; node != null; node = node.left) path.push(node);
        }

        public boolean hasNext() {
          return !path.isEmpty();
        }

        public K next() {
          Node node = path.pop();
          descend(node.right);
          return node.key;
        }
      };
    }
  }

  public static String searchTree() {
    var tree = new SearchTree<String, Integer>();
    for (var word : "to be or not to be".split(" ")) tree.merge(word, 1, Integer::sum);
    var out = new StringBuilder();
    tree.forEach(key -> out.append(key).append(' '));
    return out.append(tree.size).append(tree.root.value + 1).toString();
  }

  static final List<String> LOG = new ArrayList<>();

  static int log(String event) {
    LOG.add(event);
    return LOG.size();
  }

  abstract static class Account {
    static final int LIMIT = 100;
    static int opened = log("Account loaded");
    protected int balance = log("balance");

    Account() {
      log("Account() sees " + describe());
    }

    abstract String describe();

    static String kind() {
      return "account";
    }
  }

  static final class Savings extends Account {
    static {
      log("Savings loaded");
    }

    private final int rate;
    String label = "savings";

    Savings() {
      this(log("argument"));
      log("Savings()");
    }

    Savings(int rate) {
      this.rate = rate;
    }

    String describe() {
      return label + rate + kind() + Account.kind();
    }

    static String kind() {
      return "hidden";
    }
  }

  public static String initialisation() {
    log("limit " + Savings.LIMIT);
    Account account = new Savings();
    log(account.describe() + account.balance);
    return String.join("\n", LOG);
  }

  public static String resources() {
    var events = new ArrayList<String>();
    class Door implements AutoCloseable {
      final String name;

      Door(String name) {
        if (name.equals("locked")) throw new IllegalStateException(name);
        events.add("open " + (this.name = name));
      }

      public void close() {
        events.add("close " + name);
        if (name.equals("stuck")) throw new UnsupportedOperationException(name);
      }
    }
    rooms:
    for (String second : List.of("plain", "locked", "stuck", "last", "never")) {
      try (Door a = new Door("front"); var b = new Door(second)) {
        switch (b.name) {
          case "plain":
            continue rooms;
          case "last":
            break rooms;
          default:
            throw new ArithmeticException("inside");
        }
      } catch (RuntimeException e) {
        events.add(e.getMessage());
      } finally {
        events.add("-");
      }
    }
    return events.toString();
  }

  public static String textBlock() {
    return """
        first \
        line\tends\s
          "second" \"""
        """;
  }
}

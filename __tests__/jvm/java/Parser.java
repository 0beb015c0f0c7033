import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Reads the language of the cases, which the head of cases.txt describes. Its twin is parser.ts. */
final class Parser {
  sealed interface Node {}

  record Literal(Object value) implements Node {}

  record Name(String name) implements Node {}

  /** The target is null for a helper, and the arguments are null for a field or a nested type. */
  record Member(Node target, String name, List<Node> args) implements Node {}

  /** The label is 0 if calls are not traced. */
  record Lambda(int label, List<String> params, Node body) implements Node {}

  private static final Pattern TOKEN = Pattern.compile("\"[^\"]*\"|[-=]>|-?\\d+(?:L|\\.\\d+(?:e-?\\d+)?)?|-?\\w+|\\S");

  private final List<String> tokens;
  private int position;
  private int labels;

  private Parser(String text) {
    tokens = TOKEN.matcher(text).results().map(MatchResult::group).toList();
  }

  static Node parse(String text) {
    Parser parser = new Parser(text);
    Node node = parser.expression();
    if (parser.position < parser.tokens.size()) throw new AssertionError("Text after the expression");
    return node;
  }

  private Node expression() {
    Node node = primary();
    while (skip(".")) node = new Member(node, tokens.get(position++), skip("(") ? listUntil(")") : null);
    return node;
  }

  private Node primary() {
    if (skip("(")) return lambda(listUntil(")").stream().map(param -> ((Name) param).name()).toList());
    if (skip("[")) return new Member(null, "list", listUntil("]"));
    String token = tokens.get(position++);
    if (peek("->") || peek("=>")) return lambda(List.of(token));
    if (skip("(")) return new Member(null, token, listUntil(")"));
    if (token.startsWith("\"")) return new Literal(token.substring(1, token.length() - 1));
    if (token.matches("-?\\d+")) return new Literal(Integer.valueOf(token));
    if (token.matches("-?\\d+L")) return new Literal(Long.valueOf(token.replace("L", "")));
    if (token.matches("-?\\d.*|NaN|-?Infinity")) return new Literal(Double.valueOf(token));
    if (token.matches("true|false")) return new Literal(Boolean.valueOf(token));
    return token.equals("null") ? new Literal(null) : new Name(token);
  }

  private Node lambda(List<String> params) {
    int label = tokens.get(position++).equals("->") ? ++labels : 0;
    return new Lambda(label, params, expression());
  }

  private List<Node> listUntil(String end) {
    List<Node> nodes = new ArrayList<>();
    while (!skip(end)) {
      nodes.add(expression());
      skip(",");
    }
    return nodes;
  }

  private boolean peek(String token) {
    return position < tokens.size() && tokens.get(position).equals(token);
  }

  private boolean skip(String token) {
    boolean found = peek(token);
    if (found) position++;
    return found;
  }
}

/** Runs random cases on this JVM and prints them as rows of a recording. Arguments: the seed, and their number. */
public class Fuzzer {
  public static void main(String[] args) {
    java.util.Locale.setDefault(java.util.Locale.ROOT);
    new RandomCases(Long.parseLong(args[0])).take(Integer.parseInt(args[1])).map(Interpreter::record).forEach(System.out::println);
  }
}

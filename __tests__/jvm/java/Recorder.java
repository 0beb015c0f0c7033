import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Runs every case on this JVM and writes the recording. Arguments: the file of cases, and the output folder. */
public class Recorder {
  public static void main(String[] args) throws IOException {
    java.util.Locale.setDefault(java.util.Locale.ROOT);
    Path output = Path.of(args[1]);
    List<String> written =
        Files.readAllLines(Path.of(args[0])).stream().filter(line -> !line.isBlank() && !line.startsWith("#")).toList();

    write(output.resolve("written.tsv"), written.stream().map(Interpreter::record).toList());
    write(output.resolve("api.tsv"), Api.listing());
    write(output.resolve("signatures.tsv"), Signatures.listing());
    write(output.resolve("members.tsv"), Members.listing());
    write(output.resolve("random.tsv"), new RandomCases(25).take(10000).map(Interpreter::record).toList());
  }

  private static void write(Path file, List<String> lines) throws IOException {
    Files.writeString(file, String.join("\n", lines) + "\n");
  }
}

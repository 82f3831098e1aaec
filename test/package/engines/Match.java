import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.util.regex.Pattern;

/** Answers the cases on standard input, which pattern-engines.js describes. */
class Match {
  public static void main(String[] args) {
    new BufferedReader(new InputStreamReader(System.in, UTF_8)).lines().forEach(Match::answer);
  }

  static void answer(String line) {
    String[] fields = line.split("\t", -1);
    Pattern pattern = Pattern.compile(fields[0]);
    StringBuilder answers = new StringBuilder();
    for (int index = 1; index < fields.length; index++) {
      StringBuilder s = new StringBuilder();
      for (String n : fields[index].split(" ")) {
        if (!n.isEmpty()) s.appendCodePoint(Integer.parseInt(n));
      }
      answers.append(pattern.matcher(s).find() ? '1' : '0');
    }
    System.out.println(answers);
  }
}

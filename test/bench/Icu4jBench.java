// Times ICU4J on the jobs that it has. Reads the inputs from standard input and prints "locale job nanoseconds" lines.
import com.ibm.icu.text.*;
import com.ibm.icu.util.DateInterval;
import com.ibm.icu.util.TimeZone;
import com.ibm.icu.util.ULocale;
import java.util.*;

public class Icu4jBench {
  interface Job { Object run(int index) throws Exception; }

  static long checksum;

  static void time(String name, int count, Job job) throws Exception {
    List<Long> rounds = new ArrayList<>();
    for (long end = System.nanoTime() + 2_000_000_000L; System.nanoTime() < end; ) {
      long start = System.nanoTime();
      for (int i = 0; i < count; i++) {
        Object result = job.run(i);
        checksum += result instanceof Date date ? date.getTime() : result.toString().length();
      }
      rounds.add(System.nanoTime() - start);
    }
    // The first half is the warm-up.
    List<Long> warm = rounds.subList(rounds.size() / 2, rounds.size());
    Collections.sort(warm);
    System.out.println(name + " " + warm.get(warm.size() / 2) / count);
  }

  static double[] numbers(Scanner input) {
    return Arrays.stream(input.nextLine().split(",")).mapToDouble(Double::parseDouble).toArray();
  }

  public static void main(String[] tags) throws Exception {
    Scanner input = new Scanner(System.in);
    double[] times = numbers(input), ends = numbers(input), counts = numbers(input), decimals = numbers(input);
    int count = times.length;
    TimeZone zone = TimeZone.getFrozenTimeZone("America/New_York");
    String message = " {name} has {count, plural, one {# message} other {# messages}}.";
    for (String tag : tags) {
      ULocale locale = new ULocale(tag);
      DateFormat medium = DateFormat.getDateTimeInstance(DateFormat.MEDIUM, DateFormat.MEDIUM, locale);
      medium.setTimeZone(zone);
      time(tag + " medium", count, i -> medium.format(new Date((long) times[i])));
      DateFormat numeric = new SimpleDateFormat("yyyy-MM-dd HH:mm:ss", locale);
      time(tag + " numeric", count, i -> numeric.format(new Date((long) times[i])));
      time(tag + " factory", count, i -> {
        DateFormat format = DateFormat.getDateTimeInstance(DateFormat.MEDIUM, DateFormat.MEDIUM, locale);
        format.setTimeZone(zone);
        return format.format(new Date((long) times[i]));
      });
      DateIntervalFormat interval = DateIntervalFormat.getInstance("yMMMd", locale);
      interval.setTimeZone(zone);
      time(tag + " interval", count, i -> interval.format(new DateInterval((long) times[i], (long) ends[i])));
      RelativeDateTimeFormatter relative = RelativeDateTimeFormatter.getInstance(locale);
      time(tag + " relative", count, i ->
          relative.format(counts[i], RelativeDateTimeFormatter.Direction.NEXT, RelativeDateTimeFormatter.RelativeUnit.DAYS));
      DateFormat parser = new SimpleDateFormat("MMM d, y, h:mm:ss a", locale);
      String[] texts = Arrays.stream(times).mapToObj(time -> parser.format(new Date((long) time))).toArray(String[]::new);
      time(tag + " parse", count, i -> parser.parse(texts[i]));
      MessageFormat plural = new MessageFormat(message, locale);
      time(tag + " message", count, i -> plural.format(Map.of("name", "Ana", "count", counts[i])));
      time(tag + " compile", count, i -> new MessageFormat(i + message, locale).format(Map.of("name", "Ana", "count", counts[i])));
      NumberFormat decimal = NumberFormat.getInstance(locale);
      time(tag + " decimal", count, i -> decimal.format(decimals[i]));
    }
  }
}

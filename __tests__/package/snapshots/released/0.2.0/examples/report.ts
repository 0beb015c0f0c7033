// A small Java class, ported line by line. Each comment is the Java that the line below it replaces.
import {
  Collections,
  Collectors,
  Comparator,
  Entry,
  IllegalArgumentException,
  Integer,
  Maps,
  NumberFormatException,
  Stream,
} from "java-function";

// record Sale(String shop, String product, int cents) {}
interface Sale {
  readonly shop: string;
  readonly product: string;
  readonly cents: number;
}

class SalesReport {
  // private final Map<String, List<Sale>> byShop = new LinkedHashMap<>();
  private readonly byShop = new Map<string, Sale[]>();

  add(line: string): void {
    const [shop, product, cents] = line.split(",");
    try {
      // var sale = new Sale(shop, product, Integer.valueOf(cents));
      const sale = { shop, product, cents: Integer.valueOf(cents) };
      // byShop.computeIfAbsent(shop, k -> new ArrayList<>()).add(sale);
      Maps.computeIfAbsent(this.byShop, shop, () => []).push(sale);
    } catch (e) {
      // catch (NumberFormatException e) { throw new IllegalArgumentException("Bad line: " + line, e); }
      if (e instanceof NumberFormatException) throw new IllegalArgumentException(`Bad line: ${line}`, e);
      throw e;
    }
  }

  dropRefunds(): void {
    // byShop.forEach((shop, sales) -> sales.removeIf(s -> s.cents() < 0));
    Maps.forEach(this.byShop, (_shop, sales) => Collections.removeIf(sales, (s) => s.cents < 0));
  }

  bestSellers(carriedOver: Map<string, number>, count: number): Map<string, number> {
    // var totals = byShop.values().stream().flatMap(List::stream).collect(groupingBy(Sale::product, summingInt(Sale::cents)));
    const totals = Stream.from(this.byShop.values())
      .flatMap((sales) => sales)
      .collect(
        Collectors.groupingBy(
          (s) => s.product,
          Collectors.summingInt((s) => s.cents),
        ),
      );
    // carriedOver.forEach((product, cents) -> totals.merge(product, cents, Integer::sum));
    Maps.forEach(carriedOver, (product, cents) => Maps.merge(totals, product, cents, Integer.sum));
    // return totals.entrySet().stream()
    //     .sorted(Entry.<String, Integer>comparingByValue().reversed().thenComparing(Entry.comparingByKey()))
    //     .limit(count)
    //     .collect(toMap(Entry::getKey, Entry::getValue, (a, b) -> a, LinkedHashMap::new));
    return Stream.from(totals)
      .sorted(Entry.comparingByValue<string, number>().reversed().thenComparing(Entry.comparingByKey()))
      .limit(count)
      .collect(
        Collectors.toMap(
          Entry.getKey,
          Entry.getValue,
          (a) => a,
          () => new Map(),
        ),
      );
  }

  busiestShop(): string {
    // return Collections.max(byShop.entrySet(), Entry.comparingByValue(Comparator.comparingInt(List::size))).getKey();
    return Entry.getKey(
      Collections.max(this.byShop, Entry.comparingByValue(Comparator.comparingInt((sales) => sales.length))),
    );
  }
}

const report = new SalesReport();
for (const line of ["north,tea,350", "south,jam,200", "south,tea,-350", "south,rye,450", "south,jam,200"]) {
  report.add(line);
}
report.dropRefunds();

console.log(report.bestSellers(new Map([["jam", 50]]), 2)); // => Map(2) { 'jam' => 450, 'rye' => 450 }
console.log(report.busiestShop()); // => south

try {
  report.add("north,tea,3.50");
} catch (error) {
  const { message, cause } = error as Error;
  console.log(`${message}: ${cause}`); // => Bad line: north,tea,3.50: NumberFormatException: For input string: "3.50"
}

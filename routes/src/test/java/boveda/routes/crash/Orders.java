package boveda.routes.crash;

import boveda.routes.Cli;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** Makes up Cedro's sales to the two other members, and the deposits that pay for them. */
final class Orders {
  static final String SELLER = "14001";
  static final String ISO_BUYER = "14002";
  static final String FIN_BUYER = "14003";
  static final int PESOS_A_TITLE = 10;

  private static final String SALE = Cli.read(Cli.sample("across-standards", "sale.fin"));
  private static final String PURCHASE = Cli.read(Cli.sample("across-standards", "purchase.xml"));

  /** A well-formed message that no party ever finishes sending. */
  static final String NEVER_SENT = SALE.replace("CED-1", "NEVER-SENT");

  private static final Map<String, String> CLABES =
      Map.of(ISO_BUYER, "902180000000140027", FIN_BUYER, "902180000000140030");

  /** One message, by the reference that the inputs report shows. */
  record Order(String party, String reference, String text) {}

  /** Its two instructions are {@code S} and {@code P} with its number. */
  record Trade(int number, String buyer, int titles) {}

  final List<Trade> trades = new ArrayList<>();
  final Map<String, Long> pesosDeposited = new TreeMap<>();
  private final Random random;
  private int deposits;

  Orders(Random random) {
    this.random = random;
  }

  /** A deposit, the sales and the purchases: a list for each of three senders. */
  List<List<Order>> next(LocalDate day, String buyer, int count) {
    List<Order> sales = new ArrayList<>();
    List<Order> purchases = new ArrayList<>();
    long pesos = random.nextInt(100);
    for (int i = 0; i < count; i++) {
      Trade trade = new Trade(trades.size(), buyer, 1 + random.nextInt(3));
      trades.add(trade);
      sales.add(sale(trade, day));
      purchases.add(purchase(trade, day));
      pesos += trade.titles() * PESOS_A_TITLE;
    }
    return List.of(List.of(deposit(buyer, pesos, day)), sales, purchases);
  }

  private Order deposit(String member, long pesos, LocalDate day) {
    pesosDeposited.merge(member, pesos, Long::sum);
    String key = "D" + deposits++;
    return new Order(
        "spei",
        "SPEI/40072/" + day + "/" + key,
        ("{\"tipo\":\"aviso_liquidacion\",\"fechaOperacion\":\"%s\",\"claveRastreo\":\"%s\","
                + "\"institucionOrdenante\":\"40072\",\"cuentaBeneficiario\":\"%s\",\"monto\":\"%s\"}")
            .formatted(day, key, CLABES.get(member), pesos));
  }

  private static Order sale(Trade trade, LocalDate day) {
    String text =
        trade.buyer().equals(ISO_BUYER)
            ? SALE
            : SALE.replace("CEIB", "ENCI").replace("140020001", "140030001");
    return fin(SELLER, "S" + trade.number(), text, trade, day);
  }

  private static Order purchase(Trade trade, LocalDate day) {
    String reference = "P" + trade.number();
    if (trade.buyer().equals(ISO_BUYER)) {
      return new Order(
          ISO_BUYER,
          reference,
          PURCHASE
              .replace("60000", Integer.toString(trade.titles()))
              .replace("588025", Integer.toString(trade.titles() * PESOS_A_TITLE))
              .replace("2026-03-02", day.toString())
              .replaceFirst("(?s)(<TradDt>.*?)[0-9-]{10}", "$1" + tradeDate(trade, day))
              .replace("CEI-1", reference));
    }
    String text =
        SALE.replace("I543", "I541")
            .replace("F01CEDR", "F01ENCI")
            .replace("140010001", "140030001")
            .replace("REAG//CEIB", "DEAG//CEDR")
            .replace("140020001", "140010001");
    return fin(FIN_BUYER, reference, text, trade, day);
  }

  private static Order fin(
      String party, String reference, String text, Trade trade, LocalDate day) {
    return new Order(
        party,
        reference,
        text.replace("UNIT/60000", "UNIT/" + trade.titles())
            .replace("MXN588000", "MXN" + trade.titles() * PESOS_A_TITLE)
            .replace("20260302", day.toString().replace("-", ""))
            .replaceFirst("TRAD//[0-9]{8}", "TRAD//" + tradeDate(trade, day).replace("-", ""))
            .replace("CED-1", reference));
  }

  /**
   * Each trade has its own trade date. Otherwise a sale could match another trade's purchase when a
   * close comes between.
   */
  private static String tradeDate(Trade trade, LocalDate day) {
    return day.minusDays(trade.number()).toString();
  }
}

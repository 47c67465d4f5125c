package boveda.settlement.penalties;

import boveda.settlement.market.Security;
import boveda.settlement.model.Words;
import boveda.settlement.settings.Setting;
import java.math.BigDecimal;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The settings of CSDR penalties. */
public final class PenaltyRules {
  static final Map<Security.PenaltyClass, Setting<BigDecimal>> BASIS_POINTS =
      Collections.unmodifiableMap(
          new EnumMap<>(
              Map.ofEntries(
                  rate(Security.PenaltyClass.LIQUID_SHARE, "1.00"),
                  rate(Security.PenaltyClass.ILLIQUID_SHARE, "0.50"),
                  rate(Security.PenaltyClass.SME_SHARE, "0.25"),
                  rate(Security.PenaltyClass.CORPORATE_BOND, "0.20"),
                  rate(Security.PenaltyClass.SME_BOND, "0.15"),
                  rate(Security.PenaltyClass.PUBLIC_BOND, "0.10"),
                  rate(Security.PenaltyClass.OTHER, "0.50"),
                  rate(Security.PenaltyClass.SME_OTHER, "0.25"))));

  static final Setting<Integer> YEAR_DAYS =
      Setting.number("penalties.year-days", 360, 360, 366, "What the overnight rate is divided by");
  static final Setting<List<String>> COUNTRIES =
      Setting.words(
          "penalties.countries",
          "AT,BE,BG,CY,CZ,DE,DK,EE,ES,FI,FR,GR,HR,HU,IE,IT,LT,LU,LV,MT,NL,PL,PT,RO,SE,SI,SK",
          "The countries whose places of settlement CSDR covers");
  static final Setting<Integer> REPORT_DAY =
      Setting.number(
          "penalties.report-day",
          15,
          1,
          20,
          "The business day of the month on which last month's net is reported");
  static final Setting<Integer> FUNDING_DAY =
      Setting.number(
          "penalties.funding-day", 16, 1, 30, "The business day by which a net debt is funded");
  static final Setting<Integer> PAYMENT_DAY =
      Setting.number(
          "penalties.payment-day", 20, 1, 30, "The business day on which a net credit is paid");

  public static final List<Setting<?>> ALL =
      Stream.<Setting<?>>concat(
              BASIS_POINTS.values().stream(),
              Stream.of(YEAR_DAYS, COUNTRIES, REPORT_DAY, FUNDING_DAY, PAYMENT_DAY))
          .toList();

  private PenaltyRules() {}

  private static Map.Entry<Security.PenaltyClass, Setting<BigDecimal>> rate(
      Security.PenaltyClass kind, String basisPoints) {
    return Map.entry(
        kind,
        Setting.decimal(
            "penalties.rate." + Words.of(kind),
            basisPoints,
            "Basis points a day for the class " + Words.of(kind)));
  }
}

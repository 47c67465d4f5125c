package boveda.settlement.settings;

import boveda.settlement.model.Bic;
import boveda.settlement.model.Money;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The settings of the depository and of domestic settlement. */
public final class Rules {
  public static final Setting<Bic> DEPOSITORY_BIC =
      Setting.bic("depository.bic", "INDEMXMMXXX", "The depository's BIC");
  public static final Setting<String> SPEI_KEY =
      Setting.matching(
          "depository.spei-key", "90902", "[0-9]{4,5}", "The depository's key in SPEI");
  public static final Setting<String> DEPOSITORY_CLABE =
      Setting.matching(
          "depository.clabe",
          "902180000000000002",
          "[0-9]{18}",
          "The depository's own CLABE, which issuers that are not members pay into");
  public static final Setting<Map<String, String>> BANK_KEYS =
      new Setting<>(
          "payments.bank-keys",
          "",
          "More banks that a payment order may name, each as BIC=SPEI key, separated by commas",
          Rules::bankKeys);
  public static final Setting<LocalTime> OPENS =
      Setting.time("day.opens", "08:00", "When the operating day opens");
  public static final Setting<LocalTime> CUT_OFF =
      Setting.time(
          "day.cut-off", "16:15", "The last moment for same-day instructions and payment orders");
  public static final Setting<LocalTime> CLOSES =
      Setting.time("day.closes", "18:00", "When the day closes");
  public static final Setting<Optional<LocalTime>> SWEEP =
      Setting.time("day.sweep", "", "When the last cycle and the sweep run; unset, at the close")
          .optional();
  public static final Setting<LocalTime> LINK_OPENS =
      Setting.time("euroclear.opens", "07:30", "When the Euroclear link opens");
  public static final Setting<Money> TOLERANCE =
      Setting.pesos(
          "matching.tolerance", "50.00", "By how many pesos two amounts may differ and match");
  public static final Setting<Duration> ALLEGE_AFTER =
      Setting.duration(
          "matching.allege-after",
          "5m",
          "How long an instruction is unmatched before its counterparty is told");
  public static final Setting<Duration> CYCLE_INTERVAL =
      Setting.duration("cycle.interval", "2m", "The time between settlement cycles");
  public static final Setting<Integer> CYCLE_COUNT =
      Setting.number(
          "cycle.threshold-count",
          200,
          1,
          Integer.MAX_VALUE,
          "So many newly matched trades start a cycle early, unless more are left from the last");
  public static final Setting<Money> CYCLE_VALUE =
      Setting.pesos(
          "cycle.threshold-value",
          "100000000000.00",
          "So many pesos of newly matched trades start a cycle early, unless more are left from the last");
  public static final Setting<LocalTime> TRUST_FUNDED_BY =
      Setting.time("trust.funded-by", "09:00", "The last moment to fund the peaks trust");
  public static final Setting<Money> TRUST_LIMIT =
      Setting.pesos("trust.limit", "1000.00", "The most that one member may owe the peaks trust");
  public static final Setting<Integer> TRUST_DAYS =
      Setting.number("trust.repay-days", 1, 0, 30, "Business days to repay the peaks trust");
  public static final Setting<List<String>> GOVERNMENT_TYPES =
      Setting.words(
          "close.government-types",
          "BI,M,M0,MC,MP,S,S0,SC,SP,LD,LF,LG,IM,IQ,IS,2U,XA",
          "Government paper: the tipos de valor that secure intraday repos, and whose fails are reported to Banco de Mexico");
  public static final Setting<Bic> BANXICO_BIC =
      Setting.bic(
          "rsp.lender-bic",
          "BDEMMXMMXXX",
          "Banco de Mexico's BIC, the counterparty in the confirmations of intraday repos");
  public static final Setting<String> REFERENCE_VENDOR =
      Setting.text(
          "prices.reference-vendor",
          "",
          "Whose prices penalties and duties use; if unset, the latest to come from anyone");
  public static final Setting<Integer> OPEN_INSTRUCTIONS =
      Setting.number(
          "limits.open-instructions",
          1_000_000,
          1,
          Integer.MAX_VALUE,
          "The most instructions that one member may have open");
  public static final Setting<Optional<Integer>> TOTAL_INSTRUCTIONS =
      total(
          "limits.total-instructions",
          "The most open instructions of all members; unset, serve allows one for each 4 KB of heap");
  public static final Setting<Optional<Integer>> TOTAL_COLLATERAL_ORDERS =
      total(
          "limits.total-collateral-orders",
          "The most pending collateral orders; unset, serve allows one for each 32 KB of heap");
  public static final Setting<Integer> SETTLEMENT_YEARS =
      Setting.number(
          "limits.settlement-years",
          10,
          1,
          9999,
          "How many years from today an instruction's trade or settlement date may be");
  public static final Setting<Integer> HORIZON_YEARS =
      Setting.number(
          "limits.horizon-years",
          100,
          1,
          9999,
          "The same for any other date, such as a maturity or a record date");

  public static final List<Setting<?>> ALL =
      List.of(
          DEPOSITORY_BIC,
          SPEI_KEY,
          DEPOSITORY_CLABE,
          BANK_KEYS,
          OPENS,
          CUT_OFF,
          CLOSES,
          SWEEP,
          LINK_OPENS,
          TOLERANCE,
          ALLEGE_AFTER,
          CYCLE_INTERVAL,
          CYCLE_COUNT,
          CYCLE_VALUE,
          TRUST_FUNDED_BY,
          TRUST_LIMIT,
          TRUST_DAYS,
          GOVERNMENT_TYPES,
          BANXICO_BIC,
          REFERENCE_VENDOR,
          OPEN_INSTRUCTIONS,
          TOTAL_INSTRUCTIONS,
          TOTAL_COLLATERAL_ORDERS,
          SETTLEMENT_YEARS,
          HORIZON_YEARS);

  private Rules() {}

  /** What is wrong between settings that are each valid alone. */
  public static List<String> conflicts(Settings settings) {
    List<Setting<LocalTime>> hours = List.of(LINK_OPENS, OPENS, CUT_OFF, CLOSES);
    List<String> conflicts = new ArrayList<>();
    for (int i = 1; i < hours.size(); i++) {
      if (settings.get(hours.get(i)).isBefore(settings.get(hours.get(i - 1)))) {
        conflicts.add(hours.get(i).key() + " is before " + hours.get(i - 1).key());
      }
    }
    settings
        .get(SWEEP)
        .filter(
            sweep -> !sweep.isAfter(settings.get(CUT_OFF)) || sweep.isAfter(settings.get(CLOSES)))
        .ifPresent(
            sweep ->
                conflicts.add(
                    SWEEP.key()
                        + " must be after "
                        + CUT_OFF.key()
                        + ", and not after "
                        + CLOSES.key()));
    return conflicts;
  }

  private static Setting<Optional<Integer>> total(String key, String meaning) {
    return new Setting<>(
            key, "", meaning, Setting.number(key, 1, 1, Integer.MAX_VALUE, meaning).parser())
        .optional();
  }

  /** SPEI keys by the first eight characters of a BIC. */
  private static Map<String, String> bankKeys(String text) {
    Map<String, String> keys = new HashMap<>();
    for (String entry : text.isBlank() ? new String[0] : text.split(",", -1)) {
      String[] halves = entry.strip().split("=", -1);
      if (halves.length != 2 || !Bic.isWellFormed(halves[0]) || !halves[1].matches("[0-9]{4,5}")) {
        throw new IllegalArgumentException(
            "expected BICs with their SPEI keys, such as BNMXMXMM=40002");
      }
      if (keys.put(Bic.of(halves[0]).institution(), halves[1]) != null) {
        throw new IllegalArgumentException(
            "expected each bank once, and " + halves[0] + " is repeated");
      }
    }
    return Map.copyOf(keys);
  }
}

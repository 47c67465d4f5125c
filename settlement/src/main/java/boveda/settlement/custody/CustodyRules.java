package boveda.settlement.custody;

import boveda.settlement.model.Bic;
import boveda.settlement.settings.Setting;
import java.time.LocalTime;
import java.util.List;

/** The settings of the Euroclear link. */
public final class CustodyRules {
  public static final Setting<Bic> BIC =
      Setting.bic("euroclear.bic", "MGTCBEBEXXX", "The custodian's BIC");
  public static final Setting<String> ACCOUNT =
      Setting.matching(
          "euroclear.account", "23310", "[0-9A-Z]{1,35}", "The omnibus account at the custodian");
  static final Setting<Bic> BRIDGE_BIC =
      Setting.bic(
          "euroclear.bridge-bic",
          "CEDELULLXXX",
          "The place of settlement that is reached over the Bridge");
  static final Setting<LocalTime> INTERNAL_SUMMER =
      Setting.time(
          "euroclear.cut-off.internal.summer",
          "10:15",
          "The same-day cut-off within Euroclear, in Europe's summer");
  static final Setting<LocalTime> INTERNAL_WINTER =
      Setting.time("euroclear.cut-off.internal.winter", "11:30", "The same in winter");
  static final Setting<LocalTime> BRIDGE_SUMMER =
      Setting.time(
          "euroclear.cut-off.bridge.summer",
          "09:00",
          "The same-day cut-off over the Bridge and in local markets, in Europe's summer");
  static final Setting<LocalTime> BRIDGE_WINTER =
      Setting.time("euroclear.cut-off.bridge.winter", "10:00", "The same in winter");

  public static final List<Setting<?>> ALL =
      List.of(
          BIC, ACCOUNT, BRIDGE_BIC, INTERNAL_SUMMER, INTERNAL_WINTER, BRIDGE_SUMMER, BRIDGE_WINTER);

  private CustodyRules() {}
}

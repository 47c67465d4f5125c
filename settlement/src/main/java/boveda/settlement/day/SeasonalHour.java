package boveda.settlement.day;

import boveda.settlement.settings.Setting;
import boveda.settlement.settings.Settings;
import java.time.LocalDate;
import java.time.LocalTime;

/** A cut-off that follows Europe's seasons, as a pair of settings. */
public record SeasonalHour(Setting<LocalTime> summer, Setting<LocalTime> winter) {
  public static SeasonalHour of(String key, String summer, String winter, String meaning) {
    return new SeasonalHour(
        Setting.time(key + ".summer", summer, meaning + ", in Europe's summer"),
        Setting.time(key + ".winter", winter, meaning + ", in Europe's winter"));
  }

  public LocalTime on(LocalDate date, Settings settings) {
    return settings.get(EuroclearCalendar.isSummer(date) ? summer : winter);
  }
}

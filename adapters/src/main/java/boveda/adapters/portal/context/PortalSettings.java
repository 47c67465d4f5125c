package boveda.adapters.portal.context;

import boveda.adapters.whatif.WhatIfLimits;
import boveda.settlement.settings.Setting;
import java.time.Duration;
import java.util.List;

/** The settings of the portal and the API. */
public final class PortalSettings {
  public static final Setting<String> HOST =
      Setting.text("portal.host", "127.0.0.1", "The address that the portal and the API listen on");
  public static final Setting<Integer> PORT =
      Setting.number("portal.port", 8080, 0, 65535, "Their port; 0 takes a free one");
  public static final Setting<Boolean> TLS_PROXY =
      Setting.flag(
          "portal.tls-proxy",
          false,
          "Browsers come through a proxy that ends TLS, so cookies are always Secure");
  public static final Setting<Duration> IDLE =
      Setting.duration(
          "portal.session-idle", "15m", "A session ends after this long without a request");
  public static final Setting<Duration> LONGEST =
      Setting.duration("portal.session-longest", "12h", "And after this long in any case");
  public static final Setting<Integer> ATTEMPTS =
      Setting.number(
          "portal.attempts", 5, 1, 100, "This many failed sign-ins in a row lock a user out");
  public static final Setting<Duration> LOCK_OUT =
      Setting.duration("portal.lock-out", "15m", "For this long");
  public static final Setting<Integer> ROUNDS =
      Setting.number(
          "portal.password-rounds",
          210_000,
          1000,
          10_000_000,
          "The rounds of PBKDF2-HMAC-SHA512 for a new password");
  public static final Setting<Integer> TOKEN_DAYS =
      Setting.number("portal.token-days", 90, 1, 3650, "How many days an API token lasts");
  public static final Setting<Integer> UPLOAD_BYTES =
      Setting.number(
          "limits.upload-bytes",
          8 * 1024 * 1024,
          1024,
          64 * 1024 * 1024,
          "The largest file that the portal and the API take");

  public static final List<Setting<?>> ALL =
      List.of(
          HOST,
          PORT,
          TLS_PROXY,
          IDLE,
          LONGEST,
          ATTEMPTS,
          LOCK_OUT,
          ROUNDS,
          TOKEN_DAYS,
          WhatIfLimits.PER_HOUR,
          UPLOAD_BYTES);

  private PortalSettings() {}
}

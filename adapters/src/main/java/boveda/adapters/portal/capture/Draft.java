package boveda.adapters.portal.capture;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A form's values, turned into what they would send. Nothing is stored until it is sent. */
public interface Draft {
  FormResult send();

  /** What sending it would do as things stand. It changes nothing. */
  Forecast forecast();

  /**
   * @param expected the result if it were processed now, with no wait for a second person
   * @param batch null if the form sends no message, or has format errors
   * @param secondPerson why it would wait for one; null if it would not
   */
  record Forecast(
      FormResult expected,
      @Nullable MessageBatch batch,
      ApprovalPolicy.@Nullable Ground secondPerson) {}

  /** The draft of values that have errors. */
  static Draft rejected(FormResult rejection) {
    return of(() -> rejection, new Forecast(rejection, null, null));
  }

  /** The draft of an action of the portal's own, which sends no message. */
  static Draft of(Supplier<FormResult> action) {
    return of(action, new Forecast(FormResult.done(), null, null));
  }

  static Draft of(Supplier<FormResult> action, Forecast forecast) {
    return new Draft() {
      @Override
      public FormResult send() {
        return action.get();
      }

      @Override
      public Forecast forecast() {
        return forecast;
      }
    };
  }
}

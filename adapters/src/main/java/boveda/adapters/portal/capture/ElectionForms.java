package boveda.adapters.portal.capture;

import static boveda.adapters.portal.capture.FormField.Kind.ACCOUNT;
import static boveda.adapters.portal.capture.FormField.Kind.NUMBER;
import static boveda.adapters.portal.capture.FormField.Kind.TEXT;

import boveda.adapters.portal.context.Access;
import boveda.adapters.portal.read.EventLists;
import boveda.adapters.views.Audience;
import boveda.adapters.views.ListPage;
import boveda.messages.mx.MxRequestWriter;
import boveda.settlement.corporate.election.Elect;
import boveda.settlement.model.Code;
import boveda.settlement.model.Quantity;
import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** An election and its cancellation, which become a seev.033 and a seev.040. */
final class ElectionForms {
  private static final int MAX_OPTIONS = 999;

  private final Submissions submissions;

  ElectionForms(Submissions submissions) {
    this.submissions = submissions;
  }

  List<Form> all() {
    Access access = Access.capturing(Audience.MEMBERS);
    return List.of(
        new Form(
            "elect",
            access,
            Form.Mode.TYPED,
            List.of(
                FormField.reference(),
                TEXT.required("event", Code.LATE),
                ACCOUNT.required("account", Code.SAFE),
                NUMBER.required("option"),
                NUMBER.required("titles", Code.DQUA, Code.LACK)),
            this::elect),
        new Form(
            "cancel-election",
            access,
            Form.Mode.TYPED,
            List.of(
                FormField.reference(),
                TEXT.required("event"),
                TEXT.required("election", Code.NRGN, Code.DSET, Code.DCAN)),
            this::cancel));
  }

  private Draft elect(FormValues submitted) {
    MxRequestWriter writer = submissions.requestWriter(submitted);
    List<ListPage.Item> options = options(submitted);
    String number = new BigDecimal(submitted.required("option")).toPlainString();
    Optional<ListPage.Item> chosen =
        options.stream().filter(option -> option.get("option").equals(number)).findFirst();
    if (chosen.isEmpty() && !options.isEmpty()) {
      submitted.addError("option", "choice", "the event has no such option");
    }
    Quantity titles =
        submitted.read("titles", text -> new Quantity(Quantity.Kind.UNITS, new BigDecimal(text)));
    return submissions.draft(
        submitted,
        () ->
            writer.election(
                new Elect(
                    writer.reference(),
                    submitted.required("event"),
                    chosen.orElseThrow().get("type"),
                    null,
                    submitted.required("account"),
                    Integer.valueOf(number),
                    chosen.orElseThrow().get("optionType"),
                    titles,
                    false)));
  }

  private Draft cancel(FormValues submitted) {
    MxRequestWriter writer = submissions.requestWriter(submitted);
    Map<String, String> query =
        Map.of("event", submitted.required("event"), "election", submitted.required("election"));
    Optional<ListPage.Item> election =
        submissions
            .read(submitted, reader -> reader.page(EventLists.ELECTIONS.view(), query, 1))
            .items()
            .stream()
            .findFirst();
    if (election.isEmpty()) {
      submitted.addError(Code.NRGN.because("you have no such election in that event"));
    }
    return submissions.draft(
        submitted,
        () -> {
          ListPage.Item item = election.orElseThrow();
          return writer.cancellation(
              new Elect(
                  item.get("election"),
                  item.get("event"),
                  item.get("type"),
                  null,
                  item.get("account"),
                  Integer.valueOf(item.get("option")),
                  item.get("optionType"),
                  Quantity.units(Long.parseLong(item.get("titles"))),
                  false));
        });
  }

  /** Looks up the event's and the option's types, which the message needs and the form omits. */
  private List<ListPage.Item> options(FormValues submitted) {
    List<ListPage.Item> options =
        submissions
            .read(
                submitted,
                reader ->
                    reader.page(
                        EventLists.OPTIONS.view(),
                        Map.of("event", submitted.required("event")),
                        MAX_OPTIONS))
            .items();
    if (options.isEmpty()) {
      submitted.addError("event", "NRGN", "you have been told of no such event");
    }
    return options;
  }
}

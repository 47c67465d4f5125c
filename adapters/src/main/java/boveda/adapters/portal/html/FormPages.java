package boveda.adapters.portal.html;

import static java.util.Objects.requireNonNullElse;

import boveda.adapters.portal.auth.Session;
import boveda.adapters.portal.capture.Draft;
import boveda.adapters.portal.capture.Form;
import boveda.adapters.portal.capture.FormError;
import boveda.adapters.portal.capture.FormField;
import boveda.adapters.portal.capture.FormResult;
import boveda.adapters.portal.capture.InstructionForms;
import boveda.adapters.portal.capture.Lookups;
import boveda.adapters.portal.capture.Replacements;
import boveda.adapters.portal.capture.TypedValues;
import boveda.adapters.portal.context.PortalContext;
import boveda.adapters.portal.read.MessageLists;
import boveda.adapters.portal.web.Endpoint;
import boveda.adapters.portal.web.SiteMap;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Words;
import io.javalin.http.HandlerType;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * The pages of each form: its fields, the review of what was typed, and sending. The parameter
 * {@code step} chooses among them; a POST without it sends.
 */
public final class FormPages {
  public static final String STEP = "step";
  public static final String REVIEW = "review";
  private static final String EDIT = "edit";

  private final PortalContext context;
  private final SignedInPages pages;

  private FormPages(PortalContext context, SignedInPages pages) {
    this.context = context;
    this.pages = pages;
  }

  public static void addTo(SignedInPages pages, PortalContext context, SiteMap siteMap) {
    FormPages forms = new FormPages(context, pages);
    for (Form form : siteMap.forms()) {
      pages.add(
          HandlerType.GET,
          pathOf(form.name()),
          form.access(),
          (page, session) -> forms.open(page, session, form));
      pages.add(
          HandlerType.POST,
          pathOf(form.name()),
          form.access(),
          (page, session) -> forms.post(page, session, form));
    }
  }

  static String pathOf(String form) {
    return "/forms/" + form;
  }

  private void open(PageRequest page, Session session, Form form) {
    Map<String, String> given = valuesOf(form, page.request().queryParamMap());
    String approval = given.getOrDefault("approval", "");
    if (form.has("approval") && approval.matches("\\p{Alnum}+")) {
      page.redirect(ApprovalPages.pathOf(approval));
      return;
    }
    Map<String, String> values =
        pages.read(session, reader -> FormView.firstValues(reader, form, given));
    if (REVIEW.equals(given.get(STEP))) {
      review(page, session, form, values);
    } else {
      edit(page, session, form, values, List.of());
    }
  }

  private void post(PageRequest page, Session session, Form form) {
    Map<String, String> values = valuesOf(form, page.request().formParamMap());
    values.remove(PageRequest.CSRF);
    String step = requireNonNullElse(values.remove(STEP), "");
    if (step.equals(EDIT)) {
      edit(page, session, form, values, List.of());
    } else if (step.equals(REVIEW)) {
      review(page, session, form, values);
    } else {
      send(page, session, form, values);
    }
  }

  /** Checkboxes give a list as several values of one name. */
  private static Map<String, String> valuesOf(Form form, Map<String, List<String>> parameters) {
    Map<String, String> values = Endpoint.firstValues(parameters);
    form.fields().stream()
        .filter(
            field -> field.kind() == FormField.Kind.LIST && parameters.containsKey(field.name()))
        .forEach(field -> values.put(field.name(), String.join(",", parameters.get(field.name()))));
    return values;
  }

  private void edit(
      PageRequest page,
      Session session,
      Form form,
      Map<String, String> values,
      List<FormError> faults) {
    page.setAddress(Display.address(pathOf(form.name()), values));
    show(
        page,
        session,
        faults.isEmpty() ? 200 : 422,
        "form",
        form,
        Map.of("view", lookUp(session, lookups -> FormView.of(lookups, form, values, faults))));
  }

  private void review(PageRequest page, Session session, Form form, Map<String, String> values) {
    TypedValues typed = TypedValues.of(form, values);
    Draft.Forecast forecast = typed.draft(form, session.user()).forecast();
    FormResult expected = forecast.expected();
    if (expected.outcome() == FormResult.State.REJECTED
        && (forecast.batch() == null || form.mode() != Form.Mode.FOUR_EYES)) {
      reject(page, session, form, values, expected);
      return;
    }
    Map<String, String> query = new LinkedHashMap<>(values);
    query.put(STEP, REVIEW);
    page.setAddress(Display.address(pathOf(form.name()), query));
    show(
        page,
        session,
        200,
        "review",
        form,
        Map.of(
            "view",
            lookUp(
                session,
                lookups -> ReviewView.of(lookups, form, values, typed.plain(), forecast))));
  }

  private void send(PageRequest page, Session session, Form form, Map<String, String> values) {
    FormResult result = TypedValues.of(form, values).draft(form, session.user()).send();
    String approval = result.approval();
    if (approval == null
        && (result.outcome() == FormResult.State.REJECTED || !result.faults().isEmpty())) {
      reject(page, session, form, values, result);
      return;
    }
    session.setNotice(
        result.outcome() == FormResult.State.ACCEPTED
                && !values.getOrDefault(Replacements.REPLACES, "").isEmpty()
            ? "replaced"
            : Words.of(result.outcome()));
    Folio folio = result.folio();
    if (approval != null) {
      page.redirect(ApprovalPages.pathOf(approval));
    } else if (folio != null
        && pages.read(session, reader -> reader.instruction(folio)).isPresent()) {
      page.redirect("/instructions/" + folio);
    } else {
      boolean kept =
          result.outcome() == FormResult.State.WAITING
              || result.outcome() == FormResult.State.PARKED;
      page.redirect("/" + (kept ? MessageLists.RECEIVED : SiteMap.listingOf(form)).name());
    }
  }

  /** A request about many instructions has no fields to correct, and may have succeeded in part. */
  private void reject(
      PageRequest page, Session session, Form form, Map<String, String> values, FormResult result) {
    if (form.name().equals(InstructionForms.MANY)
        && result.faults().stream()
            .allMatch(
                fault ->
                    !form.has(fault.field()) || fault.field().equals(InstructionForms.FOLIOS))) {
      page.setAddress("/" + SiteMap.listingOf(form).name());
      show(
          page,
          session,
          result.outcome() == FormResult.State.REJECTED ? 422 : 200,
          "unchanged",
          form,
          Map.of(
              "result",
              result,
              "errors",
              lookUp(session, lookups -> ReviewView.byInstruction(lookups, result))));
    } else {
      edit(page, session, form, values, result.faults());
    }
  }

  private void show(
      PageRequest page,
      Session session,
      int status,
      String template,
      Form form,
      Map<String, Object> model) {
    pages.show(
        page, session, status, template, PageLayout.sectionOf(SiteMap.listingOf(form)), model);
  }

  private <T> T lookUp(Session session, Function<Lookups, T> query) {
    return Lookups.read(context, session.user().party(), query);
  }
}

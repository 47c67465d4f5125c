package boveda.adapters.portal.html;

import boveda.adapters.portal.auth.Session;
import boveda.adapters.portal.capture.ApprovalForms;
import boveda.adapters.portal.capture.Form;
import boveda.adapters.portal.capture.FormError;
import boveda.adapters.portal.capture.Lookups;
import boveda.adapters.portal.capture.MessageBatch;
import boveda.adapters.portal.capture.TypedValues;
import boveda.adapters.portal.context.Access;
import boveda.adapters.portal.context.HttpError;
import boveda.adapters.portal.context.PortalContext;
import boveda.adapters.portal.read.OperationLists;
import boveda.adapters.portal.web.SiteMap;
import boveda.adapters.users.Approval;
import io.javalin.http.HandlerType;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The page of one request for a second person, on which a supervisor approves or declines it. */
public final class ApprovalPages {
  private static final String PATH = "/approvals/{approval}";

  private final PortalContext context;
  private final SignedInPages pages;
  private final SiteMap siteMap;

  private ApprovalPages(PortalContext context, SignedInPages pages, SiteMap siteMap) {
    this.context = context;
    this.pages = pages;
    this.siteMap = siteMap;
  }

  public static void addTo(SignedInPages pages, PortalContext context, SiteMap siteMap) {
    ApprovalPages approvals = new ApprovalPages(context, pages, siteMap);
    pages.add(HandlerType.GET, PATH, Access.ANY_USER, approvals::open);
    pages.add(HandlerType.POST, PATH, ApprovalForms.DECIDING, approvals::decide);
  }

  static String pathOf(String approval) {
    return "/approvals/" + approval;
  }

  private void open(PageRequest page, Session session) {
    Approval approval = find(page, session);
    Approval.File file = approval.file();
    if (file != null && page.request().queryParam("download") != null) {
      page.request()
          .contentType("application/octet-stream")
          .header(
              "Content-Disposition",
              "attachment; filename=\"" + file.name().replaceAll("[^\\w .-]", "_") + "\"")
          .result(file.content().toArray());
    } else {
      show(page, session, approval, List.of());
    }
  }

  private void decide(PageRequest page, Session session) {
    String id = find(page, session).id();
    boolean approves = page.posted("decision").equals(ApprovalForms.APPROVE);
    Form form = form(approves ? ApprovalForms.APPROVE : ApprovalForms.DECLINE).orElseThrow();
    Map<String, String> values =
        approves ? Map.of("approval", id) : Map.of("approval", id, "reason", page.posted("reason"));
    List<FormError> faults =
        TypedValues.of(form, values).draft(form, session.user()).send().faults();
    Approval approval = find(page, session);
    Approval.Decision decision = approval.decision();
    // The page itself says what came of the user's decision, after a second click too.
    if (decision != null
        && decision.approved() == approves
        && decision.author().equals(session.user().name())) {
      page.redirect(pathOf(id));
    } else {
      show(page, session, approval, faults);
    }
  }

  private void show(PageRequest page, Session session, Approval approval, List<FormError> faults) {
    MessageBatch batch =
        ApprovalForms.changesRule(approval) ? null : MessageBatch.of(context.inbound(), approval);
    ApprovalView view =
        Lookups.read(
            context,
            session.user().party(),
            lookups -> ApprovalView.of(lookups, approval, batch, form(approval.form())));
    pages.show(
        page,
        session,
        faults.isEmpty() ? 200 : 422,
        "approval",
        PageLayout.sectionOf(OperationLists.APPROVALS),
        Map.of("view", view, "faults", faults));
  }

  private Approval find(PageRequest page, Session session) {
    return Lookups.read(
            context,
            session.user().party(),
            lookups -> lookups.approval(page.request().pathParam("approval")))
        .orElseThrow(HttpError::notFound);
  }

  private Optional<Form> form(String name) {
    return siteMap.forms().stream().filter(form -> form.name().equals(name)).findFirst();
  }
}

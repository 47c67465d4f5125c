package boveda.adapters.portal.html;

import boveda.adapters.portal.auth.Session;
import boveda.adapters.portal.capture.Form;
import boveda.adapters.portal.capture.FormResult;
import boveda.adapters.portal.capture.Upload;
import boveda.adapters.portal.context.HttpError;
import boveda.adapters.portal.context.PortalContext;
import boveda.adapters.portal.context.PortalSettings;
import boveda.adapters.portal.read.MessageLists;
import boveda.adapters.portal.read.OperationLists;
import boveda.adapters.portal.web.Endpoint;
import boveda.adapters.portal.web.SiteMap;
import boveda.settlement.model.Folio;
import boveda.settlement.model.Words;
import io.javalin.http.HandlerType;
import io.javalin.http.UploadedFile;
import java.io.IOException;
import java.io.InputStream;
import java.util.Map;

/** The pages that send something: each form, and uploads. */
public final class FormPages {
  public static final String UPLOAD = "/upload";
  private static final String INSTRUCTIONS = "instructions";

  private final PortalContext context;
  private final SignedInPages pages;

  private FormPages(PortalContext context, SignedInPages pages) {
    this.context = context;
    this.pages = pages;
  }

  public static void addTo(SignedInPages pages, PortalContext context, SiteMap siteMap) {
    new FormPages(context, pages).addRoutes(siteMap);
  }

  private void addRoutes(SiteMap siteMap) {
    for (Form form : siteMap.forms()) {
      pages.add(
          HandlerType.GET,
          "/forms/" + form.name(),
          form.access(),
          (page, session) ->
              form(
                  page,
                  session,
                  200,
                  pages.read(
                      session,
                      reader -> FormView.blank(reader, form, Endpoint.query(page.request())))));
      pages.add(
          HandlerType.POST,
          "/forms/" + form.name(),
          form.access(),
          (page, session) -> submit(page, session, form));
    }
    pages.add(
        HandlerType.GET,
        UPLOAD,
        Upload.ACCESS,
        (page, session) -> pages.show(page, session, 200, "upload", INSTRUCTIONS, Map.of()));
    pages.add(HandlerType.POST, UPLOAD, Upload.ACCESS, this::upload);
  }

  private void form(PageRequest page, Session session, int status, FormView view) {
    pages.show(
        page,
        session,
        status,
        "form",
        PageLayout.sectionOf(SiteMap.listingOf(view.form())),
        Map.of("view", view));
  }

  private void submit(PageRequest page, Session session, Form form) {
    Map<String, String> values = Endpoint.firstValues(page.request().formParamMap());
    values.remove(PageRequest.CSRF);
    FormResult result = form.submit(session.user(), values);
    if (result.outcome() == FormResult.State.REJECTED) {
      form(
          page,
          session,
          422,
          pages.read(session, reader -> FormView.of(reader, form, values, result.faults())));
      return;
    }
    session.setNotice(Words.of(result.outcome()));
    Folio folio = result.folio();
    if (folio != null && pages.read(session, reader -> reader.instruction(folio)).isPresent()) {
      page.redirect("/instructions/" + folio);
    } else {
      page.redirect(
          "/"
              + switch (result.outcome()) {
                case AWAITING_APPROVAL -> OperationLists.APPROVALS.name();
                case WAITING, PARKED -> MessageLists.RECEIVED.name();
                default -> SiteMap.listingOf(form).name();
              });
    }
  }

  private void upload(PageRequest page, Session session) throws IOException {
    UploadedFile file = page.request().uploadedFile("file");
    if (file == null) {
      throw new HttpError(400, "bad-request", "file: a file is needed");
    }
    if (file.size() > context.settings().get(PortalSettings.UPLOAD_BYTES)) {
      throw HttpError.tooLarge();
    }
    try (InputStream content = file.content()) {
      Upload upload = Upload.of(context, session.user(), file.filename(), content.readAllBytes());
      pages.show(
          page,
          session,
          upload.refusal() == null ? 200 : 422,
          "upload",
          INSTRUCTIONS,
          Map.of("upload", upload));
    }
  }
}

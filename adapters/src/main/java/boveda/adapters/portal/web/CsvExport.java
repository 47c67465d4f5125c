package boveda.adapters.portal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import boveda.adapters.portal.context.PortalContext;
import boveda.adapters.portal.read.ListReader;
import boveda.adapters.portal.read.Listing;
import boveda.adapters.portal.read.ReadingAudit;
import boveda.adapters.reports.Spool;
import boveda.adapters.users.User;
import io.javalin.http.Context;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.UncheckedIOException;
import java.util.Map;

/** Streams all the rows of a list as a CSV download. */
public final class CsvExport {
  private CsvExport() {}

  public static void write(
      Context request, PortalContext context, User user, Listing listing, boolean forPages) {
    Map<String, String> parameters = Endpoint.query(request);
    ReadingAudit.record(context, user, listing);
    try (Spool spool = new Spool()) {
      context.readAs(
          user.party(),
          reader -> {
            new ListReader(reader, context, forPages).writeCsv(listing, parameters, spool.writer());
            return spool;
          });
      request
          .contentType("text/csv; charset=utf-8")
          .header("Content-Disposition", "attachment; filename=\"" + listing.name() + ".csv\"");
      spool.copyTo(new OutputStreamWriter(request.outputStream(), UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

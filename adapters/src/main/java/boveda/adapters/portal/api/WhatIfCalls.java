package boveda.adapters.portal.api;

import boveda.adapters.portal.context.Access;
import boveda.adapters.portal.read.WhatIfs;
import boveda.adapters.portal.web.Endpoint;
import boveda.adapters.portal.web.Texts;
import boveda.adapters.users.User;
import boveda.adapters.views.BadQuery;
import boveda.adapters.views.ListPage;
import io.javalin.http.HandlerType;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** The calls that ask what a member's failure, or a deposit, would do to the next cycle. */
final class WhatIfCalls {
  private WhatIfCalls() {}

  static List<ApiCall> of(WhatIfs whatIfs) {
    return List.of(
        call("default", WhatIfs.FAILURE, "member", whatIfs::failure),
        call("deposit", WhatIfs.DEPOSIT, "amount", whatIfs::deposit));
  }

  private static ApiCall call(
      String name,
      Access access,
      String parameter,
      BiFunction<User, String, Map<String, ListPage>> tables) {
    return new ApiCall(
        HandlerType.GET,
        Api.ROOT + "/what-if/" + name,
        access,
        Texts.ENGLISH.title("what-if-" + name),
        () -> OpenApi.whatIf(parameter),
        (request, user) -> {
          Map<String, String> query = Endpoint.query(request);
          for (String key : query.keySet()) {
            if (!key.equals(parameter)) {
              throw new BadQuery(key + ": this call takes only " + parameter);
            }
          }
          Json.respond(request, 200, tables.apply(user, query.getOrDefault(parameter, "").strip()));
        });
  }
}

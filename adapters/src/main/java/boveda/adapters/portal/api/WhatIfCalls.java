package boveda.adapters.portal.api;

import boveda.adapters.portal.context.Access;
import boveda.adapters.portal.read.WhatIfs;
import boveda.adapters.portal.web.Texts;
import boveda.adapters.users.User;
import boveda.adapters.views.ListPage;
import io.javalin.http.HandlerType;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;

/** The calls that ask what a member's failure, or a deposit, would do to the next cycle. */
final class WhatIfCalls {
  private WhatIfCalls() {}

  static List<ApiCall> of(WhatIfs whatIfs, OpenApi openApi) {
    return List.of(
        call(openApi, "default", WhatIfs.FAILURE, "member", whatIfs::failure),
        call(openApi, "deposit", WhatIfs.DEPOSIT, "amount", whatIfs::deposit));
  }

  private static ApiCall call(
      OpenApi openApi,
      String name,
      Access access,
      String parameter,
      BiFunction<User, String, Map<String, ListPage>> tables) {
    return new ApiCall(
        HandlerType.GET,
        Api.ROOT + "/what-if/" + name,
        access,
        Texts.ENGLISH.title("what-if-" + name),
        () -> openApi.whatIf(parameter),
        (request, user) -> {
          String value = new Parameters(request, parameter).text(parameter).strip();
          Json.respond(request, 200, tables.apply(user, value));
        });
  }
}

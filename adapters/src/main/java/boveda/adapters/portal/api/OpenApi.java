package boveda.adapters.portal.api;

import boveda.adapters.portal.capture.Form;
import boveda.adapters.portal.context.Access;
import boveda.adapters.views.View;
import boveda.adapters.views.ViewQuery;
import boveda.settlement.model.Words;
import com.fasterxml.jackson.core.JsonProcessingException;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem;
import io.swagger.v3.oas.models.SpecVersion;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.parameters.PathParameter;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import io.swagger.v3.oas.models.parameters.RequestBody;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import java.util.List;

/** Describes the API in OpenAPI 3.1, from the same declarations that route it. */
final class OpenApi {
  private static final String JSON = "application/json";
  private static final String TOKEN = "token";
  private static final String ERROR = "Error";
  private static final String RESULT = "Result";
  private static final String UPLOAD = "Upload";

  private OpenApi() {}

  static byte[] document(List<ApiCall> calls) throws JsonProcessingException {
    OpenAPI api =
        new OpenAPI(SpecVersion.V31)
            .openapi("3.1.0")
            .info(
                new Info()
                    .title("Boveda")
                    .version("1")
                    .description(
                        "Figures are decimal strings, and times are Mexico City's. A key with no value is left out."))
            .addSecurityItem(new SecurityRequirement().addList(TOKEN))
            .components(
                new Components()
                    .addSecuritySchemes(
                        TOKEN, new SecurityScheme().type(SecurityScheme.Type.HTTP).scheme("bearer"))
                    .addSchemas(ERROR, Schemas.error())
                    .addSchemas(UPLOAD, Schemas.upload())
                    .addSchemas(RESULT, Schemas.result()));
    for (ApiCall call : calls) {
      PathItem path =
          api.getPaths() == null
              ? new PathItem()
              : api.getPaths().getOrDefault(call.path(), new PathItem());
      path.operation(PathItem.HttpMethod.valueOf(call.method().name()), describe(call));
      api.path(call.path(), path);
    }
    return Json31.mapper().writeValueAsBytes(api);
  }

  static Operation today() {
    return new Operation().responses(ok("The day", JSON, Schemas.today()));
  }

  static Operation instruction() {
    return new Operation()
        .addParametersItem(new PathParameter().name("folio").schema(Schemas.folio()))
        .responses(
            ok("The instruction", JSON, Schemas.instruction())
                .addApiResponse("404", json("You have no instruction with this folio", ERROR)));
  }

  static Operation whatIf(String parameter) {
    return new Operation()
        .addParametersItem(query(parameter, Schemas.string()))
        .responses(
            ok("The tables of the answer, by name", JSON, Schemas.tables())
                .addApiResponse("400", json("The parameter is not valid", ERROR))
                .addApiResponse(
                    "429", json("Another is running, or your hour's limit is reached", ERROR)));
  }

  static Operation list(View view) {
    return filtered(view)
        .addParametersItem(query("limit", Schemas.limit()))
        .addParametersItem(query(ViewQuery.AFTER, Schemas.string()))
        .responses(
            ok("A page. Pass next as after for the following one", JSON, Schemas.page(view))
                .addApiResponse("400", json("A parameter is not valid", ERROR)));
  }

  static Operation export(View view) {
    return filtered(view).responses(ok("Every row", "text/csv", Schemas.string()));
  }

  static Operation command(Form form) {
    String deferred =
        form.mode() == Form.Mode.FOUR_EYES
            ? "It awaits a second person's approval"
            : "Kept, to be processed later";
    return new Operation()
        .requestBody(body(JSON, new MediaType().schema(Schemas.of(form))))
        .responses(
            new ApiResponses()
                .addApiResponse("200", json("Carried out, now or before", RESULT))
                .addApiResponse("202", json(deferred, RESULT))
                .addApiResponse("400", json("The body is no JSON object", ERROR))
                .addApiResponse("422", json("Rejected; nothing changed", RESULT)));
  }

  static Operation send() {
    return new Operation()
        .requestBody(body("application/octet-stream", new MediaType()))
        .responses(ok("What became of each message", JSON, new JsonSchema()));
  }

  static Operation outbox() {
    return new Operation().responses(ok("Messages by number", JSON, new JsonSchema()));
  }

  static Operation upload() {
    return new Operation()
        .addParametersItem(query("name", Schemas.string()))
        .requestBody(body("application/octet-stream", new MediaType()))
        .responses(
            new ApiResponses()
                .addApiResponse("200", json("What became of each line", UPLOAD))
                .addApiResponse("413", json("The file is too large", ERROR))
                .addApiResponse("422", json("It is no layout file", UPLOAD)));
  }

  /** Adds what every call has: an id, a summary, who may make it, and the access errors. */
  private static Operation describe(ApiCall call) {
    Operation operation = call.operation().get();
    operation
        .getResponses()
        .addApiResponse("401", json("The token is missing, wrong or expired", ERROR))
        .addApiResponse("403", json("It is not for your party or role", ERROR));
    String path = call.path().substring(Api.ROOT.length() + 1);
    Access access = call.access();
    return operation
        .operationId(path.replaceAll("[{}]", "").replaceAll("[/.]", "-"))
        .summary(call.summary())
        .description(
            "For "
                + Words.of(access.audience())
                + ", from the role "
                + Words.of(access.role())
                + " up.");
  }

  private static Operation filtered(View view) {
    Operation operation = new Operation();
    view.filters()
        .forEach(filter -> operation.addParametersItem(query(filter.name(), Schemas.of(filter))));
    return operation;
  }

  private static Parameter query(String name, JsonSchema schema) {
    return new QueryParameter().name(name).schema(schema);
  }

  private static RequestBody body(String type, MediaType media) {
    return new RequestBody().required(true).content(new Content().addMediaType(type, media));
  }

  private static ApiResponses ok(String description, String type, JsonSchema schema) {
    return new ApiResponses().addApiResponse("200", response(description, type, schema));
  }

  private static ApiResponse json(String description, String component) {
    return response(description, JSON, Schemas.reference(component));
  }

  private static ApiResponse response(String description, String type, JsonSchema schema) {
    return new ApiResponse()
        .description(description)
        .content(new Content().addMediaType(type, new MediaType().schema(schema)));
  }
}

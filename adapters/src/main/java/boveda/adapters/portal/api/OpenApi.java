package boveda.adapters.portal.api;

import boveda.adapters.portal.capture.Form;
import boveda.adapters.portal.capture.FormResult;
import boveda.adapters.portal.capture.Upload;
import boveda.adapters.portal.context.Access;
import boveda.adapters.portal.context.PortalSettings;
import boveda.adapters.portal.messages.OutboxPage;
import boveda.adapters.portal.read.DaySummary;
import boveda.adapters.portal.read.InstructionDetails;
import boveda.adapters.portal.read.MessageDetails;
import boveda.adapters.views.Column;
import boveda.adapters.views.View;
import boveda.adapters.views.ViewQuery;
import boveda.settlement.model.Words;
import boveda.settlement.settings.Settings;
import com.fasterxml.jackson.core.JsonProcessingException;
import io.javalin.http.HandlerType;
import io.swagger.v3.core.util.Json31;
import io.swagger.v3.oas.models.Components;
import io.swagger.v3.oas.models.OpenAPI;
import io.swagger.v3.oas.models.Operation;
import io.swagger.v3.oas.models.PathItem;
import io.swagger.v3.oas.models.Paths;
import io.swagger.v3.oas.models.SpecVersion;
import io.swagger.v3.oas.models.examples.Example;
import io.swagger.v3.oas.models.info.Info;
import io.swagger.v3.oas.models.media.Content;
import io.swagger.v3.oas.models.media.JsonSchema;
import io.swagger.v3.oas.models.media.MediaType;
import io.swagger.v3.oas.models.parameters.HeaderParameter;
import io.swagger.v3.oas.models.parameters.Parameter;
import io.swagger.v3.oas.models.parameters.PathParameter;
import io.swagger.v3.oas.models.parameters.QueryParameter;
import io.swagger.v3.oas.models.parameters.RequestBody;
import io.swagger.v3.oas.models.responses.ApiResponse;
import io.swagger.v3.oas.models.responses.ApiResponses;
import io.swagger.v3.oas.models.security.SecurityRequirement;
import io.swagger.v3.oas.models.security.SecurityScheme;
import java.util.List;
import java.util.Map;

/** Describes the API in OpenAPI 3.1, from the same declarations that route it. */
final class OpenApi {
  private static final String JSON = "application/json";
  private static final String BYTES = "application/octet-stream";
  private static final String TOKEN = "token";
  private static final String DEFERRED = "Kept, for a second person or to be processed later";

  private final NamedSchemas named = new NamedSchemas();
  private final RequestSchemas requests = new RequestSchemas(named);
  private final ResponseSchemas responses = new ResponseSchemas(named);
  private final int uploadBytes;

  OpenApi(Settings settings) {
    uploadBytes = settings.get(PortalSettings.UPLOAD_BYTES);
  }

  byte[] document(List<ApiCall> calls) throws JsonProcessingException {
    Paths paths = new Paths();
    for (ApiCall call : calls) {
      paths
          .computeIfAbsent(call.path(), path -> new PathItem())
          .operation(PathItem.HttpMethod.valueOf(call.method().name()), describe(call));
    }
    Components components =
        new Components()
            .addSecuritySchemes(
                TOKEN, new SecurityScheme().type(SecurityScheme.Type.HTTP).scheme("bearer"));
    named.addTo(components);
    Info info =
        new Info()
            .title("Boveda")
            .version("1")
            .description(
                "Figures are decimal strings, and times are Mexico City's. A key with no value is left out.");
    return Json31.mapper()
        .writeValueAsBytes(
            new OpenAPI(SpecVersion.V31)
                .openapi("3.1.0")
                .info(info)
                .addSecurityItem(new SecurityRequirement().addList(TOKEN))
                .paths(paths)
                .components(components));
  }

  Operation today() {
    return new Operation()
        .responses(ok("The day", responses.of("Today", DaySummary.class, DaySummary.columns())));
  }

  Operation instruction() {
    JsonSchema details =
        responses.of("InstructionDetails", InstructionDetails.class, InstructionDetails.columns());
    return new Operation()
        .addParametersItem(new PathParameter().name("folio").schema(Schemas.folio()))
        .responses(ok("The instruction", details));
  }

  Operation whatIf(String parameter) {
    JsonSchema tables = Schemas.mapOf(Schemas.array(Schemas.mapOf(Schemas.string())));
    return new Operation()
        .addParametersItem(new QueryParameter().name(parameter).schema(Schemas.string()))
        .responses(
            ok("The tables of the answer, by name", named.add("WhatIfTables", tables))
                .addApiResponse(
                    "429", error("Another is running, or your hour's limit is reached")));
  }

  Operation message(String parameter) {
    JsonSchema details =
        responses.of("MessageDetails", MessageDetails.class, MessageDetails.columns());
    return new Operation()
        .addParametersItem(new PathParameter().name(parameter).schema(Schemas.string()))
        .responses(ok("The message, with its text", details));
  }

  Operation list(View view) {
    return filtered(view)
        .addParametersItem(limit())
        .addParametersItem(query(ViewQuery.AFTER, Schemas.string(), "The next of the page before"))
        .responses(ok("A page", responses.page(view)));
  }

  Operation export(View view) {
    return filtered(view)
        .responses(
            new ApiResponses()
                .addApiResponse("200", response("Every row", "text/csv", Schemas.string())));
  }

  Operation command(Form form) {
    JsonSchema result = responses.of("Result", FormResult.class, Map.of());
    return new Operation()
        .requestBody(body(JSON, new MediaType().schema(requests.of(form)), Api.MAX_BODY_BYTES))
        .responses(
            ok("Carried out, now or before", result)
                .addApiResponse("202", response(DEFERRED, JSON, result))
                .addApiResponse("422", response("Rejected; nothing changed", JSON, result)));
  }

  Operation upload() {
    JsonSchema upload = responses.of("Upload", Upload.class, Map.of("lines", Upload.COLUMNS));
    return new Operation()
        .addParametersItem(query("name", Schemas.string(), "The file's name"))
        .requestBody(body(BYTES, new MediaType(), uploadBytes))
        .responses(
            ok("What became of each line", upload)
                .addApiResponse("202", response(DEFERRED, JSON, upload))
                .addApiResponse("422", response("It is no layout file", JSON, upload)));
  }

  Operation send() {
    JsonSchema results = responses.of(MessageCalls.MessageResults.class);
    MediaType messages = new MediaType().schema(Schemas.formatted(Schemas.string(), "binary"));
    named
        .messageExamples()
        .forEach((format, text) -> messages.addExamples(format, new Example().value(text)));
    return new Operation()
        .operationId("send-messages")
        .addParametersItem(
            query("name", Schemas.text(MessageCalls.LONGEST_NAME), "Stands for a file's name"))
        .addParametersItem(
            new HeaderParameter()
                .name(MessageCalls.SIGNATURE)
                .description("The body's detached CMS signature in Base64, which is optional")
                .schema(Schemas.string()))
        .requestBody(body(BYTES, messages, uploadBytes))
        .responses(
            ok("One or more were carried out, now or before; read each outcome", results)
                .addApiResponse(
                    "202", response("None was carried out, but some wait", JSON, results))
                .addApiResponse("422", response("All were rejected", JSON, results)));
  }

  Operation outbox() {
    JsonSchema after = Schemas.number(0, 0, MessageCalls.HIGHEST_NUMBER);
    JsonSchema wait = Schemas.number(0, 0, MessageCalls.LONGEST_WAIT_SECONDS);
    return new Operation()
        .addParametersItem(query("after", after, "The number of the last message that you have"))
        .addParametersItem(limit())
        .addParametersItem(query("wait", wait, "How many seconds to wait if there is no message"))
        .responses(
            ok("The messages after that number", responses.of(OutboxPage.class))
                .addApiResponse(
                    "429", error(MessageCalls.MOST_WAITING + " calls of your party wait already")));
  }

  /** Adds what every call has: an id, a summary, who may make it, and the errors. */
  private Operation describe(ApiCall call) {
    Operation operation = call.operation().get();
    ApiResponses answers = operation.getResponses();
    if (operation.getParameters() != null || operation.getRequestBody() != null) {
      answers.addApiResponse("400", error("A parameter or the body is not valid"));
    }
    answers.addApiResponse("401", error("The token is missing, wrong or expired"));
    answers.addApiResponse("403", error("It is not for your party or role"));
    if (call.path().contains("{")) {
      answers.addApiResponse("404", error("There is none, or it is another party's"));
    }
    if (call.method().equals(HandlerType.POST)) {
      answers.addApiResponse("413", error("The body is too large"));
    }
    answers.addApiResponse("500", error("A fault of ours; the same call again is safe"));
    answers.addApiResponse("503", error("On hold, or no database; the same call again is safe"));
    if (operation.getOperationId() == null) {
      String path = call.path().substring(Api.ROOT.length() + 1);
      operation.operationId(path.replaceAll("[{}]", "").replaceAll("[/.]", "-"));
    }
    Access access = call.access();
    return operation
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
        .forEach(
            filter ->
                operation.addParametersItem(
                    new QueryParameter().name(filter.name()).schema(Schemas.of(filter))));
    if (view.columns().stream().anyMatch(Column::isSortable)) {
      operation.addParametersItem(
          query(ViewQuery.SORT, Schemas.string(), "A key to sort by, after a minus to descend"));
    }
    return operation;
  }

  private static Parameter limit() {
    return query(
        "limit", Schemas.number(Api.DEFAULT_LIMIT, 1, Api.MAX_LIMIT), "A page's most items");
  }

  private static Parameter query(String name, JsonSchema schema, String description) {
    return new QueryParameter().name(name).description(description).schema(schema);
  }

  private static RequestBody body(String type, MediaType media, int mostBytes) {
    return new RequestBody()
        .required(true)
        .description("Up to " + mostBytes + " bytes")
        .content(new Content().addMediaType(type, media));
  }

  private static ApiResponses ok(String description, JsonSchema schema) {
    return new ApiResponses().addApiResponse("200", response(description, JSON, schema));
  }

  private ApiResponse error(String description) {
    return response(description, JSON, responses.of("Error", Api.Failure.class, Map.of()));
  }

  private static ApiResponse response(String description, String type, JsonSchema schema) {
    return new ApiResponse()
        .description(description)
        .content(new Content().addMediaType(type, new MediaType().schema(schema)));
  }
}

package boveda.adapters.portal.capture;

import static boveda.adapters.portal.capture.FormField.Kind.ACCOUNT;
import static boveda.adapters.portal.capture.FormField.Kind.DATE;
import static boveda.adapters.portal.capture.FormField.Kind.FLAG;
import static boveda.adapters.portal.capture.FormField.Kind.LIST;
import static boveda.adapters.portal.capture.FormField.Kind.NUMBER;
import static boveda.adapters.portal.capture.FormField.Kind.SECURITY;
import static boveda.adapters.portal.capture.FormField.Kind.TEXT;
import static boveda.adapters.portal.capture.FormField.Kind.TIME;

import boveda.adapters.portal.context.Access;
import boveda.adapters.views.Audience;
import boveda.settlement.desk.Command;
import boveda.settlement.model.Code;
import boveda.settlement.model.Money;
import boveda.settlement.model.Signed;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A JSON command's form, which has a field for each component of its record. A command with {@code
 * by} that must be given is the operator's.
 */
final class CommandForms {
  private static final String BY = "by";

  private final Submissions submissions;

  CommandForms(Submissions submissions) {
    this.submissions = submissions;
  }

  List<Form> of(Form.Mode mode, List<Class<? extends Command>> types) {
    return types.stream().map(type -> of(mode, type)).toList();
  }

  static boolean isOperators(Command command) {
    return Arrays.stream(command.getClass().getRecordComponents())
        .anyMatch(component -> component.getName().equals(BY));
  }

  static String nameOf(Class<? extends Command> type) {
    return type.getSimpleName().replaceAll("(?<=.)(?=[A-Z])", "-").toLowerCase(Locale.ROOT);
  }

  private Form of(Form.Mode mode, Class<? extends Command> type) {
    List<FormField> fields = new ArrayList<>();
    addFields(type, "", true, fields);
    boolean forOperator = fields.removeIf(field -> field.name().equals(BY) && field.required());
    fields.removeIf(field -> field.name().equals(BY));
    String name = nameOf(type);
    return new Form(
        name,
        Access.capturing(forOperator ? Audience.OPERATOR : Audience.MEMBERS),
        mode,
        List.copyOf(fields),
        submitted -> submissions.draft(submitted, () -> json(submitted)));
  }

  private static void addFields(
      Class<?> record, String path, boolean parentRequired, List<FormField> fields) {
    for (RecordComponent component : record.getRecordComponents()) {
      String name = path + component.getName();
      Class<?> type = component.getType();
      boolean required =
          parentRequired && !component.getAnnotatedType().isAnnotationPresent(Nullable.class);
      if (name.equals(FormField.REFERENCE)) {
        fields.add(FormField.reference());
      } else if (type.isEnum()) {
        fields.add(FormField.oneOf(name, required, (Enum<?>[]) type.getEnumConstants()));
      } else if (type.isRecord() && type != Money.class && type.getRecordComponents().length > 1) {
        addFields(type, name + ".", required, fields);
      } else {
        FormField.Kind kind =
            component.isAnnotationPresent(Signed.class) && type != Money.class
                ? FormField.Kind.SIGNED_NUMBER
                : kindOf(type, name);
        Code[] codes = codesOf(type);
        fields.add(required ? kind.required(name, codes) : kind.optional(name, codes));
      }
    }
  }

  private static FormField.Kind kindOf(Class<?> type, String name) {
    return switch (type.getSimpleName()) {
      case "long", "Long", "BigDecimal" -> NUMBER;
      case "Money" -> FormField.Kind.MONEY;
      case "boolean", "Boolean" -> FLAG;
      case "LocalDate" -> DATE;
      case "LocalTime" -> TIME;
      case "List" -> LIST;
      case "Isin" -> SECURITY;
      case "AccountId" -> name.equals("counterpartyAccount") ? TEXT : ACCOUNT;
      default -> TEXT;
    };
  }

  private static Code[] codesOf(Class<?> type) {
    return switch (type.getSimpleName()) {
      case "AccountId" -> new Code[] {Code.SAFE};
      case "Isin" -> new Code[] {Code.DSEC};
      case "Money" -> new Code[] {Code.DMON, Code.MONY, Code.AM04, Code.AM12};
      case "long", "Long" -> new Code[] {Code.DQUA, Code.LACK};
      default -> new Code[0];
    };
  }

  private static String json(FormValues submitted) {
    ObjectNode command = JsonNodeFactory.instance.objectNode().put("type", submitted.form().name());
    if (submitted.form().access().audience() == Audience.OPERATOR) {
      command.put(BY, submitted.user().name());
    }
    for (FormField field : submitted.form().fields()) {
      String value = submitted.text(field.name());
      if (value != null) {
        String[] keys = field.name().split("\\.", -1);
        ObjectNode parent = command;
        for (int i = 0; i < keys.length - 1; i++) {
          parent = parent.withObjectProperty(keys[i]);
        }
        if (field.kind() == LIST) {
          ArrayNode items = parent.putArray(keys[keys.length - 1]);
          Arrays.stream(value.split(",", -1)).map(String::strip).forEach(items::add);
        } else {
          parent.put(keys[keys.length - 1], value);
        }
      }
    }
    return command.toString();
  }
}

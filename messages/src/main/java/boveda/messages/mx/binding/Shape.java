package boveda.messages.mx.binding;

import jakarta.xml.bind.annotation.XmlAnyElement;
import jakarta.xml.bind.annotation.XmlAttribute;
import jakarta.xml.bind.annotation.XmlElement;
import jakarta.xml.bind.annotation.XmlValue;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What an element may hold, as the annotations of Prowide's class for it say. */
public final class Shape {
  private static final ClassValue<Shape> SHAPES =
      new ClassValue<>() {
        @Override
        protected Shape computeValue(Class<?> type) {
          return new Shape(type);
        }
      };

  private final Class<?> type;
  private final boolean choice;
  private final Map<String, Slot> elements = new LinkedHashMap<>();
  private final Map<String, Slot> attributes = new LinkedHashMap<>();
  private final List<Slot> mandatory = new ArrayList<>();
  private @Nullable Slot value;
  private boolean open;

  private Shape(Class<?> type) {
    this.type = type;
    this.choice = type.getName().endsWith("Choice");
    for (Field field : type.getDeclaredFields()) {
      XmlElement element = field.getAnnotation(XmlElement.class);
      XmlAttribute attribute = field.getAnnotation(XmlAttribute.class);
      if (element != null) {
        Slot slot = new Slot(element.name(), field);
        elements.put(slot.name(), slot);
        if (element.required() || field.getType().isPrimitive()) {
          mandatory.add(slot);
        }
      } else if (attribute != null) {
        attributes.put(attribute.name(), new Slot(attribute.name(), field));
      } else if (field.isAnnotationPresent(XmlValue.class)) {
        value = new Slot("", field);
      }
      open |= field.isAnnotationPresent(XmlAnyElement.class);
    }
  }

  public static Shape of(Class<?> type) {
    return SHAPES.get(type);
  }

  /** Whether it holds exactly one of its elements. */
  public boolean isChoice() {
    return choice;
  }

  /** Whether it may hold anything. */
  public boolean isOpen() {
    return open;
  }

  public Map<String, Slot> elements() {
    return elements;
  }

  public List<Slot> mandatory() {
    return mandatory;
  }

  public Map<String, Slot> attributes() {
    return attributes;
  }

  /** Its own text, where it has attributes instead of elements, as an amount does. */
  public @Nullable Slot value() {
    return value;
  }

  Object newBean() {
    try {
      return type.getConstructor().newInstance();
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot create a " + type.getName(), e);
    }
  }
}

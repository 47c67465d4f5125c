package boveda.messages.json;

import boveda.messages.reading.Reading;
import java.util.List;

/** A family of JSON messages that name their type under one key. It is shared by all threads. */
public interface JsonVocabulary {
  String typeKey();

  List<String> readableTypes();

  /** Reads a message of one of those types. Bad input never throws. */
  Reading read(JsonMessage message);
}

package boveda.messages.mx.xml;

import boveda.messages.mx.xml.Token.Kind;
import boveda.messages.reading.Limits;
import java.io.IOException;
import java.io.Reader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the messages in a stream. A message is a Document, with the AppHdr before it if there is
 * one, and its share of whatever envelope is around them. A Document is emitted only when the next
 * one starts or the envelope ends, so that half a file is never taken for a whole one.
 */
public final class XmlSplitter {
  /** Alliance's envelope. It is cut whole, as a message's document, because its header decides. */
  public static final String PDU = "DataPDU";

  private static final String HEADER = "AppHdr";
  private static final String DOCUMENT = "Document";
  private static final int OUTSIDE = -1;

  private final Limits limits;
  private final Set<String> bodies;
  private final Tokenizer tokenizer;
  private final Deque<XmlMessage> complete = new ArrayDeque<>();
  private final List<Token> open = new ArrayList<>();

  private MessageTokens current;

  /** A complete Document that waits for the rest of its envelope. */
  private @Nullable MessageTokens pendingDocument;

  /** Input since the last message that contains no message. It gets a single answer. */
  private @Nullable MessageTokens stray;

  /** How many elements are open around the AppHdr or Document that is being read. */
  private int partDepth = OUTSIDE;

  private int beyondLimit;
  private boolean tagsSeen;
  private boolean anyMessage;
  private boolean ended;
  private Token last = new Token(Kind.TEXT, "", " ", 1, 1);

  /**
   * Splits within the limits.
   *
   * @param bodies the elements that a Document may hold. One that is found outside a Document is a
   *     faulty message, where it would otherwise pass for part of the envelope and be lost.
   */
  public XmlSplitter(Reader reader, Limits limits, Set<String> bodies) {
    this(reader, limits, bodies, 1);
  }

  /** Splits a part of a file that starts on this line. */
  public XmlSplitter(Reader reader, Limits limits, Set<String> bodies, int firstLine) {
    this.limits = limits;
    this.bodies = bodies;
    this.tokenizer = new Tokenizer(reader, limits.messageChars(), firstLine);
    this.current = new MessageTokens(open, limits.messageChars());
  }

  /** The next message, faulty or not; null at the end of the stream. */
  public @Nullable XmlMessage next() throws IOException {
    while (complete.isEmpty() && !ended) {
      Token token = tokenizer.next();
      if (token != null) {
        accept(token);
      } else {
        ended = true;
        finish();
        emitStray();
      }
    }
    return complete.poll();
  }

  private void accept(Token token) {
    switch (token.kind()) {
      case START, EMPTY -> start(token);
      case END -> end(token);
      case DECLARATION -> declaration(token);
      case DOCTYPE -> fault(token, "a DOCTYPE is not allowed");
      case BROKEN -> fault(token, "this markup is not complete");
      case COMMENT_OR_INSTRUCTION -> current.add(token);
      case TEXT -> {
        if (open.isEmpty() && !token.isBlank()) {
          current.fail(token, "text outside any element");
        }
        current.add(token);
      }
    }
    if (!token.isBlank()) {
      last = token;
    }
  }

  private void fault(Token token, String cause) {
    tagsSeen = true;
    current.fail(token, cause);
    current.add(token);
  }

  private void declaration(Token token) {
    if (!open.isEmpty()
        && (current.document() != null || (pendingDocument != null && !hasHeader(current)))) {
      finish();
    }
    separateStrayText();
    current.add(token);
  }

  /** Emits text between two messages separately, so that neither is refused for it. */
  private void separateStrayText() {
    if (open.isEmpty() && !tagsSeen && current.fault() != null) {
      emit(nextMessage());
    }
  }

  private void start(Token token) {
    separateStrayText();
    String name = token.localName();
    boolean part = name.equals(PDU) || (!inPdu() && (name.equals(HEADER) || name.equals(DOCUMENT)));
    if (part && partDepth != OUTSIDE && !inForeignContent()) {
      interruptPart();
    }
    if (partDepth == OUTSIDE && (part || bodies.contains(name))) {
      startPart(token);
    }
    tagsSeen = true;
    if (open.size() >= limits.nesting()) {
      current.stop(token, "elements are nested more than " + limits.nesting() + " deep");
      beyondLimit += token.kind() == Kind.START ? 1 : 0;
      return;
    }
    current.add(token);
    if (token.kind() == Kind.START) {
      open.add(token);
    } else {
      afterElementEnd();
    }
  }

  private boolean inPdu() {
    return partDepth != OUTSIDE
        && partDepth < open.size()
        && open.get(partDepth).localName().equals(PDU);
  }

  private boolean inForeignContent() {
    return open.stream()
        .skip(partDepth)
        .anyMatch(tag -> Element.holdsForeignContent(tag.localName()));
  }

  /** Another AppHdr or Document starts where one is still open. */
  private void interruptPart() {
    if (last.equals(current.document()) && last.localName().equals(DOCUMENT)) {
      // Some senders call the envelope Document too.
      current.document(null);
      partDepth = OUTSIDE;
      return;
    }
    failUnclosed();
    closeTo(partDepth);
    afterElementEnd();
  }

  private void startPart(Token token) {
    partDepth = open.size();
    if (!token.localName().equals(HEADER)) {
      emitPending();
      if (token.localName().equals(PDU) && hasHeader(current)) {
        emit(nextMessage());
      }
      current.document(token);
      return;
    }
    if (hasHeader(current)) {
      emitPending();
      emit(nextMessage());
    }
    current.header(token);
  }

  private void end(Token token) {
    tagsSeen = true;
    int depth = open.size() - 1;
    if (beyondLimit > 0 && !token.localName().equals(DOCUMENT)) {
      beyondLimit--;
      return;
    }
    if (depth < 0) {
      fault(token, "this end tag has no start tag");
      // A broken header may have marked a copy, so keep it with its Document and refuse both.
      if (!hasHeader(current) && !token.localName().equals(HEADER)) {
        emit(nextMessage());
      }
      return;
    }
    Token innermost = open.get(depth);
    if (!innermost.name().equals(token.name())) {
      current.fail(token, "expected the end of " + describe(innermost));
    }
    current.add(token);
    while (depth >= 0 && !open.get(depth).name().equals(token.name())) {
      depth--;
    }
    if (depth >= 0) {
      closeTo(depth);
      afterElementEnd();
    }
  }

  private void closeTo(int depth) {
    open.subList(depth, open.size()).clear();
    beyondLimit = 0;
  }

  /** Emits or holds the current message if the element that just ended completes it. */
  private void afterElementEnd() {
    if (partDepth != OUTSIDE && open.size() > partDepth) {
      return;
    }
    boolean headerAlone = open.size() == partDepth && current.document() == null;
    partDepth = OUTSIDE;
    if (current.document() != null) {
      pendingDocument = nextMessage();
    } else if (pendingDocument != null && open.size() < current.depth()) {
      if (hasHeader(pendingDocument) && hasHeader(current)) {
        emitPending();
      } else {
        pendingDocument.append(nextMessage());
        headerAlone = false;
      }
    }
    if (open.isEmpty() && pendingDocument != null) {
      emitPending();
    } else if (open.isEmpty() && !headerAlone) {
      emit(nextMessage());
    }
  }

  private void finish() {
    if (!open.isEmpty()) {
      failUnclosed();
    }
    if (pendingDocument != null && hasHeader(current)) {
      emitPending();
    }
    closeTo(0);
    partDepth = OUTSIDE;
    if (pendingDocument != null) {
      pendingDocument.append(nextMessage());
      emitPending();
    } else if (tagsSeen || current.fault() != null || (!anyMessage && !last.isBlank())) {
      emit(nextMessage());
    }
  }

  private void failUnclosed() {
    current.fail(
        last, "the message stops before the end of " + describe(open.get(open.size() - 1)));
  }

  private static String describe(Token tag) {
    String name = tag.name().substring(0, Math.min(40, tag.name().length()));
    return "<" + name + ">, which starts on line " + tag.line();
  }

  private static boolean hasHeader(MessageTokens message) {
    return message.header() != null;
  }

  /** Starts a new message, and returns the one that ended. */
  private MessageTokens nextMessage() {
    MessageTokens ended = current;
    current = new MessageTokens(open, limits.messageChars());
    tagsSeen = false;
    return ended;
  }

  private void emitPending() {
    if (pendingDocument != null) {
      emit(pendingDocument);
      pendingDocument = null;
    }
  }

  private void emit(MessageTokens message) {
    anyMessage = true;
    if (message.document() != null || hasHeader(message)) {
      emitStray();
      message.closeBefore(current);
      complete.add(TreeBuilder.parse(message));
    } else if (stray == null) {
      stray = message;
    } else {
      stray.append(message);
    }
  }

  private void emitStray() {
    if (stray != null) {
      complete.add(TreeBuilder.parse(stray));
      stray = null;
    }
  }
}

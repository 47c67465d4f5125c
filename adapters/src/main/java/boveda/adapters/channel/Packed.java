package boveda.adapters.channel;

import org.jspecify.annotations.Nullable;

/**
 * A file or a message as its party gets it: in its envelope, and signed.
 *
 * @param extension {@code fin}, {@code xml}, {@code json} or {@code csv}
 * @param signature the detached CMS signature of the body's UTF-8, in Base64
 * @param lau the body's LAU in hexadecimal, where the body has no place for it
 */
public record Packed(
    String body, String extension, @Nullable String signature, @Nullable String lau) {}

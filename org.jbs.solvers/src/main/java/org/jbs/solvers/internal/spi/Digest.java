package org.jbs.solvers.internal.spi;

import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import org.jbs.solvers.Decimals;
import org.jbs.solvers.Graph;
import org.jbs.solvers.Points;

/**
 * A hash of content. Seals in stored solutions are made of it, so what goes in must never change.
 */
public final class Digest {
  private final MessageDigest hash;
  private final ByteBuffer pending = ByteBuffer.allocate(4096);

  public Digest() {
    try {
      hash = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }

  public Digest add(long number) {
    if (pending.remaining() < Long.BYTES) {
      flush();
    }
    pending.putLong(number);
    return this;
  }

  public Digest add(boolean flag) {
    return add(flag ? 1 : 0);
  }

  public Digest add(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    add(bytes.length);
    flush();
    hash.update(bytes);
    return this;
  }

  public Digest add(List<String> texts) {
    add(texts.size());
    texts.forEach(this::add);
    return this;
  }

  public Digest add(int[] numbers) {
    add(numbers.length);
    for (int number : numbers) {
      add(number);
    }
    return this;
  }

  public Digest add(BigDecimal number) {
    return add(number.stripTrailingZeros().toString());
  }

  public Digest add(Decimals column) {
    add(column.size());
    for (int index = 0; index < column.size(); index++) {
      add(Double.doubleToLongBits(column.get(index)));
      if (column.isLong(index)) {
        add(column.exact(index));
      }
    }
    return this;
  }

  public Digest add(Points points) {
    return add(points.names()).add(points.xs()).add(points.ys());
  }

  public Digest add(Graph graph) {
    add(graph.names()).add(graph.weights());
    for (int node = 0; node < graph.size(); node++) {
      add(graph.neighbours(node));
    }
    return this;
  }

  /** Ends the digest and returns its first 128 bits in hexadecimal. */
  public String finish() {
    flush();
    return HexFormat.of().formatHex(hash.digest(), 0, 16);
  }

  private void flush() {
    hash.update(pending.flip());
    pending.clear();
  }
}

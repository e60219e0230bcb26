package org.jbs.solvers.internal.worker;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;

/** A sequence of numbers, written at its end and read from its start. */
public final class Message {
  private static final List<Op> OPS = List.of(Op.values());

  private long[] words;
  private int size;
  private int cursor;

  public Message() {
    words = new long[16];
  }

  private Message(long[] words) {
    this.words = words;
    this.size = words.length;
  }

  public static Message of(Op op) {
    return new Message().put(op);
  }

  public static Message readFrom(DataInputStream in) throws IOException {
    byte[] bytes = new byte[in.readInt()];
    in.readFully(bytes);
    long[] words = new long[bytes.length / Long.BYTES];
    ByteBuffer.wrap(bytes).asLongBuffer().get(words);
    return new Message(words);
  }

  public byte[] toBytes() {
    int length = Math.multiplyExact(size, Long.BYTES);
    ByteBuffer bytes = ByteBuffer.allocate(Integer.BYTES + length).putInt(length);
    bytes.asLongBuffer().put(words, 0, size);
    return bytes.array();
  }

  public int size() {
    return size;
  }

  public Message put(long word) {
    if (size == words.length) {
      words = Arrays.copyOf(words, 2 * size + 1);
    }
    words[size++] = word;
    return this;
  }

  public Message put(Op op) {
    return put(OPS.indexOf(op));
  }

  public Message put(boolean flag) {
    return put(flag ? 1 : 0);
  }

  public Message put(int[] values) {
    put(values.length);
    Arrays.stream(values).forEach(this::put);
    return this;
  }

  public Message put(long[] values) {
    put(values.length);
    Arrays.stream(values).forEach(this::put);
    return this;
  }

  public Message put(String text) {
    return put(text.codePoints().toArray());
  }

  public Message putReal(double value) {
    return put(Double.doubleToRawLongBits(value));
  }

  public Message putReals(double[] values) {
    put(values.length);
    Arrays.stream(values).forEach(this::putReal);
    return this;
  }

  /** Appends the words of another message from an offset on. */
  public Message putTail(Message other, int offset) {
    Arrays.stream(other.words, offset, other.size).forEach(this::put);
    return this;
  }

  public long nextLong() {
    return words[cursor++];
  }

  public int nextInt() {
    return (int) nextLong();
  }

  public boolean nextFlag() {
    return nextLong() != 0;
  }

  public Op nextOp() {
    return OPS.get(nextInt());
  }

  public double nextReal() {
    return Double.longBitsToDouble(nextLong());
  }

  public long[] nextLongs() {
    int length = nextInt();
    cursor += length;
    return Arrays.copyOfRange(words, cursor - length, cursor);
  }

  public int[] nextInts() {
    return Arrays.stream(nextLongs()).mapToInt(word -> (int) word).toArray();
  }

  public double[] nextReals() {
    return Arrays.stream(nextLongs()).mapToDouble(Double::longBitsToDouble).toArray();
  }

  public String nextText() {
    int[] codePoints = nextInts();
    return new String(codePoints, 0, codePoints.length);
  }
}

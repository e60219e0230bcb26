package org.jbs.solvers.internal.worker;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;

/**
 * Carries bytes over a pipe to which native code and the JVM also print.
 *
 * <p>Each packet opens with a marker and is short enough for the system to write it in one piece,
 * so stray output can only fall between packets, where the reader sets it aside.
 */
public final class Packets extends InputStream {
  /** Starts with two bytes that no UTF-8 text holds. */
  private static final long MARKER = 0xFFFE_4A42_53C1_9D07L;

  /** POSIX writes up to 512 bytes to a pipe atomically. */
  private static final int PAYLOAD = 512 - Long.BYTES - Short.BYTES;

  private static final int KEPT_NOISE = 300;

  private final DataInputStream pipe;
  private final StringBuilder noise = new StringBuilder();
  private int unread;

  Packets(InputStream pipe) {
    this.pipe = new DataInputStream(new BufferedInputStream(pipe));
  }

  /** Writes bytes to an unbuffered stream. */
  public static void write(byte[] bytes, OutputStream pipe) throws IOException {
    for (int from = 0; from < bytes.length; from += PAYLOAD) {
      int length = Math.min(PAYLOAD, bytes.length - from);
      ByteBuffer packet = ByteBuffer.allocate(Long.BYTES + Short.BYTES + length);
      pipe.write(packet.putLong(MARKER).putShort((short) length).put(bytes, from, length).array());
    }
  }

  /** Returns the start of the stray output, on one line. Only the reading thread may ask. */
  String noise() {
    return noise.toString().replaceAll("[^!-~]+", " ").strip();
  }

  @Override
  public int read() throws IOException {
    byte[] one = new byte[1];
    return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
  }

  @Override
  public int read(byte[] target, int offset, int length) throws IOException {
    if (unread == 0 && !findPacket()) {
      return -1;
    }
    int count = Math.min(length, unread);
    pipe.readFully(target, offset, count);
    unread -= count;
    return count;
  }

  private boolean findPacket() throws IOException {
    int noiseBefore = noise.length();
    long window = 0;
    for (int seen = 1, next = pipe.read(); next >= 0; seen++, next = pipe.read()) {
      window = window << Byte.SIZE | next;
      if (window == MARKER) {
        noise.setLength(Math.min(noise.length(), noiseBefore + seen - Long.BYTES));
        unread = pipe.readShort();
        return true;
      }
      if (noise.length() < KEPT_NOISE) {
        noise.append((char) next);
      }
    }
    return false;
  }
}

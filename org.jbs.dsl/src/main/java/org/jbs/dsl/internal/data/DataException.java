package org.jbs.dsl.internal.data;

/** A fault in a data file. The message gives the cause; the caller knows the file. */
public final class DataException extends Exception {
  private static final long serialVersionUID = 1L;

  private final int line;

  public DataException(int line, String message) {
    super(message);
    this.line = line;
  }

  /** Returns the line at fault, counted from 1, or 0 where there is none. */
  public int line() {
    return line;
  }
}

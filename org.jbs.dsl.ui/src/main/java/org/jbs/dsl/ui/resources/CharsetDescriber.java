package org.jbs.dsl.ui.resources;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.content.IContentDescriber;
import org.eclipse.core.runtime.content.IContentDescription;
import org.jspecify.annotations.Nullable;

/** Opens a model that is not valid UTF-8 as Windows-1252, as the command line reads it. */
public final class CharsetDescriber implements IContentDescriber {
  private static final int SAMPLE_BYTES = 1 << 20;
  private static final List<byte[]> MARKS =
      List.of(
          IContentDescription.BOM_UTF_8,
          IContentDescription.BOM_UTF_16BE,
          IContentDescription.BOM_UTF_16LE);

  @Override
  public int describe(InputStream contents, @Nullable IContentDescription description)
      throws IOException {
    if (description == null) {
      return VALID;
    }
    byte[] sample = contents.readNBytes(SAMPLE_BYTES);
    for (byte[] mark : MARKS) {
      if (sample.length >= mark.length && Arrays.equals(mark, Arrays.copyOf(sample, mark.length))) {
        description.setProperty(IContentDescription.BYTE_ORDER_MARK, mark);
        return VALID;
      }
    }
    if (StandardCharsets.UTF_8
        .newDecoder()
        .decode(ByteBuffer.wrap(sample), CharBuffer.allocate(sample.length), false)
        .isError()) {
      description.setProperty(IContentDescription.CHARSET, "windows-1252");
    }
    return VALID;
  }

  @Override
  public QualifiedName[] getSupportedOptions() {
    return new QualifiedName[] {IContentDescription.CHARSET, IContentDescription.BYTE_ORDER_MARK};
  }
}

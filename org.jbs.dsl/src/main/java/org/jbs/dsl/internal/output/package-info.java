/** The generators: the annotated model, JSON, SVG and the report. */
@NullMarked
package org.jbs.dsl.internal.output;

import org.jspecify.annotations.NullMarked;

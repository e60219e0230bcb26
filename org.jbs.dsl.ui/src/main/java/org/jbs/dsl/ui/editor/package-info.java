/** The editor: adapters from the language's services to JFace Text. */
@NullMarked
package org.jbs.dsl.ui.editor;

import org.jspecify.annotations.NullMarked;

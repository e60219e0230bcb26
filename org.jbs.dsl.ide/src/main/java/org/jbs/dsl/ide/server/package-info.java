/** The language server: adapts the editor services to the Language Server Protocol. */
@NullMarked
package org.jbs.dsl.ide.server;

import org.jspecify.annotations.NullMarked;

/**
 * Every editor service, for the Eclipse plug-in and the language server alike. Offsets count
 * characters. All of it is thread-safe, and none of it is API.
 */
@NullMarked
package org.jbs.dsl.ide;

import org.jspecify.annotations.NullMarked;

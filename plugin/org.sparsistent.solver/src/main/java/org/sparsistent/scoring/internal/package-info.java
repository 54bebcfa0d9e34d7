/** What scoring and discriminant analysis share: columns matched by name, and rows with holes. Not API. */
package org.sparsistent.scoring.internal;

package org.sparsistent.knime.port;

import org.sparsistent.run.Wording;

/** What a port's page calls the choices that the solver reports by their keys. */
final class ChoiceNames {
    private ChoiceNames() {}

    /** Any other value stays as it is. */
    static Object of(Object value) {
        return value instanceof String key ? Wording.choice(key) : value;
    }
}

package org.sparsistent.discriminant;

import java.util.List;
import java.util.function.ToDoubleFunction;

/** The spread of each class about its means. */
interface ClassGaussians {
    /** The classes with these priors. */
    Mixture mixture(ToDoubleFunction<TrainingClass> priors);

    /** What is doubtful about them. */
    List<String> warnings();

    /** Where they came from. */
    History history();
}

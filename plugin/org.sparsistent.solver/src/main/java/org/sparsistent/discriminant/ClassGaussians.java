package org.sparsistent.discriminant;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.sparsistent.run.Execution;

/** The spread of each class about its means. */
interface ClassGaussians {
    /** Linear or quadratic. */
    Analysis analysis();

    /** The classes with these priors. */
    Mixture mixture(ToDoubleFunction<TrainingClass> priors);

    /** The same, learned again from the training rows of a fold. */
    Mixture repeated(TrainingRows fold, ToDoubleFunction<TrainingClass> priors, Execution execution);

    /** What is doubtful about them. */
    List<String> warnings();

    /** Where they came from. */
    History history();
}

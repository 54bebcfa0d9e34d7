package org.sparsistent.estimate;

/** A fit fell short of its tolerance while convergence was required. The message is fit to show as it is. */
public final class NotConvergedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    NotConvergedException(String message) {
        super(message);
    }

    /** Says more about where another such failure arose. */
    public NotConvergedException(String message, Throwable cause) {
        super(message, cause);
    }
}

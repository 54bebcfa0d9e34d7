package org.sparsistent.run;

/** A refusal of the user's data or options. The message names the cause and the remedy, and is fit to show as it is. */
public final class InvalidInputException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Creates a refusal. */
    public InvalidInputException(String message) {
        super(message);
    }

    /** Creates a refusal that another failure led to. */
    public InvalidInputException(String message, Throwable cause) {
        super(message, cause);
    }
}

package org.knime.core.webui.page;

import java.util.function.Supplier;

public class Page {
    Page() {}

    public interface RequireFromFileOrString {
        default Page.RequireRelativePath fromString(Page.StringSupplier stringSupplier) {
            throw new UnsupportedOperationException();
        }
    }

    public interface RequireRelativePath {
        Page relativePath(String string);
    }

    public interface StringSupplier extends Supplier<String> {}

    public static native Page.RequireFromFileOrString create();
}

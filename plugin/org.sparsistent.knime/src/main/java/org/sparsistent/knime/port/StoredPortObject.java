package org.sparsistent.knime.port;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.zip.ZipEntry;
import javax.swing.JComponent;
import org.knime.core.node.ExecutionMonitor;
import org.knime.core.node.port.AbstractPortObject;
import org.knime.core.node.port.PortObjectSpec;
import org.knime.core.node.port.PortObjectZipInputStream;
import org.knime.core.node.port.PortObjectZipOutputStream;
import org.sparsistent.run.InvalidInputException;

/** A port whose content is one binary entry, which begins with the solver's own versioned format. */
public abstract class StoredPortObject extends AbstractPortObject {
    StoredPortObject() {}

    abstract void write(OutputStream out) throws IOException;

    abstract void read(InputStream in, PortObjectSpec spec) throws IOException;

    @Override
    protected final void save(PortObjectZipOutputStream out, ExecutionMonitor monitor) throws IOException {
        out.putNextEntry(new ZipEntry("model.bin"));
        write(out);
        out.closeEntry();
    }

    @Override
    protected final void load(PortObjectZipInputStream in, PortObjectSpec spec, ExecutionMonitor monitor)
            throws IOException {
        in.getNextEntry();
        try {
            read(in, spec);
        } catch (InvalidInputException refusal) {
            throw new IOException(refusal.getMessage(), refusal);
        }
    }

    @Override
    public final JComponent[] getViews() {
        return new JComponent[0];
    }
}

package org.sparsistent.cli.csv.bytes;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;

/** What an archive unpacks to, refused as soon as it is damaged or passes the limit. */
public final class UnpackedStream extends InputStream {
    /** The packed bytes that the content so far may have taken. */
    private interface PackedSize {
        long get() throws IOException;
    }

    private final Path file;
    private final CheckedInputStream in;
    private final Closeable archive;
    private final PackedSize packed;
    private final long checksum;
    private long unpacked;

    /** The checksum is −1 where the stream checks its own. */
    private UnpackedStream(Path file, InputStream in, Closeable archive, PackedSize packed, long checksum) {
        this.file = file;
        this.in = new CheckedInputStream(in, new CRC32());
        this.archive = archive;
        this.packed = packed;
        this.checksum = checksum;
    }

    static InputStream gzip(Path file, int bufferBytes) throws IOException {
        FileChannel channel = FileChannel.open(file);
        try {
            return new UnpackedStream(
                    file,
                    new GZIPInputStream(Channels.newInputStream(channel), bufferBytes),
                    channel,
                    channel::position,
                    -1);
        } catch (IOException failure) {
            channel.close();
            throw FileBytes.damaged(file, failure);
        }
    }

    public static InputStream entry(Path file, String name) throws IOException {
        ZipFile zip = FileBytes.openArchive(file);
        try {
            ZipEntry entry = zip.getEntry(name);
            long size = Math.min(entry.getCompressedSize(), Files.size(file));
            SizeLimits.checkUnpacked(file, size, entry.getSize());
            return new UnpackedStream(file, zip.getInputStream(entry), zip, () -> size, entry.getCrc());
        } catch (ZipException failure) {
            zip.close();
            throw FileBytes.damaged(file, failure);
        } catch (IOException | RuntimeException failure) {
            zip.close();
            throw failure;
        }
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : Byte.toUnsignedInt(one[0]);
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count;
        try {
            count = in.read(buffer, offset, length);
        } catch (ZipException | EOFException failure) {
            throw FileBytes.damaged(file, failure);
        }
        if (count < 0 && checksum >= 0 && checksum != in.getChecksum().getValue()) {
            throw FileBytes.damaged(file, null);
        }
        unpacked += Math.max(count, 0);
        SizeLimits.checkUnpacked(file, packed.get(), unpacked);
        return count;
    }

    @Override
    public void close() throws IOException {
        try (archive) {
            in.close();
        }
    }
}

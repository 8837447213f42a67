package org.amsp.common.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Optional;
import org.apache.commons.io.output.ProxyOutputStream;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Remembers the first failure of a stream, which a library that writes to it may wrap or swallow. */
public final class WatchedStream extends ProxyOutputStream {
    private Optional<IOException> failure = Optional.empty();

    public WatchedStream(OutputStream out) {
        super(out);
    }

    @Override
    @NonNullByDefault({})
    protected void handleIOException(IOException e) throws IOException {
        if (failure.isEmpty()) {
            failure = Optional.of(e);
        }
        throw e;
    }

    public void throwFailure() throws IOException {
        if (failure.isPresent()) {
            throw failure.get();
        }
    }
}

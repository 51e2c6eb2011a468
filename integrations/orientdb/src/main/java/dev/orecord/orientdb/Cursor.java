package dev.orecord.orientdb;

import com.orientechnologies.orient.core.db.ODatabaseSession;
import com.orientechnologies.orient.core.record.impl.ODocument;
import java.util.Iterator;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Reads documents one at a time, and frees the query behind them at their end. */
final class Cursor<V> extends Spliterators.AbstractSpliterator<V> {
    private final ODatabaseSession db;
    private final Iterator<ODocument> documents;
    private final Function<ODocument, V> reading;
    private final Runnable closing;
    private boolean isClosed;

    Cursor(ODatabaseSession db, Iterator<ODocument> documents, Function<ODocument, V> reading, Runnable closing) {
        super(Long.MAX_VALUE, ORDERED | NONNULL);
        this.db = db;
        this.documents = documents;
        this.reading = reading;
        this.closing = closing;
    }

    Stream<V> stream() {
        return StreamSupport.stream(this, false).onClose(this::close);
    }

    @Override
    public boolean tryAdvance(Consumer<? super V> action) {
        db.activateOnCurrentThread();
        if (isClosed || !documents.hasNext()) {
            close();
            return false;
        }
        action.accept(reading.apply(documents.next()));
        return true;
    }

    /** A session must stay on its thread. */
    @Override
    public @Nullable Spliterator<V> trySplit() {
        return null;
    }

    private void close() {
        if (!isClosed) {
            isClosed = true;
            db.activateOnCurrentThread();
            closing.run();
        }
    }
}

package org.relscope.internal.read.io;

import java.io.Closeable;
import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.util.MissingResourceException;
import java.util.Optional;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.Words;
import org.relscope.internal.core.support.XmlLimits;

/** An XML document, event by event, within the limits. With no DTD there is no entity to resolve, so no other file is read. */
public final class XmlInput implements Closeable {
    private final String source;
    private final Text text;
    private final XMLStreamReader xml;
    private int depth;
    private long line = 1;

    public XmlInput(Input input, Progress progress) throws IOException {
        source = input.source();
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        XmlLimits.forSize(Limits.MOST_UNPACKED_BYTES, 0).forEach(factory::setProperty);
        text = new Text(input.reader(progress));
        try {
            xml = factory.createXMLStreamReader(text);
        } catch (XMLStreamException failure) {
            text.close();
            throw new InputException(source + ": its XML declaration is not well-formed", failure);
        }
    }

    /** Moves to the next start, end or text; false at the end of the document. */
    public boolean next() throws IOException {
        try {
            while (xml.hasNext()) {
                text.sinceEvent = 0;
                if (xml.next() == XMLStreamConstants.END_DOCUMENT) {
                    break;
                }
                line = xml.getLocation().getLineNumber();
                depth += xml.isStartElement() ? 1 : xml.isEndElement() ? -1 : 0;
                if (depth > Limits.DEEPEST_NESTING) {
                    throw error("the elements are nested more than " + Limits.DEEPEST_NESTING + " deep");
                }
                if (isStart() || isEnd() || xml.isCharacters() || xml.getEventType() == XMLStreamConstants.CDATA) {
                    return true;
                }
            }
            return false;
        } catch (XMLStreamException failure) {
            if (failure.getNestedException() instanceof IOException unreadable) {
                throw unreadable;
            }
            line = failure.getLocation() == null
                    ? line
                    : Math.max(line, failure.getLocation().getLineNumber());
            // The parser words its message in the user's language, after a first line that gives the position.
            throw error(
                    text.hasEnded && depth > 0
                            ? "the file is cut short"
                            : "this is not well-formed XML: "
                                    + String.valueOf(failure.getMessage()).replaceFirst("^.*\\n\\S+ ", ""));
        } catch (MissingResourceException unworded) {
            // The JDK has no message for some faults in a document type, and fails while it looks for one.
            throw new InputException(source + ": its document type declaration is not well-formed", unworded);
        }
    }

    public boolean isStart() {
        return xml.isStartElement();
    }

    public boolean isEnd() {
        return xml.isEndElement();
    }

    /** Of a start or an end, without its prefix. */
    public String name() {
        return xml.getLocalName();
    }

    /** Of an event that is neither a start nor an end. */
    public String text() {
        return xml.getText();
    }

    /** The number of open elements; an end has closed its own. */
    public int depth() {
        return depth;
    }

    public Optional<String> attribute(String name) {
        return Optional.ofNullable(xml.getAttributeValue(null, name));
    }

    public String required(String name) {
        return attribute(name).orElseThrow(() -> error("this " + name() + " has no " + name));
    }

    public long line() {
        return line;
    }

    public InputException error(String cause) {
        return InputException.at(source, line, cause);
    }

    @Override
    public void close() throws IOException {
        text.close();
    }

    /** Sees the end of the text, and a tag or a comment that would fill the heap. */
    private static final class Text extends FilterReader {
        private boolean hasEnded;
        private long sinceEvent;

        Text(Reader reader) {
            super(reader);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = in.read(buffer, offset, length);
            hasEnded = count < 0;
            sinceEvent += count;
            if (sinceEvent > Limits.LONGEST_LINE) {
                throw new IOException(
                        "a tag or a comment is longer than " + Words.count(Limits.LONGEST_LINE, "character"));
            }
            return count;
        }
    }
}

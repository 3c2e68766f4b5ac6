package org.relscope.internal.rdf;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.Reader;
import java.util.Collection;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParserFactory;
import org.eclipse.rdf4j.model.BNode;
import org.eclipse.rdf4j.model.Literal;
import org.eclipse.rdf4j.model.Statement;
import org.eclipse.rdf4j.model.Value;
import org.eclipse.rdf4j.model.impl.SimpleValueFactory;
import org.eclipse.rdf4j.rio.RDFParseException;
import org.eclipse.rdf4j.rio.RDFParser;
import org.eclipse.rdf4j.rio.helpers.AbstractRDFHandler;
import org.eclipse.rdf4j.rio.helpers.BasicParserSettings;
import org.eclipse.rdf4j.rio.helpers.XMLParserSettings;
import org.eclipse.rdf4j.rio.ntriples.NTriplesParser;
import org.eclipse.rdf4j.rio.rdfxml.RDFXMLParser;
import org.eclipse.rdf4j.rio.turtle.TurtleParser;
import org.jspecify.annotations.Nullable;
import org.relscope.internal.core.support.InputException;
import org.relscope.internal.core.support.Progress;
import org.relscope.internal.core.support.XmlLimits;
import org.relscope.internal.files.formats.Format;
import org.relscope.internal.files.formats.Identified;
import org.relscope.internal.files.formats.RelationReader;
import org.relscope.internal.files.workspace.Workspace;
import org.relscope.internal.read.ReadOptions;
import org.relscope.internal.read.io.Input;
import org.relscope.internal.read.io.Limits;
import org.xml.sax.SAXException;
import org.xml.sax.XMLReader;

/** Reads N-Triples, Turtle and RDF/XML through RDF4J Rio. No other file is read, and nothing is fetched. */
public final class RdfReader extends AbstractRDFHandler {
    private final String source;
    private final StoreBuilder triples = new StoreBuilder();
    private final Map<String, String> prefixes = new HashMap<>();
    private long line = 1;

    private RdfReader(String source) {
        this.source = source;
    }

    /** With no format, it is detected from the content. */
    public static TripleStore read(Input input, @Nullable Format given, StoreKind kind, Progress progress) {
        Format format =
                given == null ? Identified.of(input, ReadOptions.NONE, progress).format() : given;
        if (format == Format.WORKSPACE) {
            Collection<String> lines = Workspace.in(RelationReader.read(input, format, progress))
                    .orElseThrow()
                    .triples();
            if (!lines.isEmpty()) {
                return read(Input.of(input.source(), String.join("\n", lines)), Format.TURTLE, kind, progress);
            }
        }
        if (!format.isRdf()) {
            throw new InputException(input.source() + ": there is no RDF in it; it reads as " + format.title()
                    + ", and not as N-Triples, Turtle or RDF/XML");
        }
        RdfReader reader = new RdfReader(input.source());
        reader.parse(input, format, progress);
        return reader.triples.build(new Prefixes(reader.prefixes), kind, progress);
    }

    private void parse(Input input, Format format, Progress progress) {
        RDFParser parser = format == Format.N_TRIPLES
                ? new NTriplesParser()
                : format == Format.TURTLE ? new StrictTurtleParser() : new RDFXMLParser();
        parser.setValueFactory(new SimpleValueFactory() {
            private long anonymous;

            @Override
            public BNode createBNode() {
                return createBNode(StoreBuilder.ANONYMOUS + ++anonymous);
            }
        });
        parser.set(BasicParserSettings.PRESERVE_BNODE_IDS, true)
                .set(BasicParserSettings.PROCESS_ENCODED_RDF_STAR, false)
                .set(XMLParserSettings.SECURE_PROCESSING, true)
                .set(XMLParserSettings.LOAD_EXTERNAL_DTD, false)
                .set(XMLParserSettings.EXTERNAL_GENERAL_ENTITIES, false)
                .set(XMLParserSettings.EXTERNAL_PARAMETER_ENTITIES, false)
                .setRDFHandler(this)
                .setParseLocationListener((newLine, column) -> line = Math.max(1, newLine));
        try (Reader text = input.reader(progress)) {
            if (parser instanceof RDFXMLParser) {
                parser.set(XMLParserSettings.CUSTOM_XML_READER, xmlReaderFor(input));
            }
            parser.parse(text, input.file().map(file -> file.toUri().toString()).orElse("file:///"));
        } catch (RDFParseException failure) {
            if (XmlLimits.isAboutEntities(String.valueOf(failure.getMessage()))) {
                throw new InputException(source + ": its entities expand to far more than the file itself holds");
            }
            throw InputException.at(
                    source,
                    failure.getLineNumber() > 0 ? failure.getLineNumber() : line,
                    XmlLimits.isAboutNesting(String.valueOf(failure.getMessage()))
                            ? "the elements are nested more than " + Limits.DEEPEST_NESTING + " deep"
                            : "this is not valid " + format.title() + ": "
                                    + String.valueOf(failure.getMessage())
                                            .replaceFirst("\\s*\\[line -?\\d+(, column -?\\d+)?]$", ""));
        } catch (IllegalArgumentException | IndexOutOfBoundsException failure) {
            // Rio lets some malformed terms through to code that does not expect them.
            throw InputException.at(source, line, "this is not valid " + format.title() + ": a term is malformed");
        } catch (StackOverflowError tooDeep) {
            throw InputException.at(source, line, "the terms are nested too deep");
        } catch (IOException failure) {
            throw InputException.of(source, failure);
        }
    }

    private static XMLReader xmlReaderFor(Input input) throws IOException {
        try (InputStream bytes = input.open(Progress.NONE)) {
            long size = bytes.transferTo(OutputStream.nullOutputStream());
            XMLReader xml =
                    SAXParserFactory.newDefaultNSInstance().newSAXParser().getXMLReader();
            for (Map.Entry<String, String> limit :
                    XmlLimits.forSize(size, Limits.DEEPEST_NESTING).entrySet()) {
                xml.setProperty(limit.getKey(), limit.getValue());
            }
            // Its words become part of an English sentence.
            xml.setProperty("http://apache.org/xml/properties/locale", Locale.ROOT);
            return xml;
        } catch (ParserConfigurationException | SAXException unsupported) {
            throw new IllegalStateException("this Java's XML parser cannot be set up", unsupported);
        }
    }

    @Override
    public void handleNamespace(String prefix, String namespace) {
        prefixes.put(prefix, namespace);
    }

    @Override
    public void handleStatement(Statement statement) {
        triples.add(
                new Triple(text(statement.getSubject()), text(statement.getPredicate()), text(statement.getObject())));
    }

    private String text(Value value) {
        if (value instanceof Literal literal) {
            return Terms.literal(
                    literal.getLabel(),
                    literal.getLanguage(),
                    literal.getDatatype().stringValue());
        }
        if (value.isTriple()) {
            throw InputException.at(source, line, "a triple as a term is RDF-star, which Relscope does not read");
        }
        return value.isBNode() ? "_:" + value.stringValue() : Terms.iri(value.stringValue());
    }

    /** Rio takes a full stop or a sign that stands where an object should for a number. */
    private static final class StrictTurtleParser extends TurtleParser {
        @Override
        protected Literal parseNumber() throws IOException {
            Literal number = super.parseNumber();
            if (number.getLabel().chars().noneMatch(Character::isDigit)) {
                reportFatalError("an object is missing");
            }
            return number;
        }
    }
}

package org.amsp.model.file;

import java.io.CharConversionException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UnsupportedEncodingException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import javax.xml.XMLConstants;
import javax.xml.parsers.ParserConfigurationException;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.Numbers;
import org.amsp.common.Spelling;
import org.amsp.common.XmlParsers;
import org.amsp.model.AmspPackage;
import org.eclipse.emf.ecore.xmi.XMIResource;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.xml.sax.Attributes;
import org.xml.sax.Locator;
import org.xml.sax.SAXException;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Reads a file through before EMF does. It refuses a newer format by its version, and all that would have EMF look
 * beyond the file: a DOCTYPE, a link, a schema's address, or a namespace, which may name a file or a Java class.
 */
final class AmspScreen extends DefaultHandler {
    private static final Set<String> NAMESPACES =
            Set.of(AmspPackage.eNS_URI, XMIResource.XMI_URI, XMLConstants.W3C_XML_SCHEMA_INSTANCE_NS_URI);
    private static final Set<String> REFUSED_ATTRIBUTES =
            Set.of("href", "idref", "nil", "schemaLocation", "noNamespaceSchemaLocation");

    private final Path file;
    private @Nullable Locator locator;
    private boolean isStudy;
    private String foreignNamespace = "";

    private AmspScreen(Path file) {
        this.file = file;
    }

    /** @throws BadInputException if EMF is not to read the file */
    static void check(Path file) throws IOException {
        AmspScreen screen = new AmspScreen(file);
        try (InputStream in = Files.newInputStream(file)) {
            XmlParsers.withoutDoctype(true).parse(in, screen);
        } catch (SAXException
                | ParserConfigurationException
                | CharConversionException
                | UnsupportedEncodingException e) {
            throw screen.isStudy ? screen.damaged(Spelling.quote(String.valueOf(e.getMessage()))) : notAStudy(file);
        }
    }

    static BadInputException notAStudy(Path file) {
        return new BadInputException(
                Location.of(file.toString()).atLine(1),
                "this is no .amsp study: those are XML with the root element amsp:Study and no DOCTYPE.",
                AmspFiles.DAMAGED);
    }

    @Override
    public void setDocumentLocator(@Nullable Locator position) {
        locator = position;
    }

    @Override
    @NonNullByDefault({})
    public void startPrefixMapping(String prefix, String namespace) {
        if (!NAMESPACES.contains(namespace)) {
            foreignNamespace = namespace;
        }
    }

    @Override
    @NonNullByDefault({})
    public void startElement(String namespace, String name, String qualified, Attributes attributes) {
        if (!isStudy) {
            if (!namespace.startsWith("urn:amsp:model:") || !name.equals("Study")) {
                throw notAStudy(file);
            }
            checkVersion(Objects.toString(attributes.getValue("formatVersion"), ""));
            isStudy = true;
        }
        if (!foreignNamespace.isEmpty()) {
            throw damaged("the namespace " + Spelling.quote(foreignNamespace) + " is no part of a study");
        }
        for (int i = 0; i < attributes.getLength(); i++) {
            if (REFUSED_ATTRIBUTES.contains(attributes.getLocalName(i))) {
                throw damaged(attributes.getQName(i) + "=" + Spelling.quote(attributes.getValue(i))
                        + " is not allowed, as a study holds all its values itself");
            }
        }
    }

    private void checkVersion(String written) {
        double version = Numbers.parse(written);
        if (version > AmspFiles.FORMAT_VERSION) {
            throw new BadInputException(
                    here(),
                    "the file has format version " + written + ", and this AMSP Studio reads up to version "
                            + AmspFiles.FORMAT_VERSION + ".",
                    "Open it with a newer AMSP Studio.");
        }
        if (!(version >= 1)) {
            throw damaged("the format version " + Spelling.quote(written) + " is not valid");
        }
    }

    private BadInputException damaged(String how) {
        return new BadInputException(here(), "the file is damaged: " + how + ".", AmspFiles.DAMAGED);
    }

    private Location here() {
        Locator position = locator;
        return Location.of(file.toString()).atLine(position == null ? 0 : position.getLineNumber());
    }
}

package org.amsp.common;

import java.util.List;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import javax.xml.parsers.SAXParserFactory;
import org.xml.sax.SAXException;

/** Parsers for users' XML, which accept the same files on every version of Java. */
public final class XmlParsers {
    /**
     * Each {@code &amp;} counts towards these, and Java 24 lowered them to 100,000. Without a DOCTYPE no entity is
     * longer than its name, so they guard nothing.
     */
    static final List<String> ENTITY_SIZE_LIMITS =
            List.of("jdk.xml.maxGeneralEntitySizeLimit", "jdk.xml.totalEntitySizeLimit");

    private XmlParsers() {}

    /** One that refuses a DOCTYPE, and so opens no other file. */
    public static SAXParser withoutDoctype(boolean namespaceAware) throws ParserConfigurationException, SAXException {
        SAXParserFactory parsers = SAXParserFactory.newDefaultInstance();
        parsers.setNamespaceAware(namespaceAware);
        parsers.setFeature("http://apache.org/xml/features/disallow-doctype-decl", true);
        SAXParser parser = parsers.newSAXParser();
        for (String limit : ENTITY_SIZE_LIMITS) {
            parser.setProperty(limit, "0");
        }
        return parser;
    }
}

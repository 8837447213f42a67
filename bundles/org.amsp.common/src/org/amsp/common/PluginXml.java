package org.amsp.common;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.XMLConstants;
import javax.xml.parsers.DocumentBuilder;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;
import org.xml.sax.helpers.DefaultHandler;

/** Reads a plugin.xml without Equinox. */
public final class PluginXml {
    /** One element inside an extension. An attribute that is absent is empty. */
    public record Extension(String point, String id, String className, Map<String, String> attributes) {
        public Extension(String point, String id, String className) {
            this(point, id, className, Map.of());
        }
    }

    private PluginXml() {}

    /** @throws IOException with the line, if the file is not well-formed */
    public static List<Extension> read(InputStream in) throws IOException {
        List<Extension> found = new ArrayList<>();
        try {
            DocumentBuilderFactory parsers = DocumentBuilderFactory.newDefaultInstance();
            parsers.setAttribute(XMLConstants.ACCESS_EXTERNAL_DTD, "");
            // Java 17's limit, which stays because a plugin.xml may have a DOCTYPE.
            XmlParsers.ENTITY_SIZE_LIMITS.forEach(limit -> parsers.setAttribute(limit, "50000000"));
            DocumentBuilder parser = parsers.newDocumentBuilder();
            // The parser's own handler prints each error before it throws.
            parser.setErrorHandler(new DefaultHandler());
            for (Element extension : children(parser.parse(in).getDocumentElement())) {
                for (Element element : children(extension)) {
                    found.add(new Extension(
                            extension.getAttribute("point"),
                            element.getAttribute("id"),
                            element.getAttribute("class"),
                            attributes(element)));
                }
            }
        } catch (SAXParseException e) {
            throw new IOException("line " + e.getLineNumber() + ": " + e.getMessage(), e);
        } catch (SAXException | ParserConfigurationException e) {
            throw new IOException(e.getMessage(), e);
        }
        return found;
    }

    private static Map<String, String> attributes(Element element) {
        NamedNodeMap all = element.getAttributes();
        return IntStream.range(0, all.getLength())
                .mapToObj(all::item)
                .collect(Collectors.toUnmodifiableMap(Node::getNodeName, Node::getNodeValue));
    }

    private static List<Element> children(Element parent) {
        List<Element> children = new ArrayList<>();
        NodeList nodes = parent.getChildNodes();
        for (int i = 0; i < nodes.getLength(); i++) {
            if (nodes.item(i) instanceof Element element) {
                children.add(element);
            }
        }
        return children;
    }
}

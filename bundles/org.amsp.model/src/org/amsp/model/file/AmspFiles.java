package org.amsp.model.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import org.amsp.common.AtomicFiles;
import org.amsp.common.BadInputException;
import org.amsp.common.Limits;
import org.amsp.common.Location;
import org.amsp.common.Spelling;
import org.amsp.common.XmlParsers;
import org.amsp.common.XmlText;
import org.amsp.model.AmspPackage;
import org.amsp.model.ScenarioTree;
import org.amsp.model.Study;
import org.amsp.model.Table;
import org.amsp.model.table.StudyTables;
import org.amsp.model.table.TableView;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EFactory;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.XMLHelper;
import org.eclipse.emf.ecore.xmi.XMLLoad;
import org.eclipse.emf.ecore.xmi.XMLResource;
import org.eclipse.emf.ecore.xmi.impl.XMIHelperImpl;
import org.eclipse.emf.ecore.xmi.impl.XMILoadImpl;
import org.eclipse.emf.ecore.xmi.impl.XMIResourceImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.xml.sax.SAXException;
import org.xml.sax.SAXParseException;

/** The EMF model as XMI, with a format version. A file can make the reader load nothing else. */
public final class AmspFiles {
    public static final int FORMAT_VERSION = 1;

    static final String DAMAGED = "Restore the file from a copy, or convert the study from its tables again.";

    private AmspFiles() {}

    /** @throws BadInputException if the file is damaged, of another kind, or of a newer format */
    public static Study read(Path file) throws IOException {
        Limits.require(Files.size(file), Limits.BYTES, "bytes", Location.of(file.toString()));
        AmspScreen.check(file);
        XMLResource resource = newResource();
        try (InputStream in = Files.newInputStream(file)) {
            resource.load(in, Map.of(XMLResource.OPTION_USE_PACKAGE_NS_URI_AS_LOCATION, false));
        } catch (IOException | RuntimeException e) {
            throw damaged(file, resource, e);
        }
        if (resource.getContents().size() != 1 || !(resource.getContents().remove(0) instanceof Study study)) {
            throw AmspScreen.notAStudy(file);
        }
        study.setSource(file.toString());
        checkTables(study);
        return study;
    }

    /** Leaves the study as it is. */
    public static void write(Study study, Path file) throws IOException {
        Study saved = EcoreUtil.copy(study);
        saved.setFormatVersion(FORMAT_VERSION);
        XMLResource resource = newResource();
        resource.getContents().add(saved);
        AtomicFiles.write(
                file,
                out -> resource.save(
                        out, Map.of(XMLResource.OPTION_ENCODING, "UTF-8", Resource.OPTION_LINE_DELIMITER, "\n")));
    }

    private static XMLResource newResource() {
        ResourceSet resources = new ResourceSetImpl();
        resources.getPackageRegistry().put(AmspPackage.eNS_URI, AmspPackage.eINSTANCE);
        // With no handlers, no address that the file names can be opened.
        resources.getURIConverter().getURIHandlers().clear();
        XMLResource resource = new StudyResource();
        resources.getResources().add(resource);
        return resource;
    }

    private static void checkTables(Study study) {
        requireName(study, study.getSettings(), StudyTables.STUDY);
        requireName(study, study.getTree(), StudyTables.NODES);
        for (Table table : StudyTables.all(study)) {
            Location where = TableView.placeOf(study, Spelling.printable(table.getName()));
            int rows = StudyTables.rowsWithHeader(table).size() - 1;
            Limits.require(rows, Limits.NODES, table instanceof ScenarioTree ? "nodes" : "rows", where);
            Limits.require((double) rows * table.getColumns().size(), Limits.CELLS, "cells", where);
        }
    }

    private static void requireName(Study study, @Nullable Table table, String name) {
        if (table != null && !table.getName().equals(name)) {
            throw new BadInputException(
                    Location.of(study.getSource()),
                    "the file is damaged: the table " + Spelling.quote(name) + " is named "
                            + Spelling.quote(table.getName()) + ".",
                    DAMAGED);
        }
    }

    private static BadInputException damaged(Path file, Resource resource, Exception failure) {
        Throwable cause = failure.getCause() == null ? failure : failure.getCause();
        int line = cause instanceof SAXParseException parse
                ? parse.getLineNumber()
                : resource.getErrors().isEmpty()
                        ? 0
                        : resource.getErrors().get(0).getLine();
        return new BadInputException(
                Location.of(file.toString()).atLine(line),
                "the file is damaged: " + Spelling.quote(String.valueOf(cause.getMessage())) + ".",
                DAMAGED);
    }

    /** Keeps names and notes whole even where they hold characters that XML does not allow. */
    @NonNullByDefault({})
    private static final class StudyResource extends XMIResourceImpl {
        StudyResource() {
            super(URI.createURI("study.amsp"));
        }

        @Override
        protected XMLLoad createXMLLoad() {
            return new XMILoadImpl(createXMLHelper()) {
                @Override
                protected SAXParser makeParser() throws ParserConfigurationException, SAXException {
                    return XmlParsers.withoutDoctype(false);
                }
            };
        }

        @Override
        protected XMLHelper createXMLHelper() {
            return new XMIHelperImpl(this) {
                @Override
                public String convertToString(EFactory factory, EDataType type, Object value) {
                    return value instanceof String text
                            ? XmlText.escape(text)
                            : super.convertToString(factory, type, value);
                }

                @Override
                protected Object createFromString(EFactory factory, EDataType type, String saved) {
                    Object value = super.createFromString(factory, type, saved);
                    return value instanceof String text ? XmlText.unescape(text) : value;
                }
            };
        }
    }
}

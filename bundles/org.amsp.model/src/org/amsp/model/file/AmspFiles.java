package org.amsp.model.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.xml.parsers.ParserConfigurationException;
import javax.xml.parsers.SAXParser;
import org.amsp.common.AtomicFiles;
import org.amsp.common.BadInputException;
import org.amsp.common.Limits;
import org.amsp.common.Location;
import org.amsp.common.Problem;
import org.amsp.common.Spelling;
import org.amsp.common.XmlParsers;
import org.amsp.common.XmlText;
import org.amsp.model.AmspPackage;
import org.amsp.model.Run;
import org.amsp.model.ScenarioTree;
import org.amsp.model.Study;
import org.amsp.model.Table;
import org.amsp.model.internal.RunWords;
import org.amsp.model.options.RunOption;
import org.amsp.model.options.RunOptions;
import org.amsp.model.table.StudyTables;
import org.amsp.model.table.TableView;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EFactory;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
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

/** The EMF model as XMI, with a format version. Older files migrate. No file can make the reader load another. */
public final class AmspFiles {
    public static final int FORMAT_VERSION = 2;

    static final String DAMAGED = "Restore the file from a copy, or convert the study from its tables again.";

    private AmspFiles() {}

    /** @throws BadInputException if the file is damaged, of another kind, or of a newer format */
    public static Study read(Path file) throws IOException {
        Limits.require(Files.size(file), Limits.BYTES, "bytes", Location.of(file.toString()));
        AmspScreen.check(file);
        StudyResource resource = newResource();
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
        for (Run run : study.getRuns()) {
            List<String> words = resource.arguments.getOrDefault(run, List.of());
            if (study.getFormatVersion() == 1) {
                Format1.migrate(run, words);
            } else if (!words.isEmpty()) {
                RunWords.store(words, run);
            }
        }
        number(study.getRuns());
        study.getRuns().forEach(run -> checkValues(run, file));
        SavedData.restore(study);
        return study;
    }

    /** Leaves the study as it is. */
    public static void write(Study study, Path file) throws IOException {
        Study saved = EcoreUtil.copy(study);
        saved.setFormatVersion(FORMAT_VERSION);
        number(saved.getRuns());
        SavedData.keep(saved);
        XMLResource resource = newResource();
        resource.getContents().add(saved);
        AtomicFiles.write(
                file,
                out -> resource.save(
                        out, Map.of(XMLResource.OPTION_ENCODING, "UTF-8", Resource.OPTION_LINE_DELIMITER, "\n")));
    }

    /** Words may be anything, since format 1 allowed that. Typed values that are out of range were never saved. */
    private static void checkValues(Run run, Path file) {
        try {
            if (run.getOptions() != null && run.getOptions().getAsWritten().isEmpty()) {
                RunOptions.of(run);
            }
            if (run.getResult() != null && run.getResult().getRisk() != null) {
                RunOption.RISK_WEIGHT.check(run.getResult().getRisk().getWeight());
                RunOption.RISK_LEVEL.check(run.getResult().getRisk().getLevel());
            }
        } catch (BadInputException e) {
            Problem first = e.problems().get(0);
            throw new BadInputException(
                    Location.of(file + ", run " + run.getNumber()),
                    "the file is damaged: " + (first.location() + " " + first.message()).strip(),
                    first.mend() + " " + DAMAGED);
        }
    }

    /** Each run gets a number above that of the one before it, unless it has one. */
    private static void number(List<Run> runs) {
        int highest = 0;
        for (Run run : runs) {
            highest = Math.max(highest + 1, run.getNumber());
            run.setNumber(highest);
        }
    }

    private static StudyResource newResource() {
        ResourceSet resources = new ResourceSetImpl();
        resources.getPackageRegistry().put(AmspPackage.eNS_URI, AmspPackage.eINSTANCE);
        // With no handlers, no address that the file names can be opened.
        resources.getURIConverter().getURIHandlers().clear();
        StudyResource resource = new StudyResource();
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
        /** The words of each run, as format 1 has them. They have a meaning only once all are read. */
        private final Map<EObject, List<String>> arguments = new HashMap<>();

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
                public void setValue(EObject object, EStructuralFeature feature, Object value, int position) {
                    if (feature == AmspPackage.Literals.RUN__ARGUMENTS) {
                        arguments
                                .computeIfAbsent(object, run -> new ArrayList<>())
                                .add(XmlText.unescape(String.valueOf(value)));
                    } else {
                        super.setValue(object, feature, value, position);
                    }
                }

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

package org.amsp.io.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.amsp.common.BadInputException;
import org.amsp.common.ModelFile;
import org.amsp.domain.Domain;
import org.amsp.domain.program.Studies;
import org.amsp.model.Study;
import org.amsp.model.file.FileSource;

/** Learns which files a model needs, by watching its domain open them. */
public final class FileGathering implements FileSource {
    private final FileSource source;
    private final Map<String, ModelFile> opened = new LinkedHashMap<>();
    private final List<BadInputException> refusals = new ArrayList<>();

    private FileGathering(FileSource source) {
        this.source = source;
    }

    /**
     * A faulty model is reported when the study is checked. Nobody can tell what it needs, so it keeps all that it may
     * need.
     *
     * @param isStudyTable by a file's name
     * @throws BadInputException if a file that it needs cannot or may not be read
     */
    public static List<ModelFile> gather(
            Study study, Domain domain, FileSource source, Predicate<String> isStudyTable) {
        FileGathering watched = new FileGathering(source);
        try {
            domain.openFiles(Studies.files(study, domain, watched));
        } catch (BadInputException faulty) {
            if (!watched.refusals.isEmpty()) {
                throw watched.refusals.get(0);
            }
            source.names("").stream()
                    .filter(name -> !name.startsWith(".") && !isStudyTable.test(name))
                    .filter(name -> Stream.of(domain.modelEnding(), ".dat", ".csv")
                            .anyMatch(name.toLowerCase(Locale.ROOT)::endsWith))
                    .forEach(watched::keepIfReadable);
        }
        return List.copyOf(watched.opened.values());
    }

    private void keepIfReadable(String name) {
        try {
            find(name);
        } catch (BadInputException notKnownToBeNeeded) {
            // If it is needed, it is reported once the model is right.
        }
    }

    @Override
    public List<String> names(String folder) {
        return source.names(folder);
    }

    @Override
    public Optional<ModelFile> find(String name) {
        try {
            if (!opened.containsKey(name)) {
                source.find(name).ifPresent(file -> opened.put(name, file));
            }
            return opened.containsKey(name) ? Optional.of(opened.get(name)) : Optional.empty();
        } catch (BadInputException refusal) {
            refusals.add(refusal);
            throw refusal;
        }
    }
}

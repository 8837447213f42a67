package org.amsp.model.file;

import java.util.List;
import java.util.Optional;
import org.amsp.common.ModelFile;

/** Where a model's files come from: a study's folder, or the study itself. Names are as {@link ModelFile#name}. */
public interface FileSource {
    /** The files directly in a folder, sorted. The folder is empty for the study's own, or ends with a slash. */
    List<String> names(String folder);

    Optional<ModelFile> find(String name);
}

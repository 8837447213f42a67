package org.amsp.domain;

import java.util.List;
import org.amsp.common.BadInputException;
import org.amsp.common.Location;
import org.amsp.common.ModelFile;

/**
 * The files of a study whose model is text. None lies outside the study's folder. Each method throws a
 * {@link BadInputException} where a file is missing.
 */
public interface ModelFiles {
    /** The setting that names the model's file. The domain declares it. */
    String MODEL = "model";

    /** The setting that names data files, separated by spaces; a name with a space stands in double quotes. */
    String DATA = "data";

    /** The file that the setting {@link #MODEL} names, or else the only one with the {@link Domain#modelEnding}. */
    ModelFile model();

    /** The files that the setting {@link #DATA} or the option {@code --data} names, in order. */
    List<ModelFile> namedData();

    /** The files beside the model that have an ending such as ".dat", by name. */
    List<ModelFile> besideModel(String ending);

    /** @param name a path from the study's folder */
    ModelFile open(String name, Location namedAt);
}

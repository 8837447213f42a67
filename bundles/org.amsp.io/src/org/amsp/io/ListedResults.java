package org.amsp.io;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Tells the results in a folder from a study's own files: result.json lists them. */
public final class ListedResults {
    public static final String RESULT = "result.json";
    public static final String POLICY = "policy.csv";
    /** The field of result.json that lists the files beside it. */
    public static final String FILES = "files";

    /** The first lines of the tables among the results. */
    private static final List<String> HEADERS = List.of(
            "node,stage,variable,value",
            "node,stage,row,price",
            "path,weight,leaf,ours,two_stage,multistage,ours_status,two_stage_status,multistage_status",
            "path,stage,node,ours,two_stage,multistage",
            "decision,variable,stage,chosen_in_stage,chosen_at_node,probability,value");

    private ListedResults() {}

    /**
     * The names of the files that are results. A table that the user has put in its place is none, and policy.csv
     * needs no listing.
     */
    public static Set<String> in(Path folder) {
        Set<String> names = new HashSet<>();
        if (Files.isRegularFile(folder.resolve(RESULT))) {
            names.addAll(List.of(RESULT, POLICY));
            listed(folder).stream().filter(name -> isResult(folder, name)).forEach(names::add);
        }
        return names;
    }

    private static List<String> listed(Path folder) {
        List<String> names = new ArrayList<>();
        try (JsonParser json =
                new JsonFactory().createParser(folder.resolve(RESULT).toFile())) {
            json.nextToken();
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                if (json.nextToken() == JsonToken.START_ARRAY && FILES.equals(json.currentName())) {
                    while (json.nextToken() == JsonToken.VALUE_STRING) {
                        names.add(json.getText());
                    }
                    break;
                }
                json.skipChildren();
            }
            return names;
        } catch (IOException damaged) {
            return List.of();
        }
    }

    /** Results are replaced and removed, so a name that no run gives counts for nothing. */
    private static boolean isResult(Path folder, String name) {
        if (!name.matches("[\\w-]+\\.(csv|xlsx|html)") || !Files.isRegularFile(folder.resolve(name))) {
            return false;
        }
        if (!name.endsWith(".csv")) {
            return true;
        }
        try (InputStream in = Files.newInputStream(folder.resolve(name))) {
            String start = new String(in.readNBytes(128), StandardCharsets.UTF_8);
            return HEADERS.contains(start.replace("\ufeff", "")
                    .replace(';', ',')
                    .lines()
                    .findFirst()
                    .orElse(""));
        } catch (IOException unreadable) {
            return false;
        }
    }
}

package org.amsp.io.result;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.amsp.analysis.Replan;
import org.amsp.analysis.Results;
import org.amsp.model.rules.Rule;

/** The fields of result.json that say where a replan starts, and what the next one needs to know. */
final class ReplanJson {
    static final String FIELD = "replan";
    static final String RULES = "rules";
    static final String DATA = "dataFiles";

    private ReplanJson() {}

    /** Writes into an open object. */
    static void field(JsonGenerator json, Replan replan) throws IOException {
        json.writeObjectFieldStart(FIELD);
        json.writeStringField("node", replan.node());
        json.writeNumberField("stage", replan.stage());
        json.writeBooleanField("rescheduled", replan.rescheduled());
        AnswerJson.schedule(json, "earlierSchedule", replan.earlierSchedule());
        AnswerJson.commitments(json, "standing", replan.standing());
        json.writeEndObject();
    }

    /** Writes into an open object. */
    static void options(JsonGenerator json, Results results) throws IOException {
        json.writeArrayFieldStart(RULES);
        for (Rule rule : results.wholeStudy().addedRules()) {
            DiagnosisJson.start(json, rule);
            json.writeEndObject();
        }
        json.writeEndArray();
        List<String> data = results.dataFiles();
        if (!data.isEmpty()) {
            json.writeFieldName(DATA);
            json.writeArray(data.toArray(String[]::new), 0, data.size());
        }
    }
}

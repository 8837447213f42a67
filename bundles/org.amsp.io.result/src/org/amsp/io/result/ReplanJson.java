package org.amsp.io.result;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.amsp.analysis.Replan;

/** The field of result.json that says where a replan starts. */
final class ReplanJson {
    static final String FIELD = "replan";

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
}

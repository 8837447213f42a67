package org.amsp.io.result;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.amsp.analysis.Conflict;
import org.amsp.analysis.Conflict.Kind;
import org.amsp.analysis.Conflict.Member;
import org.amsp.analysis.Diagnosis;
import org.amsp.analysis.Diagnosis.Cause;
import org.amsp.analysis.Runaway;
import org.amsp.common.Location;
import org.amsp.model.rules.Rule;

/** The field of result.json that says why there is no plan. */
final class DiagnosisJson {
    private DiagnosisJson() {}

    /** Writes into an open object. */
    static void field(JsonGenerator json, Diagnosis diagnosis) throws IOException {
        if (diagnosis.cause() == Cause.UNBOUNDED) {
            runaways(json, diagnosis.runaways());
            return;
        }
        json.writeObjectFieldStart("conflict");
        if (diagnosis.cause() == Cause.UNKNOWN) {
            json.writeNullField("cause");
        } else {
            json.writeStringField("cause", diagnosis.cause() == Cause.MODEL ? "model" : "rules");
        }
        List<Member> members = diagnosis.conflict().map(Conflict::members).orElse(List.of());
        members(
                json,
                "rows",
                members.stream().filter(member -> member.kind() == Kind.ROW).toList());
        members(
                json,
                "bounds",
                members.stream().filter(member -> member.kind() != Kind.ROW).toList());
        if (diagnosis.leastLimit().isPresent()) {
            json.writeNumberField("leastLimit", diagnosis.leastLimit().getAsInt());
        } else {
            json.writeNullField("leastLimit");
        }
        json.writeArrayFieldStart("rules");
        for (Rule rule : diagnosis.obstacles()) {
            start(json, rule);
            end(json, rule.location());
        }
        json.writeEndArray();
        if (!diagnosis.commitments().isEmpty()) {
            AnswerJson.commitments(json, "commitments", diagnosis.commitments());
        }
        json.writeBooleanField("minimal", diagnosis.isComplete());
        json.writeEndObject();
    }

    /** Leaves the rule's object open. */
    static void start(JsonGenerator json, Rule rule) throws IOException {
        json.writeStartObject();
        json.writeStringField("decision", rule.decision());
        json.writeStringField("rule", rule.kind().column());
        json.writeStringField("value", rule.value());
    }

    private static void members(JsonGenerator json, String field, List<Member> members) throws IOException {
        json.writeArrayFieldStart(field);
        for (Member member : members) {
            json.writeStartObject();
            json.writeStringField(member.kind() == Kind.ROW ? "row" : "variable", member.name());
            json.writeStringField("node", member.node());
            if (member.kind() != Kind.ROW) {
                json.writeStringField("kind", member.kind().word());
            }
            json.writeNumberField("stage", member.stage());
            end(json, member.location());
        }
        json.writeEndArray();
    }

    private static void runaways(JsonGenerator json, List<Runaway> runaways) throws IOException {
        json.writeArrayFieldStart("runaways");
        for (Runaway runaway : runaways) {
            json.writeStartObject();
            json.writeStringField("variable", runaway.variable());
            json.writeStringField("node", runaway.node());
            json.writeNumberField("stage", runaway.stage());
            json.writeStringField("direction", runaway.rises() ? "up" : "down");
            end(json, runaway.location());
        }
        json.writeEndArray();
    }

    private static void end(JsonGenerator json, Location location) throws IOException {
        if (location.line() > 0) {
            json.writeStringField("file", location.source());
            json.writeNumberField("line", location.line());
        }
        json.writeEndObject();
    }
}

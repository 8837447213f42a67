package org.amsp.io.result;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.amsp.analysis.Commitment;
import org.amsp.analysis.Diagnosis;
import org.amsp.analysis.Information;
import org.amsp.analysis.Plan;
import org.amsp.analysis.Results;
import org.amsp.engine.Answer;
import org.amsp.engine.Exposure;
import org.amsp.engine.Ranked;
import org.amsp.engine.Sweep;
import org.amsp.engine.Vams;
import org.amsp.engine.Wording;
import org.amsp.formulation.method.Statistics;
import org.amsp.io.ListedResults;

/** The fields of result.json. */
public final class AnswerJson {
    private AnswerJson() {}

    public static Json.Content of(Answer answer) {
        return json -> {
            json.writeStartObject();
            fields(json, answer);
            json.writeEndObject();
        };
    }

    public static Json.Content of(Results results) {
        return json -> {
            json.writeStartObject();
            fields(json, results.answer());
            if (results.information().isPresent()) {
                information(json, results.information().get());
            } else {
                json.writeNullField("information");
            }
            if (results.diagnosis().isPresent()) {
                DiagnosisJson.field(json, results.diagnosis().get());
            }
            if (results.replan().isPresent()) {
                ReplanJson.field(json, results.replan().get());
            }
            if (!results.files().isEmpty()) {
                ReplanJson.options(json, results);
                json.writeFieldName(ListedResults.FILES);
                json.writeArray(
                        results.files().toArray(String[]::new),
                        0,
                        results.files().size());
            }
            json.writeEndObject();
        };
    }

    public static Json.Content of(Sweep sweep) {
        return of(sweep, Optional.empty());
    }

    /** @param ofHighest why the highest limit has no plan */
    public static Json.Content of(Sweep sweep, Optional<Diagnosis> ofHighest) {
        return json -> {
            json.writeStartObject();
            json.writeArrayFieldStart("runs");
            for (int limit = 0; limit < sweep.answers().size(); limit++) {
                json.writeStartObject();
                json.writeNumberField("revisions", limit);
                fields(json, sweep.answers().get(limit));
                if (ofHighest.isPresent() && limit == sweep.answers().size() - 1) {
                    DiagnosisJson.field(json, ofHighest.get());
                }
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeFieldName("enoughRevisions");
            if (sweep.enough().isPresent()) {
                json.writeNumber(sweep.enough().getAsInt());
            } else {
                json.writeNull();
            }
            json.writeBooleanField("enoughIsProven", sweep.enoughIsProven());
            json.writeEndObject();
        };
    }

    /** Each entry has the schedule that was imposed, also where it has no policy. */
    public static Json.Content of(List<Ranked> ranking) {
        return json -> {
            json.writeStartObject();
            json.writeArrayFieldStart("schedules");
            for (Ranked ranked : ranking) {
                json.writeStartObject();
                fields(json, ranked.answer(), Optional.of(ranked.schedule()));
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        };
    }

    /** Writes into an open object. */
    public static void fields(JsonGenerator json, Answer answer) throws IOException {
        fields(json, answer, answer.policy().map(policy -> answer.schedule()));
    }

    private static void fields(JsonGenerator json, Answer answer, Optional<Map<String, List<Integer>>> schedule)
            throws IOException {
        json.writeStringField("status", answer.status().word());
        Optional<Plan> plan = Plan.of(answer);
        if (plan.isPresent()) {
            commitments(json, plan.get());
        } else {
            json.writeNullField("commitments");
        }
        json.writeStringField("method", answer.method());
        Json.number(json, "objective", answer.objective());
        Json.number(json, "bound", answer.bound());
        json.writeStringField("sense", answer.sense().word());
        Json.number(json, "modelObjective", answer.modelObjective());
        Json.number(json, "modelBound", answer.modelBound());
        Json.number(json, "gap", answer.gap());
        risk(json, answer);
        seconds(json, answer.seconds());
        if (schedule.isPresent()) {
            schedule(json, "schedule", schedule.get());
        } else {
            json.writeNullField("schedule");
        }
        if (answer.vams().isPresent()) {
            vams(json, answer.vams().get());
        } else {
            json.writeNullField("vams");
        }
        if (!answer.whyNoVams().isEmpty()) {
            json.writeStringField("whyNoVams", answer.whyNoVams());
        }
        if (!answer.whyUnproven().isEmpty()) {
            json.writeStringField("whyUnproven", answer.whyUnproven());
        }
        if (answer.confirmedBy().isPresent()) {
            json.writeStringField("confirmedBy", answer.confirmedBy().get());
        } else {
            json.writeNullField("confirmedBy");
        }
        json.writeFieldName("warnings");
        json.writeArray(
                answer.warnings().toArray(String[]::new), 0, answer.warnings().size());
        if (answer.policy().isPresent()) {
            json.writeObjectFieldStart("now");
            for (Map.Entry<String, Double> variable :
                    answer.policy().get().now().entrySet()) {
                Json.number(json, variable.getKey(), variable.getValue());
            }
            json.writeEndObject();
        }
        wording(json, answer.wording());
        json.writeNumberField("lps", answer.effort().lps());
        json.writeNumberField("mips", answer.effort().mips());
        statistics(json, answer.statistics());
    }

    private static void risk(JsonGenerator json, Answer answer) throws IOException {
        Exposure exposure = answer.exposure().orElse(Exposure.UNKNOWN);
        json.writeObjectFieldStart("risk");
        Json.number(json, "weight", answer.risk().weight());
        Json.number(json, "level", answer.risk().level());
        Json.number(json, "mean", exposure.mean());
        Json.number(json, "cvar", exposure.cvar());
        Json.number(json, "modelMean", answer.sense().signed(exposure.mean()));
        Json.number(json, "modelCvar", answer.sense().signed(exposure.cvar()));
        json.writeEndObject();
    }

    private static void information(JsonGenerator json, Information information) throws IOException {
        json.writeObjectFieldStart("information");
        Json.number(json, "waitAndSee", information.waitAndSee());
        Json.number(json, "evpi", information.evpi());
        Json.number(json, "meanForecast", information.meanForecast());
        Json.number(json, "vss", information.vss());
        Json.number(json, "meanForecastInfeasible", information.meanForecastInfeasible());
        json.writeFieldName("findings");
        json.writeArray(
                information.findings().toArray(String[]::new),
                0,
                information.findings().size());
        json.writeEndObject();
    }

    private static void statistics(JsonGenerator json, List<Statistics.Part> parts) throws IOException {
        json.writeArrayFieldStart("statistics");
        for (Statistics.Part part : parts) {
            json.writeStartObject();
            json.writeStringField("part", part.name());
            json.writeNumberField("calls", part.calls());
            seconds(json, part.seconds());
            json.writeNumberField("successes", part.successes());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void seconds(JsonGenerator json, double seconds) throws IOException {
        Json.number(json, "seconds", Math.rint(seconds * 1e4) / 1e4);
    }

    static void commitments(JsonGenerator json, String field, List<Commitment> commitments) throws IOException {
        json.writeArrayFieldStart(field);
        for (Commitment made : commitments) {
            json.writeStartObject();
            json.writeStringField("decision", made.decision());
            json.writeStringField("variable", made.variable());
            json.writeNumberField("stage", made.stage());
            Json.number(json, "value", made.value());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void commitments(JsonGenerator json, Plan plan) throws IOException {
        commitments(json, "commitments", plan.now());
        json.writeArrayFieldStart("othersNow");
        for (Map.Entry<String, Double> other : plan.othersNow().entrySet()) {
            json.writeStartObject();
            json.writeStringField("variable", other.getKey());
            Json.number(json, "value", other.getValue());
            json.writeEndObject();
        }
        json.writeEndArray();
    }

    private static void wording(JsonGenerator json, Wording wording) throws IOException {
        if (!wording.currency().isEmpty()) {
            json.writeStringField("currency", wording.currency());
        }
        List<String> names = wording.stageNames().names();
        if (!names.isEmpty()) {
            json.writeFieldName("stageNames");
            json.writeArray(names.toArray(String[]::new), 0, names.size());
        }
    }

    static void schedule(JsonGenerator json, String field, Map<String, List<Integer>> schedule) throws IOException {
        json.writeObjectFieldStart(field);
        for (Map.Entry<String, List<Integer>> decision : schedule.entrySet()) {
            json.writeFieldName(decision.getKey());
            json.writeArray(
                    decision.getValue().stream().mapToInt(Integer::intValue).toArray(),
                    0,
                    decision.getValue().size());
        }
        json.writeEndObject();
    }

    private static void vams(JsonGenerator json, Vams vams) throws IOException {
        json.writeObjectFieldStart("vams");
        Json.number(json, "value", vams.value());
        Json.number(json, "low", vams.low());
        Json.number(json, "high", vams.high());
        Json.number(json, "twoStage", vams.twoStage());
        Json.number(json, "multistage", vams.multistage());
        json.writeEndObject();
    }
}

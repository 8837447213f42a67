package org.amsp.simulation;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import org.amsp.domain.Sense;
import org.amsp.io.ListedResults;
import org.amsp.io.result.AnswerJson;
import org.amsp.io.result.Json;

/** The fields of a simulation's result.json. Figures are costs, as those of a solve are. */
public final class SimulationJson {
    private SimulationJson() {}

    /** @param files the names of those beside it; none if it is only printed */
    public static Json.Content of(SimulationResults results, List<String> files) {
        return json -> {
            Evidence evidence = results.evidence();
            json.writeStartObject();
            json.writeNumberField("paths", results.paths().size());
            for (Strategy strategy : List.of(Strategy.OURS, Strategy.TWO_STAGE, Strategy.MULTISTAGE)) {
                if (results.strategies().contains(strategy)) {
                    strategy(json, results, strategy);
                } else {
                    json.writeNullField(strategy.field());
                }
            }
            interval(json, "vams", evidence.vams());
            String whyNoVams = SimulationText.of(results).whyNoVams();
            if (!whyNoVams.isEmpty()) {
                json.writeStringField("whyNoVams", whyNoVams);
            }
            interval(json, "saving", evidence.saving());
            interval(json, "shortfall", evidence.shortfall());
            json.writeNumberField("compared", evidence.compared().size());
            json.writeNumberField(
                    "unplayed", results.pathCount() - results.paths().size());
            json.writeStringField("sense", results.plan().sense().word());
            texts(json, "warnings", results.warnings());
            json.writeFieldName("plan");
            AnswerJson.of(results.plan()).writeTo(json);
            if (!files.isEmpty()) {
                texts(json, ListedResults.FILES, files);
            }
            json.writeEndObject();
        };
    }

    private static void strategy(JsonGenerator json, SimulationResults results, Strategy strategy) throws IOException {
        Evidence evidence = results.evidence();
        Interval mean = evidence.mean(strategy);
        Sense sense = results.plan().sense();
        json.writeObjectFieldStart(strategy.field());
        Json.number(json, "mean", mean.value());
        Json.number(json, "low", mean.low());
        Json.number(json, "high", mean.high());
        json.writeNumberField("infeasible", evidence.infeasible(strategy));
        json.writeNumberField(
                "unsolved",
                evidence.ending(strategy, PlayedPath.Ending.UNSOLVED).size());
        Json.number(json, "cvar", evidence.cvar(strategy, results.plan().risk()));
        Json.number(json, "ownMean", evidence.ownMean(strategy).value());
        Json.number(json, "modelMean", sense.signed(mean.value()));
        json.writeEndObject();
    }

    private static void interval(JsonGenerator json, String field, Interval interval) throws IOException {
        if (!interval.isKnown()) {
            json.writeNullField(field);
            return;
        }
        json.writeObjectFieldStart(field);
        Json.number(json, "value", interval.value());
        Json.number(json, "low", interval.low());
        Json.number(json, "high", interval.high());
        json.writeEndObject();
    }

    private static void texts(JsonGenerator json, String field, List<String> texts) throws IOException {
        json.writeFieldName(field);
        json.writeArray(texts.toArray(String[]::new), 0, texts.size());
    }
}

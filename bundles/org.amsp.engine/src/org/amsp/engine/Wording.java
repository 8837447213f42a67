package org.amsp.engine;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.amsp.domain.Sense;
import org.amsp.domain.program.Legend;
import org.amsp.domain.program.StochasticProgram;
import org.amsp.model.rules.Rule;
import org.amsp.model.tree.StageNames;

/**
 * Stages, money and amounts in a study's own terms, as every front end shows them.
 *
 * @param currency empty if the study names none
 * @param units by a variable's name
 */
public record Wording(StageNames stageNames, String currency, Map<String, String> units) {
    /** Numbers alone. */
    public static final Wording PLAIN = new Wording(StageNames.NUMBERS, "", Map.of());

    private static final List<String> SCALES = List.of("million", "billion", "trillion");

    public Wording {
        units = Map.copyOf(units);
    }

    public static Wording of(StochasticProgram program) {
        Legend legend = program.legend();
        return new Wording(legend.stages(), legend.currency(), legend.units());
    }

    /** For a cell or an axis: "2029", or else "3". */
    public String stageName(int stage) {
        return stageNames.name(stage);
    }

    /** For a sentence: "2029", or else "stage 3". */
    public String stage(int stage) {
        return stageNames.phrase(stage);
    }

    /** For a sentence: "2029 and 2031", or else "stages 3 and 5". */
    public String stages(List<Integer> stages) {
        return (!stageNames.isEmpty() ? "" : stages.size() == 1 ? "stage " : "stages ") + listed(stages);
    }

    /** "2028, 2029 and 2031", or else "2, 3 and 5". */
    public String listed(List<Integer> stages) {
        int last = stages.size() - 1;
        return last < 1
                ? joined(stages, "")
                : joined(stages.subList(0, last), ", ") + " and " + stageName(stages.get(last));
    }

    /** For a cell. */
    public String joined(List<Integer> stages, String separator) {
        return stages.stream().map(this::stageName).collect(Collectors.joining(separator));
    }

    /** Such as "limit 2" or "fixed 2028 2030". Its stages must be numbers. */
    public String rule(Rule rule) {
        boolean hasStages = rule.kind().feature().isMany() && !rule.stages().isEmpty();
        return rule.kind().column() + " " + (hasStages ? joined(rule.stages(), " ") : rule.value());
    }

    /** For a column of figures: "$3,620,000,000". */
    public String cost(double value) {
        return difference(value, value);
    }

    /** A difference between costs, with the decimals that such a cost has. */
    public String difference(double value, double cost) {
        String figure = Figures.difference(value, cost);
        return Double.isFinite(value) ? inCurrency(figure.replaceFirst("^-(?=[0.]*$)", "")) : figure;
    }

    /** For a sentence: from a million up, four digits and a word, as in "$3.62 billion". */
    public String money(double value) {
        if (!(Math.abs(value) >= 1e6 && Math.abs(value) < 9.999e14)) {
            return cost(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(4));
        int scale = (rounded.precision() - rounded.scale() - 1) / 3;
        return inCurrency(
                rounded.movePointLeft(3 * scale).stripTrailingZeros().toPlainString() + " " + SCALES.get(scale - 2));
    }

    /** A difference between costs, for a sentence: in words from a million up. */
    public String brief(double difference, double cost) {
        return Math.abs(difference) >= 1e6 ? money(difference) : difference(difference, cost);
    }

    /** A sign goes before a figure, and a word after it: "-$5", "5 EUR". */
    public String inCurrency(String figure) {
        if (currency.isEmpty()) {
            return figure;
        }
        if (currency.contains(" ")
                || Character.getType(currency.charAt(currency.length() - 1)) != Character.CURRENCY_SYMBOL) {
            return figure + " " + currency;
        }
        return figure.startsWith("-") ? "-" + currency + figure.substring(1) : currency + figure;
    }

    /** For the title of a column or an axis: "Cost ($)". */
    public String withCurrency(String title) {
        return currency.isEmpty() ? title : title + " (" + currency + ")";
    }

    /** A variable's; empty if it has none. */
    public String unit(String variable) {
        return priced(units.getOrDefault(variable, ""));
    }

    /** A unit as a domain declares it, in which $ stands for the study's currency. */
    public String priced(String unit) {
        return currency.isEmpty() ? unit : unit.replace("$", currency);
    }

    /** For a title: "build[gas] (units)". */
    public String withUnit(String title, String variable) {
        return unit(variable).isEmpty() ? title : title + " (" + unit(variable) + ")";
    }

    /** "718 units". */
    public String amount(String variable, double value) {
        return Figures.inUnit(Figures.amount(value), unit(variable));
    }

    /** What a bound on the cost proves, such as "no policy costs less than $12.50". */
    public String claim(double bound, Sense sense) {
        return sense.choose("no policy costs less than ", "no policy has a profit above ") + cost(sense.signed(bound));
    }
}

package org.amsp.domain;

import java.util.List;
import java.util.Map;

/**
 * The tables to start from for a model that has none, as {@code amsp init} writes them.
 *
 * @param tables by name, the nodes among them: each a header and then its rows
 * @param remarks lines for the user, on what was chosen and what else could be
 */
public record Proposal(Map<String, String> settings, Map<String, List<List<String>>> tables, List<String> remarks) {}

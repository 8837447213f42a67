package org.amsp.mathprog.internal.eval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.amsp.mathprog.internal.data.Limit;
import org.amsp.mathprog.syntax.Position;

/** Numbers the members of all variables, in the order met. */
final class Columns {
    private final List<VariableMembers> variables = new ArrayList<>();
    private int[] members = new int[16];

    int size() {
        return variables.size();
    }

    int add(VariableMembers variable, int member, Position at) {
        int column = size();
        Limit.COLUMNS.require(column + 1, at);
        if (column == members.length) {
            members = Arrays.copyOf(members, 2 * column);
        }
        variables.add(variable);
        members[column] = member;
        return column;
    }

    VariableMembers variable(int column) {
        return variables.get(column);
    }

    long[] subscripts(int column) {
        return variable(column).subscripts(members[column]);
    }
}

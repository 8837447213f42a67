package org.amsp.workbench.internal.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.common.notify.impl.AdapterFactoryImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.edit.command.AddCommand;
import org.eclipse.emf.edit.command.RemoveCommand;
import org.eclipse.emf.edit.command.SetCommand;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.domain.EditingDomain;

/** Makes every change to a study an EMF command, which can be undone and redone. */
public final class History {
    private final BasicCommandStack stack = new BasicCommandStack();
    private final EditingDomain domain = new AdapterFactoryEditingDomain(new AdapterFactoryImpl(), stack);

    public History(Runnable afterChange) {
        stack.addCommandStackListener(event -> afterChange.run());
    }

    public Command set(EObject owner, EStructuralFeature feature, Object value) {
        return new SetCommand(domain, owner, feature, value);
    }

    public Command unset(EObject owner, EStructuralFeature feature) {
        return set(owner, feature, SetCommand.UNSET_VALUE);
    }

    public Command add(EObject owner, EStructuralFeature feature, List<?> values, int index) {
        return new AddCommand(domain, owner, feature, values, index);
    }

    public Command remove(EObject owner, EStructuralFeature feature, List<?> values) {
        return new RemoveCommand(domain, owner, feature, values);
    }

    /** Runs the commands as one step. With none, there is no step. */
    public void execute(String label, List<Command> commands) {
        execute(label, commands, List.of());
    }

    /** @param sequels make further commands of the same step, each once those before it have run */
    void execute(String label, List<Command> commands, List<Supplier<List<Command>>> sequels) {
        if (!commands.isEmpty()) {
            stack.execute(new CompoundCommand(label, new ArrayList<>(commands)) {
                @Override
                public void execute() {
                    super.execute();
                    sequels.forEach(sequel -> sequel.get().forEach(this::appendAndExecute));
                }
            });
        }
    }

    public CommandStack stack() {
        return stack;
    }

    /** Equal at two times only if no change lies between them that has not been undone. */
    public Object position() {
        return Objects.requireNonNullElse(stack.getUndoCommand(), this);
    }
}

package org.amsp.workbench.internal.app;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.amsp.workbench.Command;
import org.amsp.workbench.ViewFactory;
import org.amsp.workbench.internal.views.Action;
import org.amsp.workbench.internal.views.Declared;
import org.amsp.workbench.internal.views.Desk;
import org.amsp.workbench.internal.widgets.Widgets;
import org.eclipse.e4.core.di.annotations.CanExecute;
import org.eclipse.e4.core.di.annotations.Execute;
import org.eclipse.e4.ui.model.application.MApplication;
import org.eclipse.e4.ui.model.application.commands.MCommand;
import org.eclipse.e4.ui.model.application.commands.MCommandsFactory;
import org.eclipse.e4.ui.model.application.commands.MHandler;
import org.eclipse.e4.ui.model.application.commands.MKeyBinding;
import org.eclipse.e4.ui.model.application.ui.SideValue;
import org.eclipse.e4.ui.model.application.ui.basic.MBasicFactory;
import org.eclipse.e4.ui.model.application.ui.basic.MTrimBar;
import org.eclipse.e4.ui.model.application.ui.basic.MTrimElement;
import org.eclipse.e4.ui.model.application.ui.basic.MTrimmedWindow;
import org.eclipse.e4.ui.model.application.ui.menu.MHandledItem;
import org.eclipse.e4.ui.model.application.ui.menu.MHandledMenuItem;
import org.eclipse.e4.ui.model.application.ui.menu.MHandledToolItem;
import org.eclipse.e4.ui.model.application.ui.menu.MMenu;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuElement;
import org.eclipse.e4.ui.model.application.ui.menu.MMenuFactory;
import org.eclipse.e4.ui.model.application.ui.menu.MToolBar;
import org.eclipse.e4.ui.model.application.ui.menu.MToolControl;
import org.eclipse.e4.ui.workbench.IPresentationEngine;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.jface.bindings.keys.ParseException;

/** Puts the actions into the application model, as commands with their handlers, keys, menu items and tools. */
final class Menus {
    private static final String BUNDLE = "org.amsp.workbench";
    private static final MMenuFactory MENUS = MMenuFactory.INSTANCE;
    private static final MCommandsFactory COMMANDS = MCommandsFactory.INSTANCE;

    private final MApplication application;
    private final Desk desk;
    private final Map<Action, MCommand> commands = new EnumMap<>(Action.class);

    /** What Eclipse calls for a command. */
    public record Handler(BooleanSupplier enabled, Runnable work) {
        @CanExecute
        public boolean canExecute() {
            return enabled.getAsBoolean();
        }

        @Execute
        public void execute() {
            work.run();
        }
    }

    Menus(MApplication application, Desk desk) {
        this.application = application;
        this.desk = desk;
        for (Action action : Action.values()) {
            commands.put(
                    action,
                    command(
                            action.name(),
                            action.title(),
                            action.keys(),
                            new Handler(() -> action.isEnabled(desk), () -> desk.run(action))));
        }
    }

    static String iconUri(String name) {
        return "platform:/plugin/" + BUNDLE + ".widgets/icons/" + name + ".svg";
    }

    static String classUri(Class<?> type) {
        return "bundleclass://" + BUNDLE + ".app/" + type.getName();
    }

    private MCommand command(String id, String name, List<String> keys, Handler work) {
        MCommand command = COMMANDS.createCommand();
        command.setElementId(BUNDLE + "." + id);
        command.setCommandName(name);
        application.getCommands().add(command);
        MHandler handler = COMMANDS.createHandler();
        handler.setCommand(command);
        handler.setContributionURI(classUri(Handler.class));
        handler.setObject(work);
        application.getHandlers().add(handler);
        for (String sequence : keys) {
            MKeyBinding binding = COMMANDS.createKeyBinding();
            binding.setCommand(command);
            binding.setKeySequence(sequence);
            application.getBindingTables().get(0).getBindings().add(binding);
        }
        return command;
    }

    void addTo(MTrimmedWindow window) {
        MMenu export = menu(
                "&Export",
                items(Action.EXPORT_RESULTS, Action.EXPORT_REPORT, Action.EXPORT_PROGRAM),
                items(
                        Action.EXPORT_TREE,
                        Action.EXPORT_SCHEDULE,
                        Action.EXPORT_VALUE,
                        Action.EXPORT_CHART,
                        Action.EXPORT_PROGRESS));
        MMenu bar = MENUS.createMenu();
        bar.setElementId(BUNDLE + ".menu");
        bar.getChildren()
                .addAll(List.of(
                        menu(
                                "&File",
                                items(Action.NEW, Action.OPEN, Action.OPEN_FOLDER, Action.RELOAD, Action.CLOSE),
                                items(Action.SAVE, Action.SAVE_AS, Action.SAVE_AS_FOLDER),
                                new MMenuElement[] {export},
                                items(Action.QUIT)),
                        menu(
                                "&Edit",
                                items(Action.UNDO, Action.REDO),
                                items(Action.CUT, Action.COPY, Action.PASTE, Action.FILL_DOWN),
                                items(Action.FIND, Action.COMPLETE, Action.DECLARATION),
                                items(
                                        Action.INSERT_ROW,
                                        Action.DELETE_ROWS,
                                        Action.INSERT_COLUMN,
                                        Action.RENAME_COLUMN,
                                        Action.DELETE_COLUMN),
                                items(Action.PREFERENCES)),
                        menu(
                                "&Tree",
                                items(Action.ADD_BRANCH, Action.REMOVE_BRANCH),
                                items(Action.REPLAN),
                                items(Action.FOLD, Action.FOLD_STAGE, Action.UNFOLD_ALL),
                                items(Action.ZOOM_IN, Action.ZOOM_OUT, Action.ZOOM_FIT)),
                        menu(
                                "&Run",
                                items(Action.SOLVE, Action.SWEEP, Action.STOP),
                                items(Action.OPTIMISE_REST, Action.KEEP_WHAT_IF, Action.RESET_WHAT_IF),
                                items(Action.NAME_RUN, Action.REUSE_OPTIONS, Action.COPY_COMMAND, Action.DELETE_RUNS)),
                        menu(
                                "&Window",
                                items(Action.EDITOR, Action.NEXT_TAB, Action.NEXT_STUDY),
                                desk.contributions().views().stream()
                                        .map(this::item)
                                        .toArray(MMenuElement[]::new),
                                items(Action.MAXIMISE, Action.RESET_LAYOUT)),
                        menu("&Help", items(Action.ABOUT))));
        addDeclaredCommands(bar.getChildren());
        window.setMainMenu(bar);
        window.getTrimBars()
                .add(trim(
                        SideValue.TOP,
                        tools(Action.NEW, Action.OPEN, Action.SAVE),
                        tools(Action.UNDO, Action.REDO),
                        tools(Action.SOLVE, Action.SWEEP, Action.STOP, Action.COPY_COMMAND)));
        MToolControl status = MENUS.createToolControl();
        status.setElementId(BUNDLE + ".status");
        status.setContributionURI(classUri(StatusLine.class));
        status.getTags().add("stretch");
        window.getTrimBars().add(trim(SideValue.BOTTOM, status));
    }

    private static MMenu menu(String label, MMenuElement[]... sections) {
        MMenu menu = MENUS.createMenu();
        menu.setElementId(BUNDLE + ".menu." + label.replace("&", ""));
        menu.setLabel(label);
        for (MMenuElement[] section : sections) {
            if (!menu.getChildren().isEmpty()) {
                menu.getChildren().add(MENUS.createMenuSeparator());
            }
            menu.getChildren().addAll(List.of(section));
        }
        return menu;
    }

    private MMenuElement[] items(Action... actions) {
        return Stream.of(actions)
                .map(action -> fill(
                        MENUS.createHandledMenuItem(),
                        Objects.requireNonNull(commands.get(action)),
                        action.label(),
                        action.icon()))
                .toArray(MMenuElement[]::new);
    }

    private MMenuElement item(Declared<ViewFactory> view) {
        return item("show.", view, new Handler(() -> true, () -> desk.frame().show(view.id(), true)));
    }

    private MMenuElement item(String prefix, Declared<?> declared, Handler handler) {
        List<String> keys = declared.attribute("key").filter(key -> isFree(key, declared)).stream()
                .toList();
        MHandledMenuItem item = fill(
                MENUS.createHandledMenuItem(),
                command(prefix + declared.id(), declared.name(), keys, handler),
                Widgets.literal(declared.name()),
                "");
        declared.iconUri().ifPresent(item::setIconURI);
        return item;
    }

    /** Of two commands with one key, Eclipse would run neither. */
    private boolean isFree(String key, Declared<?> declared) {
        Optional<KeySequence> wanted = parse(key);
        boolean free = wanted.isPresent()
                && application.getBindingTables().get(0).getBindings().stream()
                        .noneMatch(binding -> parse(binding.getKeySequence()).equals(wanted));
        if (!free) {
            desk.contributions()
                    .note(
                            declared,
                            "The key " + key + " of " + declared.name() + " is ignored, because "
                                    + (wanted.isPresent()
                                            ? "it is taken."
                                            : "there is no such key. Write one like M1+M2+L."));
        }
        return free;
    }

    private static Optional<KeySequence> parse(String key) {
        try {
            return Optional.of(KeySequence.getInstance(key)).filter(KeySequence::isComplete);
        } catch (ParseException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }

    /** Each at the end of its menu. */
    private void addDeclaredCommands(List<MMenuElement> bar) {
        MMenu tools = menu("T&ools");
        for (Declared<Command> command : desk.contributions().commands()) {
            String wanted = BUNDLE + ".menu." + command.attribute("menu").orElse("tools");
            MMenu menu = bar.stream()
                    .filter(each -> each.getElementId().equalsIgnoreCase(wanted))
                    .map(MMenu.class::cast)
                    .findFirst()
                    .orElse(tools);
            boolean endsInQuitOrAbout = wanted.endsWith(".file") || wanted.endsWith(".help");
            menu.getChildren()
                    .add(
                            menu.getChildren().size() - (endsInQuitOrAbout ? 1 : 0),
                            item("run.", command, new Handler(() -> desk.isEnabled(command), () -> desk.run(command))));
        }
        if (!tools.getChildren().isEmpty()) {
            bar.add(bar.size() - 2, tools);
        }
    }

    private static <T extends MHandledItem> T fill(T item, MCommand command, String label, String icon) {
        item.setElementId(command.getElementId());
        item.setCommand(command);
        item.setLabel(label);
        if (!icon.isEmpty()) {
            item.setIconURI(iconUri(icon));
        }
        return item;
    }

    private MToolBar tools(Action... actions) {
        MToolBar bar = MENUS.createToolBar();
        bar.setElementId(BUNDLE + ".tools." + actions[0]);
        bar.getTags().add(IPresentationEngine.NO_MOVE);
        for (Action action : actions) {
            MHandledToolItem tool = fill(
                    MENUS.createHandledToolItem(),
                    Objects.requireNonNull(commands.get(action)),
                    action.title(),
                    action.icon());
            tool.setTooltip(action.title());
            bar.getChildren().add(tool);
        }
        return bar;
    }

    private static MTrimBar trim(SideValue side, MTrimElement... elements) {
        MTrimBar trim = MBasicFactory.INSTANCE.createTrimBar();
        trim.setElementId(BUNDLE + ".trim." + side.getName());
        trim.setSide(side);
        trim.getChildren().addAll(List.of(elements));
        return trim;
    }
}

package dev.handset.inspector;

import dev.handset.event.EventBus;
import dev.handset.event.Parameter;
import dev.handset.event.Subscriber;
import dev.handset.event.Timing;
import dev.handset.event.Topic;
import dev.handset.inspector.Table.Column;
import imgui.ImGui;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** The events with their subscribers, and the bus's profiler. */
final class EventsTab implements Tab {
    private final EventBus bus;
    private final Table table = new Table(
            "events",
            Column.text("Event, subscriber", 5),
            Column.text("Payload", 5),
            Column.number("Calls", 1.5f),
            Column.number("Mean µs", 2),
            Column.number("Max µs", 2));

    EventsTab(EventBus bus) {
        this.bus = bus;
    }

    @Override
    public String title() {
        return "Events";
    }

    @Override
    public void prepare() {
        List<Supplier<Row>> rows = rows(bus);
        table.prepare(rows.size(), index -> rows.get(index).get());
    }

    @Override
    public void draw() {
        if (ImGui.checkbox("Profile", bus.profiling())) bus.setProfiling(!bus.profiling());
        ImGui.sameLine();
        if (ImGui.button("Reset")) bus.resetProfile();
        table.draw(1);
        Table.text("A time includes the events published inside it.", Look.DIM);
    }

    static List<Supplier<Row>> rows(EventBus bus) {
        List<Supplier<Row>> rows = new ArrayList<>();
        for (Topic topic : bus.topics()) {
            rows.add(() -> timed(row(topic), topic.timing()));
            for (Subscriber subscriber : topic.subscribers()) {
                rows.add(() ->
                        timed(new Row().indent(1).dim("→ " + subscriber.guid()).add(""), subscriber.timing()));
            }
        }
        return rows;
    }

    private static Row row(Topic topic) {
        Row row = new Row().add(topic.toString());
        if (!topic.registered()) return row.add("not registered", Look.WARNING);
        return row.dim(topic.parameters().stream().map(EventsTab::describe).collect(Collectors.joining(", ")));
    }

    private static String describe(Parameter parameter) {
        return parameter.name()
                + (parameter.required() ? ": " : "?: ")
                + parameter.type().getSimpleName();
    }

    private static Row timed(Row row, Timing timing) {
        if (timing.calls() == 0) return row;
        return row.add(Row.count(timing.calls()))
                .add(Row.micros((double) timing.meanNanos()))
                .add(Row.micros((double) timing.maxNanos()));
    }
}

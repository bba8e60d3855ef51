package dev.handset.config.overrides;

import dev.handset.config.overrides.OverridesFile.Line;
import dev.handset.host.BadFileException;
import dev.handset.io.Name;
import dev.handset.io.Room;
import dev.handset.io.TextFile;
import dev.handset.language.Phrase;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.jspecify.annotations.Nullable;

/** Fills an {@link OverridesFile} from its text. No other class names StAX, which a trimmed runtime may lack. */
final class XmlReader {
    private static final int MAX_DEPTH = 64;
    private static final List<String> ELEMENTS = List.of("ConfigOverrides", "Mod", "Section", "Entry");
    private static final List<String> ATTRIBUTES = List.of("", "GUID", "Name", "Key");

    private final Path file;
    private final OverridesFile parsed;
    private final String text;

    XmlReader(Path file, OverridesFile parsed) {
        this.file = file;
        this.parsed = parsed;
        text = parsed.text;
    }

    void read() {
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // XML allows nothing before its declaration, but a blank line there is an easy slip.
        String body = text.stripLeading();
        int skippedLines = (int) (text.substring(0, text.length() - body.length()) + "x")
                        .lines()
                        .count()
                - 1;
        try {
            read(factory.createXMLStreamReader(new StringReader(TextFile.readable(body))));
        } catch (XMLStreamException failure) {
            int line = failure.getLocation() == null
                    ? 0
                    : Math.max(0, failure.getLocation().getLineNumber());
            String cause = String.valueOf(failure.getMessage()).replaceFirst("(?s)^.*?Message: ", "");
            throw new BadFileException(file, line + skippedLines, Phrase.english("overrides.badXml", cause), failure);
        }
    }

    private void read(XMLStreamReader xml) throws XMLStreamException {
        Tags tags = new Tags(text);
        Deque<Element> open = new ArrayDeque<>();
        List<String> path = new ArrayList<>();
        // The number of open elements that are what they should be. Whatever is inside another is skipped.
        int sound = 0;
        int elements = 0;
        while (xml.hasNext()) {
            int event = xml.next();
            if (event == XMLStreamConstants.DTD) {
                throw new BadFileException(
                        file, xml.getLocation().getLineNumber(), Phrase.english("overrides.doctype"));
            } else if (event == XMLStreamConstants.START_ELEMENT) {
                Room.check(file, ++elements);
                Element element = tags.open();
                if (open.size() == MAX_DEPTH) {
                    throw new BadFileException(file, element.line, Phrase.english("overrides.tooDeep", MAX_DEPTH));
                }
                if (open.isEmpty() && !xml.getLocalName().equalsIgnoreCase(ELEMENTS.get(0))) {
                    throw new BadFileException(
                            file,
                            element.line,
                            Phrase.english("overrides.wrongElement", ELEMENTS.get(0), xml.getLocalName()));
                }
                if (sound == open.size() && enter(xml, element, sound, path)) sound++;
                open.push(element);
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                tags.close(open.pop());
                if (sound > open.size() && --sound > 0) path.remove(path.size() - 1);
            }
        }
    }

    private boolean enter(XMLStreamReader xml, Element element, int depth, List<String> path) {
        if (depth >= ELEMENTS.size() || !xml.getLocalName().equalsIgnoreCase(ELEMENTS.get(depth))) {
            parsed.flaws.add(
                    element.line,
                    depth >= ELEMENTS.size()
                            ? Phrase.english("overrides.inEntry", xml.getLocalName())
                            : Phrase.english("overrides.wrongElement", ELEMENTS.get(depth), xml.getLocalName()));
            return false;
        }
        boolean entry = depth == ELEMENTS.size() - 1;
        String name = depth == 0 ? "" : attribute(xml, ATTRIBUTES.get(depth));
        String value = entry ? attribute(xml, "Value") : "";
        if (name == null || value == null) {
            parsed.flaws.add(
                    element.line,
                    Phrase.english(
                            "overrides.noAttribute",
                            ELEMENTS.get(depth),
                            name == null ? ATTRIBUTES.get(depth) : "Value"));
            return false;
        }
        if (depth > 0) path.add(name.strip());
        if (entry) {
            parsed.add(new Line(path.get(0), new Name(path.get(1), path.get(2)), value, element));
        } else {
            parsed.containers.put(List.copyOf(path), element);
        }
        return true;
    }

    private static @Nullable String attribute(XMLStreamReader xml, String name) {
        for (int i = 0; i < xml.getAttributeCount(); i++) {
            if (xml.getAttributeLocalName(i).equalsIgnoreCase(name)) return xml.getAttributeValue(i);
        }
        return null;
    }
}

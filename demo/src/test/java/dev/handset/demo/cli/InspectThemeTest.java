package dev.handset.demo.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectThemeTest {
    private static final String THEME = """
            { border: '000', body: '111', header: '222', text: 'eee',
              button: '333', buttonHover: 'ccc', system: 'f90', systemHover: '#ffbb4480' }
            """;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @TempDir
    Path folder;

    private int inspect(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("dusk.json"), text);
        return Main.run(new PrintWriter(out), new PrintWriter(err), "inspect", file.toString());
    }

    @Test
    void printsWhatWasReadAndWarnsOfPoorContrast() throws IOException {
        assertThat(inspect(THEME)).isZero();
        assertThat(out.toString())
                .contains("\"name\": \"dusk\"", "\"system\": \"#FF9900\"", "\"systemHover\": \"#FFBB4480\"");
        assertThat(err.toString().lines())
                .containsExactly("warning: text on buttonHover has contrast 1.3:1, below 4.5:1");
    }

    @Test
    void aBadColourGivesOneLineWithItsField() throws IOException {
        assertThat(inspect(THEME.replace("f90", "orange"))).isEqualTo(1);
        assertThat(err.toString().lines()).singleElement().asString().contains("dusk.json:2: system: ", "orange");
    }

    @Test
    void otherJsonIsSaidToBeNoTheme() throws IOException {
        assertThat(inspect("{\"category_main\": {}}")).isEqualTo(1);
        assertThat(err.toString()).contains("not a theme");
    }
}

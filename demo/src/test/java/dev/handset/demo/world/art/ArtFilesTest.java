package dev.handset.demo.world.art;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.handset.value.BadValueException;
import java.nio.ByteBuffer;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArtFilesTest {
    private static final String SQUARE = "v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\n";

    private static Model read(String text) {
        return ObjFile.read(text.getBytes(UTF_8));
    }

    @Test
    void facesAreCutIntoTrianglesAndSortedByMaterial() {
        Model model = read(SQUARE + "usemtl Roof\nf 1/1/1 2/2/1 3//1 4 # a square\nusemtl ff0000\nf -4 -3 -2\n");
        assertThat(model.vertexCount(Material.ROOF)).isEqualTo(6);
        assertThat(model.vertexCount(Material.PLAIN)).isEqualTo(3);
        float[] second = new float[9];
        model.vertices().get(Model.STRIDE, second);
        assertThat(second).containsExactly(1, 0, 0, 0, 0, 1, 1, 0, 0);
    }

    @Test
    void aFileSavedOnWindowsReadsTheSame() {
        String clean = SQUARE + "f 1 2 3 4\n";
        String windows =
                Character.toString(0xFEFF) + clean.replace("\n", " \r\n").replace(' ', '\t');
        assertThat(read(windows).vertices()).isEqualTo(read(clean).vertices());
        assertThatThrownBy(() -> ObjFile.read(clean.getBytes(UTF_16))).hasMessageContaining("UTF-8");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            f 1 2 9        | line 5: expected a vertex from 1 to 4, got "9"
            f 1 2          | line 5: a face needs three vertices
            v 1,5 0 0      | line 5: expected a number, got "1,5"
            v NaN 0 0      | line 5: expected a number from -1000 to 1000, got "NaN"
            usemtl marble  | line 5: expected wall, roof, trim, glass or six hex digits, got "marble"
            o nothing      | the model has no faces
            """)
    void aBadLineIsNamed(String line, String message) {
        assertThatThrownBy(() -> read(SQUARE + line))
                .isInstanceOf(BadValueException.class)
                .hasMessage(message);
    }

    @Provide
    Arbitrary<List<String>> lines() {
        Arbitrary<String> word = Arbitraries.of("1", "2", "3", "4", "-1", "-4", "1/2", "0", "1e30", "99999999999", "#");
        return Arbitraries.of("v ", "f ", "f ", "usemtl ", "")
                .flatMap(start -> word.list().ofMaxSize(4).map(words -> start + String.join(" ", words)))
                .list()
                .ofMaxSize(3);
    }

    @Property(seed = "5", tries = 400)
    void anyTextGivesFiniteTrianglesOrALineNumber(@ForAll("lines") List<String> lines) {
        try {
            var vertices = read(SQUARE + "f 1 2 3\n" + String.join("\n", lines)).vertices();
            while (vertices.hasRemaining()) assertThat(vertices.get()).isFinite();
        } catch (BadValueException refused) {
            assertThat(refused).hasMessageMatching("line [678]: .+");
        }
    }

    @Test
    void aTextureMustBeAPngOfModestSize() {
        assertThatThrownBy(() -> Texture.png(SQUARE.getBytes(UTF_8))).hasMessage("not a PNG file");
        ByteBuffer tiles = Looks.COTTAGE.skin().get(Looks.ROOF_TEXTURE).bytes();
        ByteBuffer huge = ByteBuffer.allocate(tiles.remaining()).put(tiles).putInt(16, 30_000);
        assertThatThrownBy(() -> Texture.png(huge.array())).hasMessageStartingWith("30000 by 128 pixels");
    }
}

package dev.handset.depot;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import org.junit.jupiter.api.Test;

class ReflectTest {
    private static class Animal {
        private static final int LEGS = 4;
        private float speed = 1;

        private String feed(int sacks) {
            return "int " + sacks;
        }

        private String feed(double sacks) {
            return "double " + sacks;
        }

        private String greet(CharSequence name) {
            return "sequence";
        }

        private String greet(String name) {
            return "string";
        }

        private void escape() throws IOException {
            throw new IOException("gate");
        }

        private static int twice(int number) {
            return Math.multiplyExact(2, number);
        }
    }

    private static final class Sheep extends Animal {}

    private final Sheep sheep = new Sheep();

    @Test
    void editsAndReadsAnInheritedPrivateField() {
        Reflect.edit(sheep, "speed", 3);

        assertThat(Reflect.read(sheep, "speed", float.class)).isEqualTo(3f);
        assertThat(Reflect.read(Animal.class, "LEGS", Integer.class)).isEqualTo(4);
    }

    @Test
    void callsTheOverloadThatFitsBest() {
        assertThat(Reflect.call(sheep, "feed", 2)).isEqualTo("int 2");
        assertThat(Reflect.call(sheep, "feed", 2L)).isEqualTo("double 2.0");
        assertThat(Reflect.call(sheep, "greet", "Ada")).isEqualTo("string");
        assertThat(Reflect.call(sheep, "greet", new StringBuilder())).isEqualTo("sequence");
        assertThat(Reflect.call(Animal.class, "twice", 4)).isEqualTo(8);
    }

    @Test
    void mistakesSayWhatIsThereInstead() {
        assertThatThrownBy(() -> Reflect.edit(sheep, "sped", 1f))
                .hasMessageEndingWith("Sheep has no field sped; it has LEGS, speed");
        assertThatThrownBy(() -> Reflect.edit(sheep, "speed", 1.5)).hasMessage("Animal.speed takes float, not Double");
        assertThatThrownBy(() -> Reflect.edit(sheep, "speed", null)).hasMessage("Animal.speed takes float, not null");
        assertThatThrownBy(() -> Reflect.edit(Animal.class, "LEGS", 3)).hasMessageContaining("is final");
        assertThatThrownBy(() -> Reflect.read(sheep, "speed", String.class))
                .hasMessage("Animal.speed holds Float, not String");
        assertThatThrownBy(() -> Reflect.call(sheep, "feed", "hay"))
                .hasMessage("Animal.feed does not take (String); it takes (double) or (int)");
        assertThatThrownBy(() -> Reflect.call(Animal.class, "feed", 1)).hasMessageContaining("no static method feed");
        assertThatThrownBy(() -> Reflect.read("text", "value", byte[].class))
                .hasMessageEndingWith("--add-opens java.base/java.lang=ALL-UNNAMED");
    }

    @Test
    void whatTheMethodThrowsComesThrough() {
        assertThatThrownBy(() -> Reflect.call(Animal.class, "twice", Integer.MAX_VALUE))
                .isInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> Reflect.call(sheep, "escape")).hasCauseInstanceOf(IOException.class);
    }
}

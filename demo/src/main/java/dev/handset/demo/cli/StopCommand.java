package dev.handset.demo.cli;

import dev.handset.app.Bundle;
import dev.handset.depot.Depot;
import java.util.Map;

/** The server's {@code /stop}. Its English texts are their own keys, and the others are model-translated. */
final class StopCommand {
    private static final String DESCRIPTION = "Saves and stops the server";
    private static final String REPLY = "Stopping";

    private StopCommand() {}

    static void declare(Depot depot, Runnable stop) {
        depot.command("stop").describe(DESCRIPTION).runs(call -> {
            call.reply(REPLY);
            stop.run();
        });
        translate(depot, "ar", "يحفظ ويوقف الخادم", "جارٍ الإيقاف");
        translate(depot, "de", "Speichert und beendet den Server", "Wird beendet");
        translate(depot, "es", "Guarda y detiene el servidor", "Deteniendo");
        translate(depot, "pt", "Salva e para o servidor", "Parando");
        translate(depot, "ru", "Сохраняет и останавливает сервер", "Остановка");
        translate(depot, "zh", "保存并停止服务器", "正在停止");
    }

    private static void translate(Depot depot, String language, String description, String reply) {
        depot.add(Bundle.of(language, Map.of(DESCRIPTION, description, REPLY, reply)));
    }
}

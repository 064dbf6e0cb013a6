package dev.bestiary.app.studio.files;

import dev.bestiary.app.studio.work.Status;
import dev.bestiary.app.studio.work.Workshop;
import dev.bestiary.file.PartFile;
import dev.bestiary.part.Variant;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;

/** Puts the {@code .part} files that the user opens in the catalogue, and reads each again when it changes. */
final class PartFiles implements AutoCloseable {
    private static final float PERIOD = 0.2f;

    private final Workshop workshop;
    private final Status status;
    private final JobQueue jobs = new JobQueue("parts");
    private final Map<Path, Watcher> watchers = new HashMap<>();
    private float waited;

    PartFiles(Workshop workshop, Status status) {
        this.workshop = workshop;
        this.status = status;
    }

    /** The file is read as soon as it is seen to be at rest. */
    void open(Path path) {
        watchers.put(path.toAbsolutePath(), new Watcher());
    }

    void update(float seconds) {
        jobs.poll();
        waited += seconds;
        if (waited >= PERIOD && !jobs.isBusy()) {
            waited = 0;
            watchers.forEach((path, watcher) -> jobs.run(
                    () -> watcher.look(path) == Watcher.Finding.NOTHING
                            ? Optional.<Variant>empty()
                            : Optional.of(PartFile.read(path)),
                    found -> found.ifPresent(variant -> take(path, variant)),
                    status::complain));
        }
    }

    @Override
    public void close() {
        jobs.close();
    }

    private void take(Path path, Variant variant) {
        workshop.edit(
                "open " + path.getFileName(),
                work -> work.withParts(work.parts().with(variant)));
        if (status.message().filter(Status.Message::error).isEmpty()) {
            status.say("Read the " + variant.kind().word() + " \"" + variant.name()
                    + "\". It is in Sculpt, and among Create's choices");
        }
    }
}

package org.jbs.dsl.ide;

import com.google.common.cache.Cache;
import com.google.common.cache.CacheBuilder;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;

/** The runs of the studies of all open models. */
final class StudyJobs {
  /** So many ended runs outlast their study, for an undo to bring back. */
  private static final int KEPT = 8;

  private final Map<StudyKey, StudyJob> current = new ConcurrentHashMap<>();
  private final Cache<StudyKey, StudyJob> former =
      CacheBuilder.newBuilder().maximumSize(KEPT).softValues().build();

  Optional<StudyJob> find(StudyKey key) {
    return Optional.ofNullable(current.get(key));
  }

  /** Makes a run the study's own, and stops the one before. */
  synchronized void put(StudyKey key, StudyJob job) {
    Optional.ofNullable(current.put(key, job)).ifPresent(StudyJob::stop);
  }

  /**
   * Stops the runs of a model's studies that an edit has changed.
   *
   * @param isWellFormed if not, a study that is missing may be back with the next key, and runs on
   */
  synchronized void retain(Path model, Collection<StudyKey> keys, boolean isWellFormed) {
    for (StudyKey old : List.copyOf(current.keySet())) {
      boolean isGone = isWellFormed || keys.stream().anyMatch(key -> key.name().equals(old.name()));
      if (old.model().equals(model) && !keys.contains(old) && isGone) {
        StudyJob job = Objects.requireNonNull(current.remove(old));
        job.watch(() -> {});
        if (!job.isRunning()) {
          former.put(old, job);
        }
        job.stop();
      }
    }
    for (StudyKey key : keys) {
      Optional.ofNullable(former.asMap().remove(key))
          .ifPresent(job -> current.putIfAbsent(key, job));
    }
  }
}

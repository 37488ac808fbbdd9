package org.splitbench.spark;

import static java.util.Objects.requireNonNull;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import org.splitbench.data.Source;
import org.splitbench.experiment.FileRef;
import org.splitbench.experiment.Finished;
import org.splitbench.experiment.InstanceSpec;
import org.splitbench.experiment.Json;
import org.splitbench.experiment.Loaded;
import org.splitbench.experiment.Progress;
import org.splitbench.experiment.RunRecord;
import org.splitbench.experiment.Task;
import org.splitbench.experiment.Worker;
import org.splitbench.linalg.Team;
import scala.runtime.AbstractFunction2;

/** What an executor does with one batch of tasks. */
final class Batch
    extends AbstractFunction2<TaskContext, scala.collection.Iterator<String>, Batch.Done>
    implements Serializable {
  private static final long serialVersionUID = 1L;

  /** Each thread keeps its latest instance, since the next batch is likely to need it too. */
  private static final ThreadLocal<Map<String, Loaded>> LATEST =
      ThreadLocal.withInitial(HashMap::new);

  private final HashMap<String, Broadcast<Parcel>> parcels;

  /** The records as JSON, each with its files. */
  record Done(ArrayList<String> records, ArrayList<HashMap<String, byte[]>> files)
      implements Serializable {
    Stream<Finished> runs() {
      return IntStream.range(0, records.size())
          .mapToObj(
              i -> new Finished(Json.GSON.fromJson(records.get(i), RunRecord.class), files.get(i)));
    }
  }

  Batch(Map<String, Broadcast<Parcel>> parcels) {
    this.parcels = new HashMap<>(parcels);
  }

  @Override
  public Done apply(TaskContext context, scala.collection.Iterator<String> batch) {
    Team.workAlone(true);
    Worker worker = new Worker(this::locate, true, Progress.SILENT);
    Done done = new Done(new ArrayList<>(), new ArrayList<>());
    for (Task task : Json.GSON.fromJson(batch.next(), Task[].class)) {
      Finished run = worker.run(task, () -> load(task.spec().instance()));
      done.records.add(Json.GSON.toJson(run.record()));
      done.files.add(new HashMap<>(run.files()));
    }
    return done;
  }

  private Loaded load(InstanceSpec spec) {
    Map<String, Loaded> latest = LATEST.get();
    if (!latest.containsKey(spec.key())) {
      latest.values().forEach(Loaded::close);
      latest.clear();
    }
    return latest.computeIfAbsent(spec.key(), key -> new Loaded(spec, this::locate));
  }

  private Source locate(FileRef file) {
    return new Source(requireNonNull(parcels.get(file.sha256())).value().unpack(), file.part());
  }
}

package org.splitbench.base;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;
import static java.nio.file.StandardOpenOption.CREATE_NEW;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.apache.commons.io.FileUtils;
import org.jspecify.annotations.Nullable;

/**
 * Temporary folders. Those of one process lie in one folder, which goes when it ends. A killed
 * process deletes nothing, but the system frees its lock, and by that a later one knows its folder.
 */
public final class Scratch {
  private static final String PREFIX = "splitbench-scratch";
  private static final String LOCK = "lock";

  /** A channel that is collected gives up its lock. */
  private static final List<FileChannel> HELD = new ArrayList<>();

  private static @Nullable Path own;

  private Scratch() {}

  /** A new, empty folder, by its real path. It may be deleted early. */
  public static Path folder(String purpose) throws IOException {
    return Files.createTempDirectory(own(), purpose);
  }

  private static synchronized Path own() throws IOException {
    if (own == null || !Files.isDirectory(own)) {
      Path folder = Files.createTempDirectory(PREFIX).toRealPath();
      Runtime.getRuntime().addShutdownHook(new Thread(() -> delete(folder)));
      // The lock gets its name once it is held, so that nobody finds it free in between.
      Path unnamed = folder.resolve("locking");
      FileChannel channel = FileChannel.open(unnamed, CREATE_NEW, WRITE);
      HELD.add(channel);
      try {
        channel.lock();
        Files.move(unnamed, folder.resolve(LOCK));
      } catch (IOException e) {
        // Where there are no locks, nobody can tell that we have ended, and nobody clears it.
      }
      own = folder;
    }
    return own;
  }

  /** Deletes what this user's killed processes have left. It never fails. */
  public static void clearAbandoned() {
    try (DirectoryStream<Path> folders =
        Files.newDirectoryStream(
            Path.of(System.getProperty("java.io.tmpdir")),
            entry -> String.valueOf(entry.getFileName()).startsWith(PREFIX))) {
      folders.forEach(Scratch::clearIfAbandoned);
    } catch (IOException | DirectoryIteratorException e) {
      // Whatever needs a temporary folder will say what is wrong with the place.
    }
  }

  private static void clearIfAbandoned(Path folder) {
    try {
      // To close a second channel to our own lock would free it.
      if (Files.isDirectory(folder, NOFOLLOW_LINKS)
          && !Files.isSameFile(folder, own())
          && Files.getOwner(folder, NOFOLLOW_LINKS).equals(Files.getOwner(own()))) {
        try (FileChannel channel = FileChannel.open(folder.resolve(LOCK), WRITE)) {
          if (channel.tryLock() != null) {
            delete(folder);
          }
        }
      }
    } catch (IOException | OverlappingFileLockException e) {
      // It is in use, or another command has cleared it.
    }
  }

  /** The lock goes last, so that a later command finishes what is left undone. */
  private static void delete(Path folder) {
    boolean empty = true;
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      for (Path entry : entries) {
        empty &= entry.endsWith(LOCK) || FileUtils.deleteQuietly(entry.toFile());
      }
    } catch (IOException | DirectoryIteratorException e) {
      return;
    }
    if (empty) {
      FileUtils.deleteQuietly(folder.toFile());
    }
  }
}

package dev.assay.example.deadletter;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import org.apache.kafka.streams.CloseOptions;
import org.apache.kafka.streams.KafkaStreams;

/** Runs one instance until the process is told to end. Start more to share the partitions. */
public final class Main {
  private Main() {}

  /** Takes the address of a broker. */
  public static void main(String[] args) throws InterruptedException {
    if (args.length != 1) {
      System.err.println("Give one argument: the address of a broker, such as localhost:9092");
      System.exit(2);
    }
    KafkaStreams streams = new KafkaStreams(Orders.topology(), Orders.settings(args[0]));
    Runtime.getRuntime().addShutdownHook(new Thread(() -> stop(streams)));
    CountDownLatch failed = new CountDownLatch(1);
    streams.setStateListener(
        (state, previous) -> {
          if (state == KafkaStreams.State.ERROR) {
            failed.countDown();
          }
        });
    streams.start();
    failed.await();
    System.err.println("Stopped after the error above. Do the three topics exist?");
    System.exit(1);
  }

  /** Leaves the group, so that the other instances need not wait for the session to time out. */
  static boolean stop(KafkaStreams streams) {
    return streams.close(
        CloseOptions.timeout(Duration.ofMinutes(2))
            .withGroupMembershipOperation(CloseOptions.GroupMembershipOperation.LEAVE_GROUP));
  }
}

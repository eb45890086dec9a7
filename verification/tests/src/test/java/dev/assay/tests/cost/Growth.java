package dev.assay.tests.cost;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.function.IntFunction;

/** Compares the cost of some work at one size and at ten times that size. */
final class Growth {
  /** Linear cost gives a ratio of 10, and quadratic cost one of 100. */
  private static final int MAX_RATIO = 35;

  private static final ThreadMXBean THREAD = (ThreadMXBean) ManagementFactory.getThreadMXBean();

  private Growth() {}

  private record Cost(long nanos, long bytes) {}

  /** The function prepares the work for a size, which is not counted. */
  static boolean isLinear(int size, IntFunction<Runnable> work) {
    Runnable small = work.apply(size);
    Runnable large = work.apply(10 * size);
    // Noise can spoil a round, but cannot make quadratic work look linear.
    for (int round = 0; round < 5; round++) {
      small.run();
      Cost one = cost(small);
      Cost ten = cost(large);
      if (ten.nanos <= MAX_RATIO * one.nanos && ten.bytes <= MAX_RATIO * one.bytes) {
        return true;
      }
    }
    return false;
  }

  private static Cost cost(Runnable work) {
    long nanos = THREAD.getCurrentThreadCpuTime();
    long bytes = THREAD.getCurrentThreadAllocatedBytes();
    work.run();
    return new Cost(
        THREAD.getCurrentThreadCpuTime() - nanos, THREAD.getCurrentThreadAllocatedBytes() - bytes);
  }
}

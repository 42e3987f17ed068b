package org.windkz.function;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.CyclicBarrier;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.windkz.Cases;

class ThreadsTest {
  private static Value call(Cases.Case each) {
    return Catalogue.get(each.function()).call(each.arguments().toArray(Value[]::new));
  }

  @Test
  void callsFromManyThreadsMatchCallsFromOne() throws Exception {
    List<Cases.Case> cases = Cases.all();
    int threads = 8;
    CyclicBarrier together = new CyclicBarrier(threads);
    List<Callable<Map<Cases.Case, Set<String>>>> work =
        IntStream.range(0, threads)
            .<Callable<Map<Cases.Case, Set<String>>>>mapToObj(
                seed ->
                    () -> {
                      List<Cases.Case> shuffled =
                          new ArrayList<>(
                              Collections.nCopies(10, cases).stream()
                                  .flatMap(List::stream)
                                  .toList());
                      Collections.shuffle(shuffled, new Random(seed));
                      together.await();
                      return shuffled.stream()
                          .collect(
                              Collectors.groupingBy(
                                  each -> each,
                                  Collectors.mapping(
                                      each -> call(each).plain(), Collectors.toSet())));
                    })
            .toList();
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      for (Future<Map<Cases.Case, Set<String>>> results : pool.invokeAll(work)) {
        for (Cases.Case each : cases) {
          assertThat(results.get().get(each))
              .as(each.formula())
              .containsExactly(call(each).plain());
        }
      }
    } finally {
      pool.shutdown();
    }
  }
}

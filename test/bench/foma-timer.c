/* Times libfoma's determinize and minimize alone: prints the best of N runs in milliseconds, and the states of the result. */
#include <stdbool.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>
#include <fomalib.h>

int main(int argc, char **argv) {
  double best = 1e18;
  int states = 0;
  for (int run = atoi(argv[2]); run > 0; run--) {
    struct fsm *net = read_att(argv[1]);
    struct timespec start, end;
    clock_gettime(CLOCK_MONOTONIC, &start);
    net = fsm_minimize(fsm_determinize(net));
    clock_gettime(CLOCK_MONOTONIC, &end);
    double ms = (end.tv_sec - start.tv_sec) * 1e3 + (end.tv_nsec - start.tv_nsec) / 1e6;
    if (ms < best) best = ms;
    fsm_count(net);
    states = net->statecount;
    fsm_destroy(net);
  }
  printf("%f %d\n", best, states);
  return 0;
}

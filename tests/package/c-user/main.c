/* A C program against the installed library. It prints each check that fails, and then their number. */
#define _GNU_SOURCE
#include <dewline/dewline_c.h>
#include <fenv.h>
#include <math.h>
#include <pthread.h>
#include <stdio.h>
#include <string.h>

#define CHECK(condition) (failures += (condition) ? 0 : (printf("line %d: %s\n", __LINE__, dewline_last_error()), 1))

enum { count = 1000, threadCount = 6 };

static const int wanted[] = {DEWLINE_T, DEWLINE_Q};
static int failures = 0;

static int says(const char* words) {
    return strstr(dewline_last_error(), words) != NULL;
}

static void checkOneState(const dewline_fluid* fluid) {
    const int heatCapacity = DEWLINE_CP;
    double results[2];
    CHECK(dewline_state(fluid, DEWLINE_P, 6e5, DEWLINE_H, 3e5, wanted, 2, results) == DEWLINE_OK);
    CHECK(fabs(results[0] - 277.6) < 1e-3 && fabs(results[1] - 0.44867) < 1e-5 && *dewline_last_error() == '\0');
    CHECK(dewline_value("R407C", "T", "p", 6e5, "h", 3e5) == results[0]);
    CHECK(dewline_state(fluid, DEWLINE_P, 6e5, DEWLINE_H, 3e5, &heatCapacity, 1, results) == DEWLINE_WARNING);
    CHECK(says("no cp") && isnan(results[0]));
    CHECK(dewline_state(fluid, DEWLINE_T, 500, DEWLINE_P, 1e5, wanted, 2, results) == DEWLINE_WARNING);
    CHECK(says("extrapolated") && results[0] == 500 && isnan(results[1]));
    CHECK(dewline_value("R1123", "viscosity", "T", 280, "q", 0) > 0 && says("estimate"));
}

static void checkRefusals(const dewline_fluid* fluid) {
    const int unknown = 99;
    double results[2] = {0, 0};
    CHECK(dewline_open("R999", NULL, NULL) == NULL && says("R999"));
    CHECK(dewline_open(NULL, NULL, NULL) == NULL);
    CHECK(dewline_open("R32", "pr+k:R32/R125=0.01", "") == NULL && says("R125"));
    CHECK(dewline_state(fluid, DEWLINE_H, 3e5, DEWLINE_Q, 1, wanted, 2, results) == DEWLINE_BAD_INPUT);
    CHECK(says("input pair") && isnan(results[0]));
    CHECK(dewline_state(fluid, DEWLINE_T, 400, DEWLINE_Q, 1, wanted, 2, results) == DEWLINE_OUT_OF_RANGE);
    CHECK(dewline_state(fluid, DEWLINE_T, 300, DEWLINE_Q, 1, &unknown, 1, results) == DEWLINE_BAD_INPUT);
    CHECK(dewline_state(NULL, DEWLINE_T, 300, DEWLINE_Q, 1, wanted, 2, results) == DEWLINE_BAD_INPUT);
    CHECK(dewline_state(fluid, DEWLINE_T, 300, DEWLINE_Q, 1, wanted, 2, NULL) == DEWLINE_BAD_INPUT);
    CHECK(isnan(dewline_value("R32", "nothing", "T", 300, "q", 1)) && says("nothing"));
    dewline_close(NULL);
}

/* Returns null if an array agrees with single states, and its one bad state is reported to this thread. */
static void* solveArray(void* fluid) {
    double p[count], h[count], results[2 * count], one[2];
    int statuses[count];
    for (int i = 0; i < count; ++i) {
        p[i] = i == 700 ? -1 : 2e5 + 1e3 * i;
        h[i] = 2e5 + 250 * i;
    }
    int holds =
        dewline_states(fluid, DEWLINE_P, p, DEWLINE_H, h, count, wanted, 2, results, statuses) == DEWLINE_BAD_INPUT &&
        says("p must be above") && isnan(results[2 * 700]);
    for (int i = 0; i < count; ++i) {
        holds &= dewline_state(fluid, DEWLINE_P, p[i], DEWLINE_H, h[i], wanted, 2, one) == statuses[i];
        holds &= i == 700 || one[0] == results[2 * i];
    }
    return holds && isfinite(dewline_value("R454B", "p", "T", 280, "q", 0)) ? NULL : fluid;
}

static void checkThreads(dewline_fluid* fluid) {
    pthread_t threads[threadCount];
    for (int i = 0; i < threadCount; ++i) {
        CHECK(pthread_create(&threads[i], NULL, solveArray, fluid) == 0);
    }
    for (int i = 0; i < threadCount; ++i) {
        void* outcome = fluid;
        CHECK(pthread_join(threads[i], &outcome) == 0 && outcome == NULL);
    }
}

int main(void) {
    dewline_fluid* fluid = dewline_open("R407C", NULL, NULL);
    CHECK(fluid != NULL && dewline_version()[0] == '1');
    checkOneState(fluid);
    checkRefusals(fluid);
    checkThreads(fluid);
    dewline_close(fluid);
#ifdef __GLIBC__
    feenableexcept(FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW);
    dewline_value("R448A", "T", "p", 6e5, "h", NAN);
    CHECK(says("finite") && dewline_value("R744", "T", "p", 9e6, "h", 3e5) > 300);
#endif
    printf("%d checks failed\n", failures);
    return failures;
}

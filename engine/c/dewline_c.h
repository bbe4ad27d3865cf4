/* Dewline's C interface: states of refrigerants and blends, in SI per kilogram. docs/library.md describes it.
 *
 * Every function may be called from any thread, and threads may share a fluid. Later releases keep these functions and
 * numbers, and only add to them. */
#ifndef DEWLINE_C_H
#define DEWLINE_C_H

#if defined(_WIN32) && defined(DEWLINE_BUILDS_C_LIBRARY)
#define DEWLINE_API __declspec(dllexport)
#else
#define DEWLINE_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* The first eight can be inputs. */
enum dewline_property {
    DEWLINE_T = 0,   /* K */
    DEWLINE_P = 1,   /* Pa */
    DEWLINE_RHO = 2, /* kg/m3 */
    DEWLINE_V = 3,   /* m3/kg */
    DEWLINE_H = 4,   /* J/kg */
    DEWLINE_S = 5,   /* J/(kg K) */
    DEWLINE_Q = 6,   /* by mass; NaN outside the dome */
    DEWLINE_U = 7,   /* J/kg */
    DEWLINE_CP = 8,  /* J/(kg K) */
    DEWLINE_CV = 9,  /* J/(kg K) */
    DEWLINE_CP_CV = 10,
    DEWLINE_W = 11, /* m/s */
    DEWLINE_Z = 12,
    DEWLINE_PHI = 13,
    DEWLINE_MU_JT = 14,        /* K/Pa */
    DEWLINE_LATENT_HEAT = 15,  /* J/kg */
    DEWLINE_SUPERHEAT = 16,    /* K */
    DEWLINE_SUBCOOLING = 17,   /* K */
    DEWLINE_VISCOSITY = 18,    /* Pa s */
    DEWLINE_CONDUCTIVITY = 19, /* W/(m K) */
    DEWLINE_PRANDTL = 20,
    DEWLINE_SURFACE_TENSION = 21 /* N/m */
};

/* Below zero there is no answer. Unless it is DEWLINE_OK, dewline_last_error() gives the words. */
enum dewline_status {
    DEWLINE_OK = 0,
    DEWLINE_WARNING = 1, /* There is an answer, with a reason to doubt it, or without one of the outputs. */
    DEWLINE_BAD_INPUT = -1,
    DEWLINE_OUT_OF_RANGE = -2,
    DEWLINE_NOT_COVERED = -3,
    DEWLINE_AMBIGUOUS = -4,
    DEWLINE_NOT_CONVERGED = -5,
    DEWLINE_FAULT = -6 /* Of the library itself, or no memory. */
};

typedef struct dewline_fluid dewline_fluid;

DEWLINE_API const char* dewline_version(void);

/* The texts are those of the command line, in UTF-8: "R407C" or "R32:70,R125:30", "pr+translated", "ashrae". The model
 * and the reference state may be null or empty. Null if it fails. */
DEWLINE_API dewline_fluid* dewline_open(const char* fluid, const char* model, const char* reference);
/* Null is allowed. */
DEWLINE_API void dewline_close(dewline_fluid* fluid);

/* Fills one result for each of the outputs, NaN where there is none, and returns a dewline_status. */
DEWLINE_API int dewline_state(const dewline_fluid* fluid, int first, double first_value, int second,
                              double second_value, const int* outputs, int output_count, double* results);

/* As dewline_state for each of `count` pairs of values, on all cores. The outputs of state i begin at
 * results[i * output_count]. `statuses` gets one for each state, and may be null. It returns the status of the first
 * state that failed, or else of the first with a warning. */
DEWLINE_API int dewline_states(const dewline_fluid* fluid, int first, const double* first_values, int second,
                               const double* second_values, int count, const int* outputs, int output_count,
                               double* results, int* statuses);

/* One value under the reference model, for callers that cannot hold a pointer, such as a spreadsheet's cell:
 * dewline_value("R134a", "h", "T", 278.15, "q", 1). NaN if there is none. */
DEWLINE_API double dewline_value(const char* fluid, const char* output, const char* first, double first_value,
                                 const char* second, double second_value);

/* The error or the warnings of this thread's last call, in English and UTF-8; empty if it had none. The text lasts
 * until the thread's next call. */
DEWLINE_API const char* dewline_last_error(void);

#ifdef __cplusplus
}
#endif

#endif

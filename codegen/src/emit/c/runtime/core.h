/* The part that all panels share. Several headers in one file define it once. */
#ifndef PANELS_RUNTIME
#define PANELS_RUNTIME 2

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Stops the build unless the constant `condition` holds. The error shows the identifier `cause`. */
#if defined(__cplusplus) && __cplusplus >= 201103L
#define PANELS_STATIC_ASSERT(condition, cause) static_assert(condition, #cause)
#elif defined(__STDC_VERSION__) && __STDC_VERSION__ >= 201112L
#define PANELS_STATIC_ASSERT(condition, cause) _Static_assert(condition, #cause)
#elif defined(__GNUC__)
#define PANELS_STATIC_ASSERT(condition, cause) \
    extern char panels_##cause[(condition) ? 1 : -1] __attribute__((unused))
#else
#define PANELS_STATIC_ASSERT(condition, cause) extern char panels_##cause[(condition) ? 1 : -1]
#endif

typedef enum panels_status {
    PANELS_OK = 0,
    PANELS_PENDING = 1,         /* The power sequence is still running. */
    PANELS_ERROR_RANGE = -1,    /* The datasheet doesn't allow the value. */
    PANELS_ERROR_STATE = -2,    /* The panel isn't on, or isn't off. */
    PANELS_ERROR_SETUP = -3,    /* The board lacks a callback or a fine enough tick, or has both dimmers. */
    PANELS_ERROR_BOARD = -4,    /* A callback failed. */
    PANELS_ERROR_LATE = -5,     /* A maximum was missed, or the clock ran backwards while it counted. */
    PANELS_ERROR_REQUIRES = -6, /* Another register isn't known to hold what this one needs. */
    PANELS_ERROR_VALUE = -7,    /* The panel answered with a value that the datasheet lacks. */
    PANELS_ERROR_CONFLICT = -8  /* The format and the mode need one strap at different levels. */
} panels_status;

/* PANELS_OPEN is for a strap that is not driven. */
typedef enum panels_level { PANELS_LOW = 0, PANELS_HIGH = 1, PANELS_OPEN = 2 } panels_level;

#elif PANELS_RUNTIME != 2
#error "these panel headers come from different releases of panel-codegen: generate them again"
#endif

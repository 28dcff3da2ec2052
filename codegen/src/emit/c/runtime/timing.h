#ifndef PANELS_TIMING
#define PANELS_TIMING

typedef enum panels_polarity {
    PANELS_POLARITY_ANY,
    PANELS_POLARITY_POSITIVE,
    PANELS_POLARITY_NEGATIVE
} panels_polarity;

/* An edge of the pixel clock. */
typedef enum panels_edge { PANELS_EDGE_RISING = 1, PANELS_EDGE_FALLING = 2 } panels_edge;

/* A line in pixels over all links, or a frame in lines. */
typedef struct panels_axis {
    uint32_t active, front_porch, sync, back_porch;
    panels_polarity polarity;
} panels_axis;

typedef struct panels_timing {
    uint32_t pixel_clock_hz;
    panels_axis horizontal, vertical;
} panels_timing;

/* Both ends are included. UINT32_MAX is no maximum. */
typedef struct panels_span {
    uint32_t min, max;
} panels_span;

typedef struct panels_axis_limits {
    uint32_t active;
    panels_span total, blanking, front_porch, sync, back_porch;
    panels_polarity polarity;
    panels_span sync_and_back_porch; /* Left at { 0, 0 }, it is no limit. */
} panels_axis_limits;

typedef struct panels_limits {
    uint32_t links;
    panels_span pixel_clock_hz, line_rate_millihz, frame_rate_millihz;
    panels_axis_limits horizontal, vertical;
} panels_limits;

/* The limits, in the order in which they are checked. */
typedef enum panels_limit {
    PANELS_LEGAL = 0,
    PANELS_LIMIT_H_ACTIVE,
    PANELS_LIMIT_V_ACTIVE,
    PANELS_LIMIT_CLOCK,
    PANELS_LIMIT_H_TOTAL,
    PANELS_LIMIT_H_BLANKING,
    PANELS_LIMIT_H_FRONT_PORCH,
    PANELS_LIMIT_H_SYNC,
    PANELS_LIMIT_H_BACK_PORCH,
    PANELS_LIMIT_WHOLE_CLOCKS,
    PANELS_LIMIT_V_TOTAL,
    PANELS_LIMIT_V_BLANKING,
    PANELS_LIMIT_V_FRONT_PORCH,
    PANELS_LIMIT_V_SYNC,
    PANELS_LIMIT_V_BACK_PORCH,
    PANELS_LIMIT_LINE_RATE,
    PANELS_LIMIT_FRAME_RATE,
    PANELS_LIMIT_H_POLARITY,
    PANELS_LIMIT_V_POLARITY,
    PANELS_LIMIT_H_SYNC_AND_BACK_PORCH,
    PANELS_LIMIT_V_SYNC_AND_BACK_PORCH
} panels_limit;

static inline uint32_t panels_sum_(uint32_t a, uint32_t b)
{
    return a > UINT32_MAX - b ? UINT32_MAX : a + b;
}

/* Both porches and the sync pulse. */
static inline uint32_t panels_blanking(const panels_axis *axis)
{
    return panels_sum_(panels_sum_(axis->front_porch, axis->sync), axis->back_porch);
}

/* The picture and the blanking. */
static inline uint32_t panels_total(const panels_axis *axis)
{
    return panels_sum_(axis->active, panels_blanking(axis));
}

static inline bool panels_is_outside_(panels_span span, uint32_t value)
{
    return value < span.min || value > span.max;
}

/* Stops at UINT64_MAX, without a division. */
static inline uint64_t panels_product_(uint64_t a, uint32_t b)
{
    const uint64_t low = (a & UINT32_MAX) * b, high = (a >> 32) * b + (low >> 32);
    return high > UINT32_MAX ? UINT64_MAX : a * b;
}

/* Compares products, not quotients, so that nothing is rounded. */
static inline bool panels_is_rate_outside_(panels_span rate, uint32_t clock_hz, uint64_t period)
{
    const uint64_t millihz = (uint64_t)clock_hz * 1000u;
    return millihz < panels_product_(period, rate.min) ||
           (rate.max != UINT32_MAX && millihz > panels_product_(period, rate.max));
}

static inline bool panels_is_opposite_(panels_polarity a, panels_polarity b)
{
    return a != PANELS_POLARITY_ANY && b != PANELS_POLARITY_ANY && a != b;
}

static inline bool panels_is_lead_outside_(panels_span span, const panels_axis *axis)
{
    return span.max != 0u && panels_is_outside_(span, panels_sum_(axis->sync, axis->back_porch));
}

/* Returns PANELS_LEGAL, or the first limit that `timing` breaks. */
static inline panels_limit panels_check_timing(const panels_limits *limits, const panels_timing *timing)
{
    const panels_axis *h = &timing->horizontal, *v = &timing->vertical;
    const panels_axis_limits *h_limits = &limits->horizontal, *v_limits = &limits->vertical;
    const uint32_t clock_hz = timing->pixel_clock_hz, line = panels_total(h), frame = panels_total(v);

    if (h->active != h_limits->active) return PANELS_LIMIT_H_ACTIVE;
    if (v->active != v_limits->active) return PANELS_LIMIT_V_ACTIVE;
    if (panels_is_outside_(limits->pixel_clock_hz, clock_hz)) return PANELS_LIMIT_CLOCK;
    if (panels_is_outside_(h_limits->total, line)) return PANELS_LIMIT_H_TOTAL;
    if (panels_is_outside_(h_limits->blanking, panels_blanking(h))) return PANELS_LIMIT_H_BLANKING;
    if (panels_is_outside_(h_limits->front_porch, h->front_porch)) return PANELS_LIMIT_H_FRONT_PORCH;
    if (panels_is_outside_(h_limits->sync, h->sync)) return PANELS_LIMIT_H_SYNC;
    if (panels_is_outside_(h_limits->back_porch, h->back_porch)) return PANELS_LIMIT_H_BACK_PORCH;
    if ((line & (limits->links - 1u)) != 0u) return PANELS_LIMIT_WHOLE_CLOCKS;
    if (panels_is_outside_(v_limits->total, frame)) return PANELS_LIMIT_V_TOTAL;
    if (panels_is_outside_(v_limits->blanking, panels_blanking(v))) return PANELS_LIMIT_V_BLANKING;
    if (panels_is_outside_(v_limits->front_porch, v->front_porch)) return PANELS_LIMIT_V_FRONT_PORCH;
    if (panels_is_outside_(v_limits->sync, v->sync)) return PANELS_LIMIT_V_SYNC;
    if (panels_is_outside_(v_limits->back_porch, v->back_porch)) return PANELS_LIMIT_V_BACK_PORCH;
    if (panels_is_rate_outside_(limits->line_rate_millihz, clock_hz, line)) return PANELS_LIMIT_LINE_RATE;
    if (panels_is_rate_outside_(limits->frame_rate_millihz, clock_hz, (uint64_t)line * frame))
        return PANELS_LIMIT_FRAME_RATE;
    if (panels_is_opposite_(h->polarity, h_limits->polarity)) return PANELS_LIMIT_H_POLARITY;
    if (panels_is_opposite_(v->polarity, v_limits->polarity)) return PANELS_LIMIT_V_POLARITY;
    if (panels_is_lead_outside_(h_limits->sync_and_back_porch, h)) return PANELS_LIMIT_H_SYNC_AND_BACK_PORCH;
    if (panels_is_lead_outside_(v_limits->sync_and_back_porch, v)) return PANELS_LIMIT_V_SYNC_AND_BACK_PORCH;
    return PANELS_LEGAL;
}

#endif

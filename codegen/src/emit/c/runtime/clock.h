#ifndef PANELS_CLOCK
#define PANELS_CLOCK

/*
 * A counter of 8 to 32 bits that counts up `hz` times a second, as a board's clock:
 *     static panels_counter timer = PANELS_COUNTER(16, 1000);
 * It must be read in each half of its period, so waits are split into quarters of that.
 */
typedef struct panels_counter {
    uint32_t (*to_us_)(struct panels_counter *counter, uint32_t count); /* Only its users link it. */
    uint32_t tick_us_, checked_tick_us_, longest_wait_us_, mask_, count_;
    uint64_t step_, time_; /* In microseconds, with 32 bits of fraction. */
} panels_counter;

/* If a count is no whole number of microseconds, a wait may last a count longer than its ticks. */
#define PANELS_TICK_(hz) (uint32_t)((999999ULL + (hz)) / (hz) + (1000000ULL % (hz) != 0u))
#define PANELS_COUNTER(bits, hz) { \
    panels_counter_us_, PANELS_TICK_(hz), PANELS_TICK_(hz) << (1000000ULL % (hz) != 0u), \
    (250000ULL << (bits)) / (hz) < 0x80000000u ? (uint32_t)((250000ULL << (bits)) / (hz) + 1u) : UINT32_MAX, \
    (uint32_t)((1ULL << (bits)) - 1u), 0, (1000000ULL << 32) / (hz), 0 }

static inline uint32_t panels_counter_us_(panels_counter *counter, uint32_t count)
{
    const uint32_t counted = (count - counter->count_) & counter->mask_;
    counter->count_ = count;
    /* A count that steps back isn't taken for a whole period. */
    counter->time_ += counter->step_ * (counted > counter->mask_ / 2u ? counted - (counter->mask_ + 1ULL) : counted);
    return (uint32_t)(counter->time_ >> 32);
}

/* Reads three times, so that one wild reading, as of a timer's two halves, is left out. */
static inline uint32_t panels_now_(uint32_t (*read)(void *context), void *context, panels_counter *counter)
{
    uint32_t readings[3];
    unsigned index;
    for (index = 0; index < 3u; index++) {
        readings[index] = read(context);
        if (counter != NULL)
            readings[index] = counter->to_us_(counter, readings[index]);
    }
    return readings[readings[1] - readings[0] <= readings[2] - readings[0]];
}

/*
 * Whether the time between two readings can be believed. A step back looks like 36 minutes or more,
 * and a wrap before 2^32 like a lower reading after more than a minute.
 */
static inline bool panels_follows_(uint32_t now_us, uint32_t earlier_us)
{
    return (now_us - earlier_us) >> (now_us < earlier_us ? 26 : 31) == 0u;
}

#endif

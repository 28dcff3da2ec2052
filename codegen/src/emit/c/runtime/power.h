#ifndef PANELS_POWER
#define PANELS_POWER

/* What the panel was doing before the firmware started. */
typedef enum panels_start {
    PANELS_START_WARM,   /* It is off, and nobody knows for how long: the off time is waited out. */
    PANELS_START_COLD,   /* It has been off for the whole off time. */
    PANELS_START_ADOPTED /* A boot loader has completed its power-up. */
} panels_start;

/* What is due. */
typedef enum panels_step { PANELS_STEP_ACT, PANELS_STEP_WAIT, PANELS_STEP_DONE } panels_step;

/* A minimum or a maximum between two acts. */
typedef struct panels_rule_ {
    uint32_t time_us; /* The shortest time that a wait allows, or the shortest that a deadline doesn't. */
    uint8_t from, to;
    uint8_t needs; /* How many acts of power-up must have been begun for it to count. */
    bool is_deadline;
} panels_rule_;

/* The acts of power-up are numbered from 0, and those of power-down from `half`. */
typedef struct panels_plan_ {
    const panels_rule_ *rules;
    const uint8_t *undone; /* For each act of power-down, the act that it undoes. */
    uint16_t rule_count;
    uint8_t half, end;
} panels_plan_;

/*
 * The sequencer does no I/O. Beside this state, each rule has a timer that counts down and stops at
 * zero. Unlike a time stamp, that stays true when the clock wraps.
 */
typedef struct panels_power_ {
    const panels_plan_ *plan;
    uint8_t next;
    uint8_t reached;  /* How many acts of power-up have been begun. Only those are undone. */
    uint8_t furthest; /* The act that power-down has got to, or 0. `next` falls behind to try others again. */
    bool is_begun;    /* Whether `next` has been begun. */
    bool wants_on;
    bool is_too_coarse;
    int8_t fault;      /* The first thing that went wrong, as a panels_status. */
    uint16_t fault_at; /* The rule that was missed, or the act that failed. */
    uint16_t pause_us; /* How long a line that won't switch off is still left alone. */
    uint32_t failed;   /* A bit for each act of power-down whose last try has failed. */
    uint32_t last_us, tick_us;
    uint32_t setback_us; /* How far the clock has stepped back, and so may jump ahead again. */
} panels_power_;

#define PANELS_MAX_(a, b) ((a) > (b) ? (a) : (b))
#define PANELS_TIME_(us) ((uint32_t)PANELS_MAX_(us, 0))

/* Whether power-up has done this many acts, and hasn't turned towards off. */
static inline bool panels_has_done_(const panels_power_ *power, unsigned acts)
{
    return power->wants_on && power->furthest == 0u && acts <= power->next && power->next <= power->plan->half;
}

/* Whether the panel has come to rest, on or off. */
static inline bool panels_is_(const panels_power_ *power, bool on)
{
    if (power->plan == NULL || power->wants_on != on)
        return false;
    return on ? power->next == power->plan->half && power->furthest == 0u : power->next == power->plan->end;
}

static inline void panels_fail_(panels_power_ *power, panels_status fault, unsigned at)
{
    power->wants_on = false;
    if (power->fault == PANELS_OK) {
        power->fault = (int8_t)fault;
        power->fault_at = (uint16_t)at;
    }
}

/*
 * Whether a board that acts at once misses a maximum with this tick, after a long rest or after none.
 * Each wait lasts its time in whole ticks and one more, and a maximum gives one up.
 */
static inline bool panels_is_too_coarse_(const panels_plan_ *plan, uint32_t tick_us, uint32_t *times)
{
    unsigned pass, index, earlier;
    for (pass = 0; pass < 2u; pass++) {
        uint32_t now = 0;
        for (index = 0; index < plan->rule_count; index++) {
            const panels_rule_ *rule = &plan->rules[index];
            const uint32_t ticks = (rule->time_us + tick_us - 1u) / tick_us;
            uint32_t from = 0;
            for (earlier = 0; plan->rules[earlier].to <= rule->from && rule->from < rule->to; earlier++)
                from = times[earlier];
            if (!rule->is_deadline && (pass != 0u || (rule->from < plan->half) == (rule->to < plan->half)))
                now = PANELS_MAX_(now, from + ticks + 1u);
            /* No tick is to blame for a maximum of 0. */
            if (rule->is_deadline && rule->time_us > 1u && now - from + 1u >= ticks)
                return true;
            times[index] = now;
        }
    }
    return false;
}

static inline void panels_init_(panels_power_ *power, uint32_t *timers, uint32_t tick_us, uint32_t now_us,
                                const panels_plan_ *plan, panels_start start)
{
    unsigned index;
    power->plan = plan;
    power->last_us = now_us;
    power->tick_us = tick_us;
    power->setback_us = UINT32_MAX;
    power->failed = 0;
    power->pause_us = power->fault_at = 0;
    power->fault = PANELS_OK;
    power->wants_on = start == PANELS_START_ADOPTED;
    power->next = (uint8_t)(power->wants_on ? plan->half : plan->end);
    power->reached = plan->half;
    power->furthest = 0;
    power->is_begun = false;
    /* Unless the start is cold, whatever a wait counts from may have happened just now. */
    for (index = 0; index < plan->rule_count; index++)
        timers[index] = start == PANELS_START_COLD ? 0u : 0xC0000000u;
}

/* Begins power-up or nothing, after another power-down if a line is stuck. */
static inline panels_status panels_request_(panels_power_ *power, bool on)
{
    if (!panels_is_(power, false))
        return PANELS_ERROR_STATE;
    if (on && power->is_too_coarse) {
        power->fault = PANELS_ERROR_SETUP;
        return PANELS_ERROR_SETUP;
    }
    power->wants_on = on;
    power->fault = PANELS_OK;
    if (power->failed != 0u)
        power->next = power->furthest = power->plan->half;
    power->failed = power->pause_us = 0;
    return PANELS_OK;
}

/* Brings the timers up to now, and notes a missed deadline. Returns how long `next` must wait. */
static inline uint32_t panels_count_(panels_power_ *power, uint32_t *timers, uint32_t now_us)
{
    /* A deadline counts all that may have passed, and a wait only what surely has. */
    const uint32_t elapsed = now_us - power->last_us;
    uint32_t sure = 0, wait;
    unsigned index;
    if (!panels_follows_(now_us, power->last_us))
        power->setback_us = 0u - elapsed;
    else if (elapsed >= power->setback_us)
        power->setback_us = UINT32_MAX;
    else
        sure = elapsed;
    power->last_us = now_us;
    wait = power->pause_us > sure ? power->pause_us - sure : 0u;
    power->pause_us = (uint16_t)wait;
    for (index = 0; index < power->plan->rule_count; index++) {
        const panels_rule_ *rule = &power->plan->rules[index];
        uint32_t timer = rule->time_us + power->tick_us, passed = sure;
        if (rule->is_deadline) {
            timer = rule->time_us > power->tick_us ? rule->time_us - power->tick_us : 0u;
            passed = elapsed;
        }
        /* A deadline starts when its act is begun. A wait starts when that is known to be over. */
        if (rule->from != power->next || rule->is_deadline == power->is_begun) {
            timer = timers[index] < timer ? timers[index] : timer;
            timer = timer > passed ? timer - passed : 0u;
        }
        timers[index] = timer;
        if (rule->needs > power->reached)
            continue;
        if (!rule->is_deadline && rule->to == power->next)
            wait = PANELS_MAX_(wait, timer);
        else if (rule->is_deadline && timer == 0u && rule->from < power->next && power->next <= rule->to)
            panels_fail_(power, PANELS_ERROR_LATE, index);
    }
    return wait;
}

/* The bit of `next` in `failed`. The acts beyond the others share the last, which is never cleared. */
static inline uint32_t panels_bit_(const panels_power_ *power)
{
    const unsigned place = (unsigned)power->next - power->plan->half;
    return (uint32_t)1 << (place < 31u ? place : 31u);
}

/* The act that is due is power->next. */
static inline panels_step panels_step_(panels_power_ *power, uint32_t *timers, uint32_t now_us, uint32_t *wait_us)
{
    const uint8_t half = power->plan->half;
    for (;;) {
        const uint32_t wait = panels_count_(power, timers, now_us);
        const uint8_t next = power->next;
        /* A longer sleep would look like the jump that undoes a setback. */
        *wait_us = wait <= power->setback_us / 2u ? wait : power->setback_us / 2u + 1u;
        if (panels_is_(power, power->wants_on)) {
            return PANELS_STEP_DONE;
        } else if (next < half && !power->wants_on) {
            power->next = half;
            power->is_begun = false;
        } else if (next == power->plan->end) {
            power->next = power->reached = power->furthest = 0;
        } else if (next >= half && (power->plan->undone[next - half] >= power->reached ||
                                    (next < power->furthest && (power->failed & panels_bit_(power)) == 0u))) {
            power->next++; /* What never came on isn't switched off, and what has gone off isn't again. */
        } else if (wait != 0u) {
            return PANELS_STEP_WAIT;
        } else if (next >= half && next > power->furthest) {
            power->furthest = next; /* Before each act, those that have failed are tried again. */
            if (power->failed != 0u)
                power->next = half;
        } else {
            power->is_begun = true;
            if (next < half)
                power->reached = (uint8_t)(next + 1u);
            return PANELS_STEP_ACT;
        }
    }
}

static inline void panels_report_(panels_power_ *power, uint32_t *timers, uint32_t now_us, bool has_worked)
{
    const uint32_t bit = panels_bit_(power);
    (void)panels_count_(power, timers, now_us);
    power->is_begun = false;
    if (has_worked) {
        power->failed &= ~bit | 0x80000000u;
    } else {
        panels_fail_(power, PANELS_ERROR_BOARD, power->next);
        if (power->next >= power->plan->half) {
            /* What won't switch off gets a second try at once. After that, a glitch gets time to pass. */
            if ((power->failed & bit) == 0u) {
                power->failed |= bit;
                return;
            }
            power->pause_us = 5000;
        }
    }
    power->next++;
}

/*
 * Ends the wait for HPD, which is act power->next and has the rule `awaited`, or returns when to look
 * again. `level` was read after the step that gave `wait_us`, and is PANELS_OPEN if the board can't see it.
 */
static inline uint32_t panels_watch_(panels_power_ *power, uint32_t *timers, uint32_t now_us, unsigned awaited,
                                     uint32_t wait_us, panels_level level)
{
    unsigned index;
    if (wait_us != 0u && level != PANELS_HIGH)
        return level == PANELS_LOW && wait_us > 1000u ? 1000u : wait_us;
    if (level == PANELS_LOW) {
        panels_fail_(power, PANELS_ERROR_LATE, awaited);
        return 0;
    }
    /* HPD means nothing before the supply is up and the row's minimum is over. */
    wait_us = 0;
    for (index = 0; index < power->plan->rule_count; index++)
        if (index != awaited && power->plan->rules[index].to == power->next && !power->plan->rules[index].is_deadline)
            wait_us = PANELS_MAX_(wait_us, timers[index]);
    if (wait_us == 0u) {
        power->is_begun = true;
        power->reached = (uint8_t)(power->next + 1u);
        panels_report_(power, timers, now_us, true);
    }
    return wait_us;
}

#endif

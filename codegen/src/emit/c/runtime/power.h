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
    uint32_t last_us;
    uint16_t fault_at; /* The rule that was missed, or the act that failed. */
    int8_t fault;      /* The first thing that went wrong, as a panels_status. */
    uint8_t next;
    uint8_t reached;  /* How many acts of power-up have been begun. Only those are undone. */
    uint8_t attempts; /* Bit 0 is set once `next` has been begun, and bit 1 once it has failed. */
    bool wants_on;
    bool is_stuck; /* Something wouldn't switch off, so the next power-up starts with a power-down. */
} panels_power_;

#define PANELS_MAX_(a, b) ((a) > (b) ? (a) : (b))
#define PANELS_TIME_(us) ((uint32_t)PANELS_MAX_(us, 0))

/* Whether the panel has come to rest, on or off. */
static inline bool panels_is_(const panels_power_ *power, bool on)
{
    if (power->plan == NULL || power->wants_on != on)
        return false;
    return on ? power->next == power->plan->half && !power->is_stuck : power->next == power->plan->end;
}

static inline void panels_fail_(panels_power_ *power, panels_status fault, unsigned at)
{
    power->wants_on = false;
    if (power->fault == PANELS_OK) {
        power->fault = (int8_t)fault;
        power->fault_at = (uint16_t)at;
    }
}

static inline void panels_init_(panels_power_ *power, uint32_t *timers, uint32_t now_us, const panels_plan_ *plan,
                                panels_start start)
{
    unsigned index;
    power->plan = plan;
    power->last_us = now_us;
    power->fault_at = 0;
    power->fault = PANELS_OK;
    power->wants_on = start == PANELS_START_ADOPTED;
    power->next = (uint8_t)(power->wants_on ? plan->half : plan->end);
    power->reached = plan->half;
    power->attempts = 0;
    power->is_stuck = false;
    /* Unless the start is cold, whatever a wait counts from may have happened just now. */
    for (index = 0; index < plan->rule_count; index++)
        timers[index] = start == PANELS_START_COLD ? 0u : 0xC0000000u;
}

static inline panels_status panels_request_on_(panels_power_ *power)
{
    if (!panels_is_(power, false))
        return PANELS_ERROR_STATE;
    power->wants_on = true;
    power->fault = PANELS_OK;
    if (power->is_stuck)
        power->next = power->plan->half;
    return PANELS_OK;
}

/* Brings the timers up to now, and notes a missed deadline. Returns how long `next` must wait. */
static inline uint32_t panels_count_(panels_power_ *power, uint32_t *timers, uint32_t tick_us, uint32_t now_us)
{
    const uint32_t elapsed = now_us - power->last_us;
    uint32_t wait = 0;
    unsigned index;
    power->last_us = now_us;
    for (index = 0; index < power->plan->rule_count; index++) {
        const panels_rule_ *rule = &power->plan->rules[index];
        uint32_t timer = rule->time_us + tick_us;
        if (rule->is_deadline)
            timer = rule->time_us > tick_us ? rule->time_us - tick_us : 0u;
        /* A deadline starts when its act is begun. A wait starts when that is known to be over. */
        if (rule->from != power->next || rule->is_deadline != (power->attempts == 0u)) {
            timer = timers[index] < timer ? timers[index] : timer;
            timer = timer > elapsed ? timer - elapsed : 0u;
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

/* The act that is due is power->next. */
static inline panels_step panels_step_(panels_power_ *power, uint32_t *timers, uint32_t tick_us, uint32_t now_us,
                                       uint32_t *wait_us)
{
    const uint8_t half = power->plan->half;
    for (;;) {
        *wait_us = panels_count_(power, timers, tick_us, now_us);
        if (panels_is_(power, power->wants_on)) {
            return PANELS_STEP_DONE;
        } else if (power->next < half && !power->wants_on) {
            power->next = half;
            power->attempts = 0;
        } else if (power->next == power->plan->end) {
            power->next = power->reached = 0;
            power->is_stuck = false;
        } else if (power->next >= half && power->plan->undone[power->next - half] >= power->reached) {
            power->next++; /* What never came on isn't switched off. */
        } else if (*wait_us != 0u) {
            return PANELS_STEP_WAIT;
        } else {
            power->attempts |= 1u;
            if (power->next < half)
                power->reached = (uint8_t)(power->next + 1u);
            return PANELS_STEP_ACT;
        }
    }
}

static inline void panels_report_(panels_power_ *power, uint32_t *timers, uint32_t tick_us, uint32_t now_us,
                                  bool has_worked)
{
    if (power->attempts == 0u)
        return;
    (void)panels_count_(power, timers, tick_us, now_us);
    if (!has_worked) {
        panels_fail_(power, PANELS_ERROR_BOARD, power->next);
        /* What won't switch off gets a second try. Then the rest goes off without it. */
        if (power->next >= power->plan->half) {
            if (power->attempts == 1u) {
                power->attempts = 2;
                return;
            }
            power->is_stuck = true;
        }
    }
    power->next++;
    power->attempts = 0;
}

/*
 * Ends the wait for HPD, which is act power->next and has the rule `awaited`, or returns when to look
 * again. `level` was read after the step that gave `wait_us`, and is PANELS_OPEN if the board can't see it.
 */
static inline uint32_t panels_watch_(panels_power_ *power, uint32_t *timers, uint32_t tick_us, uint32_t now_us,
                                     unsigned awaited, uint32_t wait_us, panels_level level)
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
        power->attempts = 1;
        power->reached = (uint8_t)(power->next + 1u);
        panels_report_(power, timers, tick_us, now_us, true);
    }
    return wait_us;
}

#endif

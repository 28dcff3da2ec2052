/* Runs the scenarios on standard input as scenario.rs does, and prints a line for each. */
#include <stdio.h>

enum { BLOCKING, POLLED, STEPPED };

static struct {
    long long driver, start, tick, offset, abort, failing[2], dwell[2];
    long long period, behind[3], wild[2], hot_plug, durations[8], lateness[8];
} script;
static long long now, acts, sleeps, readings;
/* When this power-up began, or -1 outside one. */
static long long began;

static uint32_t now_us(void *context)
{
    const long long behind = script.behind[0] <= now && now < script.behind[1] ? script.behind[2] : 0;
    const long long ahead = readings++ == script.wild[0] ? script.wild[1] : 0;
    (void)context;
    return (uint32_t)((now / script.tick * script.tick + script.offset) % script.period - behind + ahead);
}

static void delay_us(void *context, uint32_t us)
{
    (void)context;
    now += us + script.lateness[sleeps++ % 8];
}

static int perform(void *context, p(act_t) act)
{
    const long long index = acts++, start = now;
    (void)context;
    if ((int)act >= RISING)
        began = -1;
    else if (began < 0)
        began = start;
    now += script.durations[index % 8];
    printf("%d@%lld-%lld ", (int)act, start, now);
    return script.failing[0] <= index && index <= script.failing[1];
}

#ifdef HAS_HPD
static int read_hot_plug(void *context, bool *is_high)
{
    (void)context;
    *is_high = began >= 0 && now >= began + script.hot_plug;
    return 0;
}
#endif

static panels_status drive(p(t) *panel)
{
    const bool is_rising = !p(is_on)(panel);
    long long count;
    if (script.driver == BLOCKING)
        return is_rising ? p(power_up)(panel) : p(power_down)(panel);
    if (!is_rising)
        p(request_off)(panel);
    else if (p(request_on)(panel) != PANELS_OK)
        return p(fault)(panel);
    for (count = 0;; count++) {
        p(act_t) act = (p(act_t))0;
        uint32_t wait_us = 0;
        if (is_rising && count == script.abort)
            p(request_off)(panel);
        if (script.driver == POLLED) {
            const panels_status status = p(poll)(panel, &wait_us);
            if (status != PANELS_PENDING)
                return status;
        } else {
            const panels_step step = p(step)(panel, &act, &wait_us);
            if (step == PANELS_STEP_DONE)
                return p(fault)(panel);
            if (step == PANELS_STEP_ACT) {
                p(report)(panel, perform(NULL, act) == 0);
                continue;
            }
        }
        delay_us(NULL, wait_us);
    }
}

static bool read_numbers(long long *numbers, int count)
{
    while (count-- > 0)
        if (scanf("%lld", numbers++) != 1)
            return false;
    return true;
}

int main(void)
{
    static p(board_t) board;
    board.now_us = now_us;
    board.delay_us = delay_us;
    board.act = perform;
    while (scanf("%lld %lld %lld %lld %lld", &script.driver, &script.start, &script.tick, &script.offset,
                 &script.abort) == 5 &&
           read_numbers(script.failing, 2) && read_numbers(script.dwell, 2) && read_numbers(&script.period, 1) &&
           read_numbers(script.behind, 3) && read_numbers(script.wild, 2) && read_numbers(&script.hot_plug, 1) &&
           read_numbers(script.durations, 8) && read_numbers(script.lateness, 8)) {
        p(t) panel;
        int ends;
        now = acts = sleeps = readings = 0;
        began = -1;
#ifdef HAS_HPD
        board.read_hot_plug = script.hot_plug < 0 ? NULL : read_hot_plug;
#endif
        board.tick_us = (uint32_t)script.tick;
        if (p(init)(&panel, &board, (panels_start)script.start) != PANELS_OK)
            return 1;
        for (ends = 0; ends < 4 || p(is_on)(&panel); ends++) {
            const panels_status status = drive(&panel);
            if (status == PANELS_OK)
                printf("%s; ", p(is_on)(&panel) ? "on" : p(is_off)(&panel) ? "off" : "busy");
            else
                printf("%s %s; ", status == PANELS_ERROR_LATE ? "late" : status == PANELS_ERROR_SETUP ? "coarse" : "board",
                       p(fault_name)(&panel));
            now += script.dwell[!p(is_on)(&panel)];
        }
        printf("\n");
    }
    return 0;
}

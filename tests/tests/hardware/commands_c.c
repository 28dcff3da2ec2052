/* Runs the scenarios on standard input as commands_c.rs does, and prints a line for each. */
#include <stdio.h>

enum { POWER, SLEEP, WAKE, USE };
enum { BLOCKING, POLLED, STEPPED };

static struct {
    long long task, driver, polls, value, failing[2], duration, lateness, rest;
} step;
static long long now, transfers;
static bool is_polling;

static uint32_t now_us(void *context)
{
    (void)context;
    return (uint32_t)(now / 1000 * 1000);
}

static void delay_us(void *context, uint32_t us)
{
    (void)context;
    if (is_polling)
        printf("a poll sleeps, ");
    now += us + step.lateness;
}

/* Ends the entry of a transfer, and says whether it has failed. */
static int finish(void)
{
    const long long index = transfers++;
    const bool fails = step.failing[0] <= index && index < step.failing[1];
    printf("%s@%lld, ", fails ? "!" : "", now);
    now += step.duration;
    return fails;
}

static int perform(void *context, p(act_t) act)
{
    static const char *const lines[] = { LINES };
    (void)context;
    printf("%s", lines[act]);
    return finish();
}

static int send_command(void *context, const panels_command *command)
{
    size_t index;
    (void)context;
    printf("send %02X %02X", panels_dsi_type(command), command->code);
    for (index = 0; index < command->count; index++)
        printf(" %02X", command->parameters[index]);
    return finish();
}

static int read_command(void *context, uint8_t code, uint8_t *answer, size_t count)
{
    (void)context;
    while (count-- > 0u)
        answer[count] = (uint8_t)step.value;
    printf("read %02X", code);
    return finish();
}

#ifdef EXAMPLE_SPI_114_H
static panels_status use(p(t) *panel, uint32_t value)
{
    const p(reg_control_t) control = { value / 3u % 2u };
    const p(reg_brightness_t) brightness = { value };
    if (value % 3u == 0u)
        return p(select_rotation)(panel, (panels_rotation)(value % 4u));
    return value % 3u == 1u ? p(write_control)(panel, &control) : p(write_brightness)(panel, &brightness);
}
#else
static void halve(p(reg_gamma_t) *gamma, void *argument)
{
    (void)argument;
    gamma->level /= 2u;
}

static panels_status use(p(t) *panel, uint32_t value)
{
    p(reg_gamma_t) gamma = { value / 2u };
    panels_status status;
    if (value % 3u != 0u)
        return value % 3u == 1u ? p(write_gamma)(panel, &gamma) : p(modify_gamma)(panel, &gamma, halve, NULL);
    status = p(read_gamma)(panel, &gamma);
    if (status == PANELS_OK)
        printf("level %u, ", (unsigned)gamma.level);
    return status;
}
#endif

/* p(poll), as firmware that does each act itself has it. */
static panels_status poll_by_steps(p(t) *panel, uint32_t *wait_us)
{
    p(act_t) act = (p(act_t))0;
    panels_step due;
    while ((due = p(step)(panel, &act, wait_us)) == PANELS_STEP_ACT) {
        panels_commands commands = p(commands)(act);
        panels_command command;
        int result = p(is_commands)(act) ? 0 : perform(NULL, act);
        while (result == 0 && panels_next_command(&commands, &command))
            result = send_command(NULL, &command);
        p(report)(panel, result == 0);
    }
    return due == PANELS_STEP_WAIT ? PANELS_PENDING : p(fault)(panel);
}

static panels_status power(p(t) *panel)
{
    const bool is_rising = !p(is_on)(panel) && !(p(is_stuck)(panel) && step.value % 2 == 0);
    long long count;
    if (step.driver == BLOCKING)
        return is_rising ? p(power_up)(panel) : p(power_down)(panel);
    if (is_rising)
        p(request_on)(panel);
    else if (p(is_on)(panel))
        p(request_off)(panel);
    else
        p(retry_off)(panel);
    for (count = 1;; count++) {
        uint32_t wait_us = 0;
        panels_status status;
        is_polling = true;
        status = step.driver == POLLED ? p(poll)(panel, &wait_us) : poll_by_steps(panel, &wait_us);
        is_polling = false;
        if (status != PANELS_PENDING)
            return status;
        if (count == step.polls)
            p(request_off)(panel);
        else
            delay_us(NULL, wait_us);
    }
}

static panels_status set_awake(p(t) *panel, bool awake)
{
    long long count;
    if (step.driver == BLOCKING)
        return awake ? p(wake)(panel) : p(sleep)(panel);
    for (count = 1;; count++) {
        uint32_t wait_us = 0;
        panels_status status;
        is_polling = true;
        status = p(poll_awake)(panel, awake, &wait_us);
        is_polling = false;
        if (status != PANELS_PENDING || count == step.polls)
            return status;
        delay_us(NULL, wait_us);
    }
}

int main(void)
{
    static p(board_t) board;
    int start, count;
    board.now_us = now_us;
    board.tick_us = 1000;
    board.delay_us = delay_us;
    board.act = perform;
    board.send_command = send_command;
    board.read_command = read_command;
    while (scanf("%d %lld %d", &start, &now, &count) == 3) {
        p(t) panel;
        if (p(init)(&panel, &board, (panels_start)start) != PANELS_OK)
            return 1;
        while (count-- > 0 &&
               scanf("%lld %lld %lld %lld %lld %lld %lld %lld %lld", &step.task, &step.driver, &step.polls, &step.value,
                     &step.failing[0], &step.failing[1], &step.duration, &step.lateness, &step.rest) == 9) {
            panels_status status;
            transfers = 0;
            status = step.task == POWER ? power(&panel)
                     : step.task == USE ? use(&panel, (uint32_t)step.value)
                                        : set_awake(&panel, step.task == WAKE);
            printf("%d %s %s%s@%lld; ", (int)status, step.task == POWER ? p(fault_name)(&panel) : "",
                   p(is_on)(&panel) ? "on" : "off", p(is_stuck)(&panel) ? " stuck" : "", now);
            now += step.rest;
        }
        printf("\n");
    }
    return 0;
}

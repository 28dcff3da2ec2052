/* Prints the section that the letter on standard input names, for commands_c_values.rs. */
#include <stdio.h>

static uint32_t now;

static uint32_t now_us(void *context)
{
    (void)context;
    return now;
}

static void delay_us(void *context, uint32_t us)
{
    (void)context;
    now += us;
}

static int perform(void *context, p(act_t) act)
{
    (void)context;
    if (p(level_of)(act) != PANELS_OPEN)
        printf("%u reset %d\n", (unsigned)now, (int)p(level_of)(act));
    return 0;
}

static int ignore(void *context, p(act_t) act)
{
    (void)context;
    (void)act;
    return 0;
}

static void show(const uint8_t *bytes, size_t count)
{
    while (count-- > 0u)
        printf(" %02X", *bytes++);
}

static int send_command(void *context, const panels_command *command)
{
    (void)context;
    printf("%u %02X", (unsigned)now, command->code);
    show(command->parameters, command->count);
    printf("\n");
    return 0;
}

static int spi_write(void *context, const uint8_t *bytes, size_t count)
{
    (void)context;
    printf("[");
    show(bytes, count);
    printf("] ");
    return 0;
}

static int set_dc(void *context, panels_level level)
{
    (void)context;
    printf("dc %d ", (int)level);
    return 0;
}

static p(board_t) board = { NULL, now_us, 1, delay_us, perform, send_command, NULL };
static p(t) panel;

static int rotations(void)
{
    int turns, status = p(init)(&panel, &board, PANELS_START_ADOPTED);
    printf("%d x %d\n", P(RAM_WIDTH), P(RAM_HEIGHT));
    for (turns = 0; turns < 4; turns++) {
        const panels_view *view = p(view)((panels_rotation)turns);
        printf("%d x %d at %d, %d\n", view->width, view->height, view->x, view->y);
        status |= p(select_rotation)(&panel, (panels_rotation)turns);
    }
    return status;
}

static int frames(void)
{
    uint8_t bytes[20], head[4];
    size_t count;
    int status = 0;
    for (count = 0; count < sizeof bytes; count++)
        bytes[count] = (uint8_t)((0xB2u + count) * 37u);
    for (count = 0; count < sizeof bytes; count++) {
        panels_command command = { bytes[0], false, bytes + 1, count };
        status |= panels_send_dc(&command, spi_write, set_dc, NULL);
        status |= panels_send_nine_bit(&command, spi_write, NULL);
        panels_qspi_head(&command, head);
        spi_write(NULL, head, sizeof head);
        printf("%02X ", panels_dsi_type(&command));
        command.is_generic = true;
        printf("%02X\n", panels_dsi_type(&command));
    }
    return status;
}

static int errors(void)
{
    const p(reg_gate_t) gate = { 3, 5 };
    board.act = ignore;
    board.send_command = NULL;
    printf("%d ", p(sleep)(&panel));
    printf("%d ", p(select_rotation)(&panel, PANELS_ROTATION_0));
    printf("%d ", p(write_gate)(&panel, &gate));
    p(init)(&panel, &board, PANELS_START_COLD);
    printf("%d ", p(power_up)(&panel));
    printf("%s %d ", p(fault_name)(&panel), p(is_off)(&panel) && !p(is_stuck)(&panel));
    p(init)(&panel, &board, PANELS_START_ADOPTED);
    printf("%d ", p(select_rotation)(&panel, (panels_rotation)4));
    printf("%d ", p(select_rotation)(&panel, PANELS_ROTATION_0));
    printf("%d ", p(write_gate)(&panel, &gate));
    printf("%d\n", p(sleep)(&panel));
    return 0;
}

int main(void)
{
    switch (getchar()) {
    case 'u':
        return p(init)(&panel, &board, PANELS_START_COLD) || p(power_up)(&panel);
    case 'r':
        return rotations();
    case 'f':
        return frames();
    default:
        return errors();
    }
}

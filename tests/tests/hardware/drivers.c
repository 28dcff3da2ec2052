/* The C drivers as firmware uses them, against values from the datasheets. */
#include <assert.h>
#include <stdio.h>
#include <string.h>

#define AUO_T315HW04_V6_RAMP_VDD_DOWN_MAX_US 0
#define AUO_T315HW04_V6_RAMP_VDDB_UP_MAX_US 20000
#include "auo-t315hw04-v6.h"
#include "auo-t460hw03-v5.h"
#include "cmo-v460h1-l09.h"
#include "rgb.h"

#define p(name) auo_t315hw04_v6_##name
#define P(name) AUO_T315HW04_V6_##name

PANELS_STATIC_ASSERT(P(FIELD_OSD_WINDOW_WIDTH_OK)(1920) && !P(FIELD_OSD_WINDOW_WIDTH_OK)(1921), width);
PANELS_STATIC_ASSERT(!P(FIELD_OSD_BORDER_LEFT_RIGHT_OK)(200) && !P(FIELD_OSD_BORDER_RED_OK)(-1), border);
PANELS_STATIC_ASSERT(P(PWM_FREQUENCY_OK)(140) && !P(PWM_FREQUENCY_OK)(139) && !P(PWM_DUTY_OK)(9999), pwm);
PANELS_STATIC_ASSERT(P(RATING_VDD_VOLTAGE_MIN_MV) == 10800 && P(RATING_VDD_ABSOLUTE_MIN_MV) == -300, vdd);

static uint32_t now, dimmed, written;
static int failures;

static uint32_t now_us(void *context) { (void)context; return now; }
static void delay_us(void *context, uint32_t us) { (void)context; now += us; }
static int perform(void *context, p(act_t) act) { (void)context; return act == P(ACT_VDD_OFF) && failures-- > 0; }
static int set_duty(void *context, uint16_t duty) { (void)context; dimmed = duty; return 0; }
static int set_mv(void *context, uint32_t millivolts) { (void)context; dimmed = millivolts; return 0; }

static void states_and_dimming(void)
{
    static p(board_t) board;
    static p(t) panel;
    const p(reg_osd_t) osd = P(REG_OSD_DEFAULT);
    assert(p(power_up)(&panel) == PANELS_ERROR_STATE && p(power_down)(&panel) == PANELS_ERROR_STATE);
    board.now_us = now_us;
    board.delay_us = delay_us;
    board.act = perform;
    assert(p(init)(&panel, &board, PANELS_START_COLD) == PANELS_ERROR_SETUP);
    board.tick_us = 1;
    board.set_duty = set_duty;
    board.pwm_period = 255;
    board.set_dimming_mv = set_mv;
    assert(p(init)(&panel, &board, PANELS_START_COLD) == PANELS_ERROR_SETUP);
    board.set_dimming_mv = NULL;
    assert(p(init)(&panel, &board, PANELS_START_COLD) == PANELS_OK);

    assert(p(dim)(&panel, 0) == PANELS_ERROR_STATE && p(write_osd)(&panel, &osd) == PANELS_ERROR_STATE);
    assert(p(request_on)(&panel) == PANELS_OK && p(write_osd)(&panel, &osd) == PANELS_ERROR_STATE);
    assert(p(power_down)(&panel) == PANELS_OK && p(power_up)(&panel) == PANELS_OK && now == 3430102);
    assert(p(power_up)(&panel) == PANELS_ERROR_STATE && p(write_osd)(&panel, &osd) == PANELS_ERROR_SETUP);
    assert(p(dim)(&panel, 0) == PANELS_OK && dimmed == 26);

    board.set_duty = NULL;
    board.set_dimming_mv = set_mv;
    assert(p(dim)(&panel, PANELS_BRIGHTNESS_FULL / 2) == PANELS_OK && dimmed == 1650);

    failures = 3;
    assert(p(retry_off)(&panel) == PANELS_ERROR_STATE && p(power_down)(&panel) == PANELS_ERROR_BOARD);
    assert(p(is_stuck)(&panel) && p(retry_off)(&panel) == PANELS_OK && p(power_down)(&panel) == PANELS_OK);
    assert(!p(is_stuck)(&panel) && failures == -1);

    assert(p(has_backlight_fault)(PANELS_HIGH) && cmo_v460h1_l09_has_backlight_fault(PANELS_LOW));
    assert(P(BACKLIGHT_ENABLE_LEVEL) == PANELS_HIGH && EXAMPLE_RGB_7_BACKLIGHT_ENABLE_LEVEL == PANELS_LOW);
}

static int write_i2c(void *context, uint8_t address, const uint8_t *bytes, size_t count)
{
    (void)context, (void)address, (void)bytes, (void)count;
    written = now;
    return 0;
}

static void early_registers_and_kept_brightness(void)
{
    static p(board_t) board;
    static p(t) panel;
    const p(reg_osd_t) osd = P(REG_OSD_DEFAULT);
    uint32_t wait_us;
    assert(p(report)(&panel, true) == PANELS_ERROR_STATE && p(set_brightness)(&panel, 0) == PANELS_ERROR_STATE);
    board.now_us = now_us, board.tick_us = 1, board.delay_us = delay_us, board.act = perform;
    board.i2c_write = write_i2c, board.set_duty = set_duty, board.pwm_period = 100;
    now = 0, dimmed = 7;
    assert(p(init)(&panel, &board, PANELS_START_COLD) == PANELS_OK);
    assert(p(set_brightness)(&panel, 0x8000) == PANELS_OK && dimmed == 7);

    assert(p(power_up_to_registers)(&panel) == PANELS_OK && !p(is_on)(&panel) && dimmed == 50);
    assert(p(write_osd)(&panel, &osd) == PANELS_OK && written == 2530001);
    /* A clock that has stepped back cuts no gap short. */
    now -= 1;
    assert(p(write_osd)(&panel, &osd) == PANELS_OK && written == 2630001);
    assert(p(set_brightness)(&panel, 0x4000) == PANELS_OK && dimmed == 25);
    now += 5000000;
    assert(p(poll_to_registers)(&panel, &wait_us) == PANELS_OK && !p(is_on)(&panel));
    assert(p(run)(&panel) == PANELS_OK && p(is_on)(&panel));

    failures = 3;
    assert(p(power_down)(&panel) == PANELS_ERROR_BOARD && dimmed == 0 && !p(has_bus)(&panel));
    assert(p(power_down)(&panel) == PANELS_OK && !p(is_stuck)(&panel));
    assert(p(power_up)(&panel) == PANELS_OK && dimmed == 25 && p(brightness)(&panel) == 0x4000);
}

static void registers(void)
{
    const p(reg_memc_level_t) t315 = { P(VALUE_MEMC_LEVEL_LEVEL_STRONG) }, unlisted = { 0 };
    const auo_t460hw03_v5_reg_memc_level_t t460 = { AUO_T460HW03_V5_VALUE_MEMC_LEVEL_LEVEL_STRONG };
    const uint8_t data[] = { 0, 0, 0, 0, 1 };
    example_rgb_7_reg_id_t id;
    uint8_t command[2];
    assert(p(encode_memc_level)(&t315, command) == PANELS_OK && memcmp(command, "\x6E\x02", 2) == 0);
    assert(auo_t460hw03_v5_encode_memc_level(&t460, command) == PANELS_OK && memcmp(command, "\x6E\x01", 2) == 0);
    assert(p(encode_memc_level)(&unlisted, command) == PANELS_ERROR_RANGE);
    assert(example_rgb_7_decode_id(data, &id) == PANELS_ERROR_VALUE && id.step == 1);
}

static void straps(void)
{
    panels_level levels[2];
    p(format_t) format;
    assert(p(find_format)(PANELS_VESA, 10, &format) == PANELS_ERROR_RANGE);
    assert(p(find_format)(PANELS_JEIDA, 10, &format) == PANELS_OK);
    assert(p(select)(format, P(MODE_50HZ), levels) == PANELS_OK);
    assert(levels[P(STRAP_LVDS_SEL)] == PANELS_LOW && levels[P(STRAP_FR_SEL)] == PANELS_HIGH);
    assert(p(takes_format)(levels, format) && !p(takes_mode)(levels, P(MODE_60HZ)));

    levels[0] = levels[1] = PANELS_OPEN;
    assert(p(takes_format)(levels, P(FORMAT_VESA_8)) && p(takes_mode)(levels, P(MODE_60HZ)));
    assert(cmo_v460h1_l09_select(CMO_V460H1_L09_FORMAT_JEIDA_8, CMO_V460H1_L09_MODE_60HZ, levels) == PANELS_OK);
    assert(levels[CMO_V460H1_L09_STRAP_SELLVDS] == PANELS_HIGH && levels[CMO_V460H1_L09_STRAP_ODSEL] == PANELS_LOW);
}

static void pins(void)
{
    const uint8_t vdd[] = P(NET_LCD_RAIL_VDD), clock[] = CMO_V460H1_L09_PAIR_LCD_LINK1_CLOCK;
    assert(sizeof vdd == 5 && vdd[4] == 5 && clock[0] == 35 && clock[1] == 36 && P(PIN_LCD_SDA) == 41);
    assert(p(pin_lcd)(42)->role == PANELS_ROLE_STRAP && strcmp(p(pin_lcd)(10)->name, "CH1_0-") == 0);
    assert(panels_pin_is_usable(p(pin_lcd)(51)) && !panels_pin_is_usable(p(pin_lcd)(6)));
    assert(p(pin_lcd)(0) == NULL && p(pin_lcd)(52) == NULL && !panels_pin_is_usable(auo_t460hw03_v5_pin_lcd(40)));
}

int main(void)
{
    states_and_dimming();
    early_registers_and_kept_brightness();
    registers();
    straps();
    pins();
    puts("done");
    return 0;
}

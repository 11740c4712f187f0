// SPDX-License-Identifier: GPL-2.0-only
/* A backpack that is driven directly. unit/backpack.c tries every clock, length and NAK. */

#include <linux/i2c.h>

#include "lib/calls.h"
#include "lib/fixture.h"
#include "lib/pattern.h"

#define FOR_EVER	~0U
#define SMBUS_BYTES	I2C_FUNC_SMBUS_BYTE
#define SMBUS_PAIRS	(SMBUS_BYTES | I2C_FUNC_SMBUS_WRITE_BYTE_DATA)
#define SMBUS_WORDS	(SMBUS_PAIRS | I2C_FUNC_SMBUS_WRITE_WORD_DATA)
#define SMBUS_BLOCKS	(SMBUS_BYTES | I2C_FUNC_SMBUS_WRITE_I2C_BLOCK)

static int power_on_bus(struct display *lcd, const char *node, struct lcdsim_bus bus)
{
	int err = display_power(lcd, node);

	bus.address = lcd->setup.bus.address;
	lcd->setup.bus = bus;
	return err ?: display_repower(lcd);
}

#define START_ON_BUS(lcd, node, bus) do {				\
	REQUIRE_DISPLAY(node);						\
	ASSERT_EQ(0, power_on_bus(lcd, node, bus));			\
	ASSERT_EQ(0, display_bind(lcd) ?: display_sync(lcd));		\
} while (0)

/* @max_len is the longest write that the driver should make, to within a half. */
FIXTURE_VARIANT(wire) {
	const char *node;
	unsigned int max_len;
	struct lcdsim_bus bus;
};

DISPLAY_FIXTURE_WITH(wire, START_ON_BUS(&self->lcd, variant->node, variant->bus));

FIXTURE_VARIANT_ADD(wire, 50_khz) { "lcd-pcf8574", 96, { .hz = 50000 } };
FIXTURE_VARIANT_ADD(wire, 140_khz) { "lcd-pcf8574", 96, { .hz = 140000 } };
FIXTURE_VARIANT_ADD(wire, 400_khz) { "lcd-pcf8574-mjkdz", 96 };
FIXTURE_VARIANT_ADD(wire, 400_khz_by_property) { "pcf8574-fast", 96, { .hz = 400000 } };
FIXTURE_VARIANT_ADD(wire, declared_limit) { "lcd-pcf8574", 7, { .max_write_len = 7 } };
FIXTURE_VARIANT_ADD(wire, hidden_limit) { "lcd-pcf8574", 61, { .hidden_max_len = 61 } };
FIXTURE_VARIANT_ADD(wire, smbus_blocks) { "lcd-pcf8574", 33, { .smbus_only = SMBUS_BLOCKS } };
FIXTURE_VARIANT_ADD(wire, smbus_words) { "lcd-pcf8574", 3, { .smbus_only = SMBUS_WORDS } };
FIXTURE_VARIANT_ADD(wire, smbus_pairs) { "lcd-pcf8574", 2, { .smbus_only = SMBUS_PAIRS } };
FIXTURE_VARIANT_ADD(wire, smbus_bytes) { "lcd-pcf8574", 1, { .smbus_only = SMBUS_BYTES } };
FIXTURE_VARIANT_ADD(wire, no_streaming) { "pcf8574-single", 1, { .first_byte_only = true } };
FIXTURE_VARIANT_ADD(wire, oled) { "pcf8574-oled", 96 };
FIXTURE_VARIANT_ADD(wire, every_pin_moved) { "pcf8574-moved", 96 };

TEST_F(wire, carries_text_and_glyphs_in_long_writes)
{
	struct display *lcd = &self->lcd;
	const struct lcdsim_calls *calls = &lcd->state.calls;

	ASSERT_GLASS(lcd, "textlcd");
	ASSERT_TRUE(display_no_breach(lcd));
	display_zero(lcd);
	ASSERT_EQ(0, pattern_draw(lcd, 1));
	EXPECT_TRUE(pattern_shown(lcd, 1));
	EXPECT_LT(calls->total * variant->max_len / 2, calls->bytes - calls->total);
	EXPECT_EQ(0, display_counter(lcd, "errors"));
}

FIXTURE_VARIANT(unsuitable) { struct lcdsim_bus bus; };
DISPLAY_FIXTURE_WITH(unsuitable, START_ON_BUS(&self->lcd, "lcd-pcf8574", variant->bus));
FIXTURE_VARIANT_ADD(unsuitable, too_fast) { { .hz = 400000 } };
FIXTURE_VARIANT_ADD(unsuitable, no_streaming) { { .first_byte_only = true } };

/* The tests above would prove nothing if the rig let these pass. */
TEST_F(unsuitable, wire_that_the_driver_is_not_told_of_spoils_the_text)
{
	ASSERT_EQ(0, pattern_draw(&self->lcd, 1));
	EXPECT_FALSE(pattern_matches(&self->lcd, 1));
	display_zero(&self->lcd);
}

DISPLAY_FIXTURE_WITH(common, START_ON_BUS(&self->lcd, "lcd-pcf8574", (struct lcdsim_bus){}));

TEST_F(common, a_frame_takes_a_few_short_transfers)
{
	struct display *lcd = &self->lcd;
	char text[4 * 21 + 2] = "\f";

	for (unsigned int i = 1; i <= 4 * 21; i++)
		text[i] = i % 21 ? 'A' + i % 26 : '\n';
	display_zero(lcd);
	ASSERT_EQ(0, display_print(lcd, text));
	EXPECT_GLASS(lcd, text + 1);
	EXPECT_GE(8, lcd->state.calls.total);
	EXPECT_GE(80 * 4 * 105 / 100, lcd->state.calls.bytes);
	EXPECT_GE(9000000, lcd->state.calls.longest_ns);
}

/* The step is odd, so that the NAK meets each phase of a character. */
TEST_F(common, a_nak_is_reported_and_mended_without_a_refresh)
{
	struct display *lcd = &self->lcd;

	for (unsigned int byte = 0; byte < (on_debug_kernel() ? 20 : 200); byte += 13) {
		struct lcdsim_outage nak = { .calls = 1, .bytes = byte };

		ASSERT_EQ(0, call_file(lcd->sim, LCDSIM_OUTAGE, &nak));
		ASSERT_EQ(0, pattern_write(lcd, byte));
		sleep_ms(2000);
		ASSERT_TRUE(pattern_shown(lcd, byte));
		ASSERT_EQ(1 + byte / 13, display_counter(lcd, "errors"));
	}
}

TEST_F(common, the_light_stays_off_after_power_off)
{
	struct display *lcd = &self->lcd;

	ASSERT_TRUE(display_look(lcd)->glass.backlight);
	ASSERT_EQ(0, call_file(lcd->sim, LCDSIM_SHUTDOWN, (void *)lcd->node));
	sleep_ms(60000);
	EXPECT_GLASS(lcd, "Safe to unplug");
	EXPECT_EQ(0, lcd->state.pins & (SIM_E1 | SIM_RW | SIM_LIGHT));
}

TEST_F(common, one_that_was_swapped_unnoticed_is_set_up_by_the_refresh)
{
	struct display *lcd = &self->lcd;

	ASSERT_EQ(0, pattern_draw(lcd, 1) ?: set(lcd, TEXTLCD_SET_BACKLIGHT, 0));
	ASSERT_EQ(0, display_repower(lcd));
	/* The refresh finds that the pins have changed, and the retry after it does the rest. */
	display_refresh(lcd);
	sleep_ms(1000);
	EXPECT_TRUE(pattern_shown(lcd, 1));
	EXPECT_FALSE(lcd->state.glass.backlight);
	EXPECT_EQ(0, display_counter(lcd, "errors"));
}

/* Only its refresh sends an LCD everything, and an OLED has none. */
FIXTURE_VARIANT(dip) { const char *node; unsigned int pause_ms; };
DISPLAY_FIXTURE_WITH(dip, START_ON_BUS(&self->lcd, variant->node, (struct lcdsim_bus){}));
FIXTURE_VARIANT_ADD(dip, oled_between_quick_frames) { "pcf8574-oled", 0 };
FIXTURE_VARIANT_ADD(dip, lcd_after_a_pause) { "lcd-pcf8574", 100 };

TEST_F(dip, is_mended_by_the_next_frame_and_is_no_error_to_its_writer)
{
	struct display *lcd = &self->lcd;
	int log = log_open();

	ASSERT_EQ(0, display_print(lcd, "\fbefore"));
	sleep_ms(variant->pause_ms);
	ASSERT_EQ(0, display_repower(lcd));
	EXPECT_EQ(0, display_print(lcd, "\nafter"));
	EXPECT_GLASS(lcd, "before\nafter");
	EXPECT_EQ(1, log_count(log, "has lost power"));
}

TEST_F(dip, is_mended_by_a_check_though_nothing_has_changed)
{
	struct display *lcd = &self->lcd;

	ASSERT_EQ(0, display_print(lcd, "\fbefore"));
	sleep_ms(variant->pause_ms);
	ASSERT_EQ(0, display_repower(lcd));
	ASSERT_EQ(0, call(lcd, TEXTLCD_GET_FRAME, &(struct textlcd_frame){}));
	EXPECT_EQ(0, display_look(lcd)->calls.total);
	EXPECT_EQ(0, call_file(lcd->fd, TEXTLCD_CHECK, NULL));
	EXPECT_GLASS(lcd, "before");
}

/* An I2C bus whose clock is stuck low. */
static int stick(struct display *lcd)
{
	struct lcdsim_outage outage = { .calls = FOR_EVER, .timeout_ms = 1000 };

	return call_file(lcd->sim, LCDSIM_OUTAGE, &outage);
}

TEST_F(common, a_stuck_bus_costs_shutdown_one_timeout)
{
	struct display *lcd = &self->lcd;

	ASSERT_EQ(0, stick(lcd) ?: call_file(lcd->sim, LCDSIM_SHUTDOWN, (void *)lcd->node));
	EXPECT_EQ(1, display_look(lcd)->calls.failed);
}

TEST_F(common, a_stuck_bus_costs_a_frame_one_timeout)
{
	struct display *lcd = &self->lcd;

	ASSERT_EQ(0, stick(lcd));
	EXPECT_EQ(-ETIMEDOUT, display_print(lcd, "\fdark\e[L-"));
	EXPECT_EQ(1, display_look(lcd)->calls.failed);
	display_outage(lcd, 0, 0);
}

TEST_F(common, works_beside_other_displays_and_outlives_them)
{
	struct display wide, gpio;

	ASSERT_EQ(0, display_start(&wide, "lcd-pcf8574-40x4"));
	ASSERT_EQ(0, display_start(&gpio, "lcd-16x2-4"));
	ASSERT_EQ(0, pattern_write(&wide, 1) ?: pattern_write(&self->lcd, 2));
	ASSERT_EQ(0, pattern_draw(&gpio, 3) ?: display_sync(&wide) ?: display_unbind(&wide));
	EXPECT_EQ(-ENODEV, display_print(&wide, "gone"));
	EXPECT_EQ(0, display_sync(&self->lcd));

	EXPECT_TRUE(pattern_shown(&wide, 1) && display_no_breach(&wide));
	EXPECT_TRUE(pattern_shown(&self->lcd, 2));
	EXPECT_TRUE(pattern_shown(&gpio, 3));
	display_stop(&wide);
	display_stop(&gpio);
}

TEST(one_that_is_absent_at_boot_gets_its_text_when_plugged_in)
{
	struct display lcd;
	int log = log_open();

	REQUIRE_DISPLAY("lcd-pcf8574");
	ASSERT_EQ(0, display_power(&lcd, "lcd-pcf8574"));
	display_outage(&lcd, 0, FOR_EVER);
	ASSERT_EQ(0, display_bind(&lcd));
	EXPECT_EQ(-EIO, display_print(&lcd, "early"));
	sleep_ms(10000);
	EXPECT_EQ(1, log_count(log, "textlcd"));

	ASSERT_EQ(0, display_repower(&lcd));
	sleep_ms(on_debug_kernel() ? 5000 : 1200);
	EXPECT_GLASS(&lcd, "early");
	EXPECT_TRUE(display_no_breach(&lcd));
	display_stop(&lcd);
}

FIXTURE_VARIANT(polarity) { const char *node; bool lit; };
DISPLAY_FIXTURE(polarity, variant->node);
FIXTURE_VARIANT_ADD(polarity, low) { "pcf8574-low", false };
FIXTURE_VARIANT_ADD(polarity, high) { "pcf8574-high", true };

TEST_F(polarity, overrides_the_pin_map_and_the_light_idles)
{
	struct display *lcd = &self->lcd;

	ASSERT_EQ(0, display_print(lcd, "awake"));
	EXPECT_EQ(variant->lit, display_look(lcd)->glass.backlight);
	sleep_ms(4000);
	EXPECT_NE(variant->lit, display_look(lcd)->glass.backlight);
}

TEST(what_cannot_work_is_refused_with_the_reason_and_no_transfer)
{
	static const struct {
		const char *node;
		const char *reason;
		u32 smbus_only;
	} cases[] = {
		{ "pcf8574-bad-map", "hit,pin-map must be" },
		{ "pcf8574-bad-model", "hit,model must" },
		{ "pcf8574-bad-pin", "hit,pin-d6 must be 0 to 7" },
		{ "pcf8574-bad-shared", "hit,pin-backlight must be a pin that no other" },
		{ "pcf8574-bad-light", "hit,backlight-active-low excludes" },
		{ "pcf8574-bad-read", "hit,read-enable needs" },
		{ "pcf8574-bad-clock", "hit,i2c-frequency must be" },
		{ "pcf8574-bad-enable2", "hit,pin-enable2 needs" },
		{ "pcf8574-bad-40x4", "need hit,pin-enable2" },
		{ "lcd-pcf8574", "cannot make a 1-byte read", I2C_FUNC_SMBUS_WRITE_BYTE },
		{ "lcd-pcf8574", "cannot make a 1-byte write", I2C_FUNC_SMBUS_READ_BYTE },
	};

	REQUIRE_DISPLAY("lcd-pcf8574");
	for (unsigned int i = 0; i < ARRAY_SIZE(cases); i++) {
		struct lcdsim_bus bus = { .smbus_only = cases[i].smbus_only };
		int log = log_open();
		struct display lcd;

		ASSERT_EQ(0, power_on_bus(&lcd, cases[i].node, bus));
		EXPECT_GT(0, display_bind(&lcd));
		EXPECT_EQ(1, log_count(log, cases[i].reason)) TH_LOG("%s", cases[i].reason);
		EXPECT_EQ(0, display_look(&lcd)->calls.total);
		display_stop(&lcd);
		close(log);
	}
}

TEST_HARNESS_MAIN

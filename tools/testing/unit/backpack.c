// SPDX-License-Identifier: GPL-2.0-only
/* The core behind a simulated PCF8574, whose bytes each take their time on the wire. */

#include <errno.h>

#include "core/i2c/backpack.h"
#include "lib/check.h"

#define NS_PER_S	1000000000ULL

/* What P0 to P7 are wired to, from the boards' own descriptions. */
static const u32 common[8] = { SIM_RS, SIM_RW, SIM_E1, SIM_LIGHT, 0x10, 0x20, 0x40, 0x80 };
static const u32 mjkdz[8] = { 0x10, 0x20, 0x40, 0x80, SIM_E1, SIM_RW, SIM_RS, SIM_LIGHT };
static const u32 lcdxio[8] = { 0x10, 0x20, 0x40, 0x80, SIM_RS, SIM_RW, SIM_E1, SIM_LIGHT };
static const u32 two_enables[8] = { SIM_RS, SIM_E2, SIM_E1, SIM_LIGHT, 0x10, 0x20, 0x40, 0x80 };

static const struct rig_kind plain = { 20, 4, 4 };
static const struct rig_kind small = { 8, 2, 4 };
static const struct rig_kind small_readable = { 8, 2, 4, .readable = true };

static struct rig rig;
static struct textlcd_backpack backpack;
static struct textlcd_wire wire;

/**
 * struct expander - the chip and its bus
 * @wiring: the panel's pin on each of its own
 * @hz: the clock that the wire really has
 * @port: its latch
 * @refuse_over: the adapter refuses a longer write; 0 for no limit
 * @refusals: it refuses this many writes more, whatever their length
 * @nak_in: the byte that is not acknowledged, counting down, addresses too; 0 for none
 * @absent: no byte is
 * @transfers: counts them
 * @longest_ns: the longest that one has held the bus
 */
static struct expander {
	const u32 *wiring;
	u32 hz;
	u8 port;
	unsigned int refuse_over;
	unsigned int refusals;
	unsigned int nak_in;
	bool absent;
	unsigned int transfers;
	u64 longest_ns;
} chip;

/* A high pin is a weak one, which gives way when the panel drives. */
static u32 panel_pins(void)
{
	u32 pins = 0;

	for (int pin = 0; pin < 8; pin++)
		if (chip.port & BIT(pin))
			pins |= chip.wiring[pin];
	return pins & SIM_RW ? pins | SIM_INPUT(pins & SIM_DB) : pins;
}

static bool acknowledged(void)
{
	rig.now += 9 * NS_PER_S / chip.hz;
	return !chip.absent && (!chip.nak_in || --chip.nak_in);
}

static int wire_write(struct textlcd_wire *unused, const u8 *bytes, unsigned int len)
{
	u64 start = rig.now;

	if (chip.refuse_over && len > chip.refuse_over)
		return -EINVAL;
	if (chip.refusals) {
		chip.refusals--;
		return -EINVAL;
	}

	chip.transfers++;
	if (!acknowledged())
		return -EREMOTEIO;
	for (unsigned int i = 0; i < len; i++) {
		if (!acknowledged())
			return -EREMOTEIO;
		chip.port = bytes[i];
		sim_panel_set(&rig.panel, rig.now, panel_pins());
	}
	chip.longest_ns = max(chip.longest_ns, rig.now - start);
	return 0;
}

static int wire_read(struct textlcd_wire *unused)
{
	u8 levels = chip.port, data;

	chip.transfers++;
	if (!acknowledged())
		return -EREMOTEIO;

	data = sim_panel_get(&rig.panel, rig.now);
	for (int pin = 0; pin < 8; pin++)
		if (chip.wiring[pin] & SIM_DB & ~data)
			levels &= ~BIT(pin);
	rig.now += 9 * NS_PER_S / chip.hz;
	return levels;
}

static void wire_sleep(struct textlcd_wire *unused, u64 ns)
{
	rig.now += ns;
}

static const struct textlcd_wire_ops wire_ops = {
	.write = wire_write,
	.read = wire_read,
	.sleep = wire_sleep,
};

static void power_on(void)
{
	struct sim_config config = rig.panel.config;

	chip.port = 0xff;
	config.pins = panel_pins();
	sim_panel_init(&rig.panel, &config, rig.now);
}

static void attach(const struct textlcd_pinmap *map, u32 hz, unsigned int max_len)
{
	textlcd_wire_init(&wire, &wire_ops, I2C_FUNC_I2C, hz, max_len);
	textlcd_backpack_init(&backpack, &wire, map, &rig.config, true);
	textlcd_render_init(&rig.render, &backpack.bus);
}

/* The core is told @hz and @max_len, and the wire runs at @real_hz. */
static void start(const struct rig_kind *kind, u32 hz, u32 real_hz, unsigned int max_len)
{
	struct textlcd_pinmap map = textlcd_pinmaps[TEXTLCD_PINMAP_COMMON];

	rig_init(&rig, kind);
	if (kind->panel_hz)
		rig.config.clock_hz = min(rig.config.clock_hz, kind->panel_hz);
	chip = (struct expander){ .wiring = common, .hz = real_hz };
	if (rig.config.chips == 2) {
		chip.wiring = two_enables;
		map.pin[TEXTLCD_SIGNAL_RW] = TEXTLCD_NOT_WIRED;
		map.pin[TEXTLCD_SIGNAL_E2] = 1;
	}
	power_on();
	attach(&map, hz, max_len);
}

/* Every cell new. */
static void fill(int round)
{
	for (int cell = 0; cell < rig.stack.shared.rows * rig.stack.shared.ring; cell++)
		rig.stack.shared.cells[cell] = 'A' + (cell + round) % 26;
}

/* Text, a drawn letter and a cursor, from cold and again after a wake-up. */
static const char *exercise(void)
{
	for (int round = 0; round < 3; round++) {
		fill(round);
		rig_write(&rig, "\033[LC\033[HŁ");
		if (round == 2)
			textlcd_render_invalidate(&rig.render);
		if (rig_draw(&rig))
			return "a bus error";
		if (rig_verify(&rig))
			return rig_verify(&rig);
	}
	return rig.render.mismatches ? "it read back wrong" : "right";
}

TEST(every_kind_keeps_the_timing_at_every_clock)
{
	static const u32 rates[] = { 10000, 50000, 100000, 110000, 200000, 400000, 1000000 };
	static const u32 percents[] = { 40, 100, 140 };

	for (const struct rig_kind *kind = rig_kinds; kind < rig_kinds + rig_kind_count; kind++) {
		if (kind->bus_width != 4)
			continue;
		for (const u32 *hz = rates; hz < rates + ARRAY_SIZE(rates); hz++) {
			for (unsigned int i = 0; i < ARRAY_SIZE(percents); i++) {
				start(kind, *hz, *hz / 100 * percents[i], 0);
				ASSERT_STREQ("right", exercise())
					TH_LOG("kind %td, %u Hz of %u", kind - rig_kinds, chip.hz,
					       *hz);
			}
		}
	}
}

TEST(a_slow_clone_on_long_wires_keeps_the_timing)
{
	for (u32 hz = 100000; hz <= 400000; hz *= 2) {
		start(&small_readable, hz, hz / 100 * 140, 0);
		rig.config.clock_hz = 21000;
		rig.config.stretch_ns = TEXTLCD_STRETCH_MAX_NS;
		rig.panel.config.clock_hz = 21000;
		rig.panel.config.wire_ns = TEXTLCD_STRETCH_MAX_NS;
		power_on();
		rig.now += 1000000;
		attach(&textlcd_pinmaps[TEXTLCD_PINMAP_COMMON], hz, 0);
		ASSERT_STREQ("right", exercise())
			TH_LOG("%u Hz", hz);
	}
}

TEST(a_transfer_may_end_after_any_byte)
{
	for (unsigned int len = 1; len <= 34; len++) {
		start(&small_readable, 400000, 560000, len);
		chip.refuse_over = len;
		ASSERT_STREQ("right", exercise())
			TH_LOG("%u bytes", len);
		ASSERT_EQ(len, wire.max_len);
	}
}

TEST(a_limit_that_the_adapter_does_not_declare_is_found)
{
	for (unsigned int len = 1; len <= 61; len += 6) {
		start(&plain, 100000, 140000, 0);
		chip.refuse_over = len;
		ASSERT_STREQ("right", exercise())
			TH_LOG("%u bytes", len);
		EXPECT_LE(len / 2, wire.max_len);
	}
}

static unsigned int transfers_for_a_frame(int round)
{
	fill(round);
	chip.transfers = 0;
	ASSERT_DRAWN(&rig);
	return chip.transfers;
}

TEST(refusals_of_a_length_that_has_worked_are_errors_and_shorten_nothing)
{
	for (unsigned int refusals = 1; refusals <= 10; refusals++) {
		unsigned int errors = 0;

		start(&plain, 100000, 100000, 0);
		ASSERT_DRAWN(&rig);
		fill(0);
		chip.refusals = refusals;
		while (rig_draw(&rig))
			ASSERT_TRUE(++errors <= refusals);
		EXPECT_EQ(refusals, errors);
		EXPECT_EQ(4, transfers_for_a_frame(1));
	}
}

TEST(a_shortened_transfer_is_at_full_length_after_an_outage)
{
	start(&plain, 100000, 100000, 0);
	chip.refuse_over = 5;
	ASSERT_DRAWN(&rig);
	EXPECT_LT(64, transfers_for_a_frame(0));

	chip.refuse_over = 0;
	chip.nak_in = 1;
	fill(1);
	ASSERT_EQ(-EREMOTEIO, rig_draw(&rig));
	ASSERT_DRAWN(&rig);
	EXPECT_EQ(4, transfers_for_a_frame(2));
}

TEST(a_frame_is_four_bytes_a_character_in_a_few_short_transfers)
{
	u64 began;

	start(&plain, 100000, 100000, 0);
	rig_write(&rig, "\033[LC");
	ASSERT_DRAWN(&rig);
	rig_write(&rig, "\033[Lc");
	fill(0);
	chip.transfers = 0;
	began = rig.now;
	ASSERT_DRAWN(&rig);
	EXPECT_EQ(0, textlcd_backpack_check(&backpack));
	EXPECT_GE(80 * 4 * 90000 / 100 * 105, rig.now - began);
	EXPECT_EQ(4, chip.transfers);
}

TEST(no_transfer_holds_the_bus_for_9_ms)
{
	for (u32 hz = 10000; hz <= 400000; hz += 30000) {
		start(&plain, hz, hz, 0);
		ASSERT_STREQ("right", exercise());
		EXPECT_GT(9000000, chip.longest_ns)
			TH_LOG("%u Hz", hz);
	}
}

/* A wake-up, reads if there are any, glyphs, text and the cursor. Returns how many NAKs fit. */
static unsigned int nak_every_byte(const struct rig_kind *kind, u32 hz, unsigned int max_len)
{
	for (unsigned int byte = 1;; byte++) {
		start(kind, hz, hz / 100 * 140, max_len);
		ASSERT_DRAWN(&rig);
		fill(byte);
		rig_write(&rig, "\033[LC\033[HŁ");
		textlcd_render_invalidate(&rig.render);
		chip.nak_in = byte;
		if (!rig_draw(&rig)) {
			ASSERT_NE(0, chip.nak_in);
			return byte - 1;
		}

		/* The kernel checks first, and lcdctl does not. */
		if (byte / 4 % 2)
			ASSERT_EQ(0, textlcd_backpack_check(&backpack));
		ASSERT_DRAWN(&rig)
			TH_LOG("byte %u", byte);
	}
}

TEST(a_nak_at_any_byte_is_reported_and_mended_within_the_timing)
{
	EXPECT_LT(80 * 4, nak_every_byte(&plain, 100000, 0));
	EXPECT_LT(16 * 7, nak_every_byte(&small, 400000, 0));
	EXPECT_LT(16 * 8, nak_every_byte(&small, 100000, 1));
	EXPECT_LT(16 * 14, nak_every_byte(&small_readable, 100000, 0));
	EXPECT_LT(16 * 4, nak_every_byte(&(struct rig_kind){ 8, 2, 4, .ws0010 = true }, 100000, 0));
	EXPECT_LT(84 * 4, nak_every_byte(&(struct rig_kind){ 21, 4, 4 }, 100000, 0));
}

/* As the module does it, up to the first error. */
static int refresh(void)
{
	int ret = 0;

	for (unsigned int slice = 0; !ret && slice < textlcd_render_slices(&rig.render); slice++) {
		ret = textlcd_backpack_check(&backpack);
		if (!ret)
			ret = textlcd_render_refresh(&rig.render, rig_view(&rig), slice);
		if (!ret)
			ret = textlcd_backpack_check(&backpack);
	}
	return ret;
}

/* Returns how many bytes the refresh has. */
static unsigned int nak_every_byte_of_a_refresh(struct rig_kind kind, unsigned int max_len)
{
	start(&kind, 100000, 140000, max_len);
	fill(0);
	rig_write(&rig, "\033[LC\033[HŁ");
	ASSERT_DRAWN(&rig);
	for (unsigned int byte = 1;; byte++) {
		int ret;

		chip.nak_in = byte;
		ret = refresh();
		if (chip.nak_in) {
			ASSERT_EQ(0, ret);
			return byte - 1;
		}
		ASSERT_EQ(-EREMOTEIO, ret)
			TH_LOG("byte %u", byte);
		ASSERT_DRAWN(&rig)
			TH_LOG("byte %u", byte);
		ASSERT_EQ(0, rig.render.mismatches)
			TH_LOG("byte %u", byte);
	}
}

TEST(a_nak_at_any_byte_of_a_refresh_is_reported_and_mended)
{
	EXPECT_LT(80 * 4, nak_every_byte_of_a_refresh(plain, 0));
	EXPECT_LT(84 * 4, nak_every_byte_of_a_refresh((struct rig_kind){ 21, 4, 4 }, 0));
}

TEST(so_is_one_with_single_bytes)
{
	EXPECT_LT(16 * 8, nak_every_byte_of_a_refresh(small, 1));
}

TEST(so_is_one_while_the_panel_is_read_back)
{
	EXPECT_LT(16 * 14, nak_every_byte_of_a_refresh(small_readable, 0));
	EXPECT_LT(16 * 20, nak_every_byte_of_a_refresh(small_readable, 1));
}

TEST(so_is_one_with_a_10_khz_controller_or_an_oled)
{
	struct rig_kind slow = { 8, 2, 4, .panel_hz = 10000 }, oled = { 8, 2, 4, .ws0010 = true };

	EXPECT_LT(16 * 4, nak_every_byte_of_a_refresh(slow, 0));
	EXPECT_LT(16 * 4, nak_every_byte_of_a_refresh(oled, 0));
}

static void nak_twice(const struct rig_kind *kind)
{
	for (unsigned int first = 1; first <= 12; first++) {
		for (unsigned int second = 1; second <= 24; second++) {
			start(kind, 100000, 140000, 0);
			ASSERT_DRAWN(&rig);
			fill(0);
			chip.nak_in = first;
			ASSERT_EQ(-EREMOTEIO, rig_draw(&rig));
			chip.nak_in = second;
			ASSERT_EQ(-EREMOTEIO, rig_draw(&rig));
			ASSERT_DRAWN(&rig)
				TH_LOG("bytes %u and %u", first, second);
		}
	}
}

TEST(a_second_nak_during_the_recovery_is_reported_and_mended_too)
{
	nak_twice(&small);
	nak_twice(&(struct rig_kind){ 21, 4, 4 });
}

TEST(a_backpack_that_is_plugged_in_late_is_given_time_to_start)
{
	start(&plain, 100000, 100000, 0);
	fill(0);
	chip.absent = true;
	ASSERT_EQ(-EREMOTEIO, rig_draw(&rig));
	EXPECT_EQ(-EREMOTEIO, textlcd_backpack_set_light(&backpack, false));
	EXPECT_EQ(1, chip.transfers);

	/* As if for long enough that the renderer's own wait for power is over. */
	backpack.bus.time += NS_PER_S;
	chip.absent = false;
	power_on();
	ASSERT_DRAWN(&rig);
	EXPECT_FALSE(rig.panel.pins & SIM_LIGHT);
}

TEST(a_check_notices_a_loss_of_power_between_frames)
{
	start(&plain, 100000, 100000, 0);
	fill(0);
	ASSERT_DRAWN(&rig);
	ASSERT_EQ(0, textlcd_backpack_check(&backpack));
	ASSERT_EQ(0, textlcd_backpack_check(&backpack));

	power_on();
	EXPECT_EQ(-ECONNRESET, textlcd_backpack_check(&backpack));
	ASSERT_DRAWN(&rig);
}

TEST(each_preset_drives_its_board_and_its_light)
{
	static const struct { const char *name; const u32 *wiring; u32 lit; } boards[] = {
		{ "common", common, SIM_LIGHT }, { "lcm1602", common, 0 },
		{ "mjkdz", mjkdz, 0 }, { "lcdxio", lcdxio, 0 },
	};

	ASSERT_EQ(TEXTLCD_PINMAPS, ARRAY_SIZE(boards));
	for (unsigned int i = 0; i < TEXTLCD_PINMAPS; i++) {
		ASSERT_STREQ(boards[i].name, textlcd_pinmap_names[i]);
		start(&small_readable, 100000, 100000, 0);
		chip.wiring = boards[i].wiring;
		power_on();
		attach(&textlcd_pinmaps[i], 100000, 0);
		ASSERT_STREQ("right", exercise());
		EXPECT_EQ(boards[i].lit, rig.panel.pins & SIM_LIGHT);
		ASSERT_EQ(0, textlcd_backpack_set_light(&backpack, false));
		EXPECT_NE(boards[i].lit, rig.panel.pins & SIM_LIGHT);
	}
}

static const char *check_moved(enum textlcd_signal moved, u32 pin)
{
	struct textlcd_pinmap map = textlcd_pinmaps[TEXTLCD_PINMAP_COMMON];
	enum textlcd_signal signal;

	map.pin[moved] = pin;
	return textlcd_pinmap_check(&map, &signal) ? textlcd_signal_properties[signal] : "right";
}

TEST(a_pin_map_that_cannot_work_is_refused_by_name)
{
	EXPECT_STREQ("right", check_moved(TEXTLCD_SIGNAL_RW, TEXTLCD_NOT_WIRED));
	EXPECT_STREQ("right", check_moved(TEXTLCD_SIGNAL_LIGHT, TEXTLCD_NOT_WIRED));
	EXPECT_STREQ("hit,pin-enable", check_moved(TEXTLCD_SIGNAL_E, TEXTLCD_NOT_WIRED));
	EXPECT_STREQ("hit,pin-d7", check_moved(TEXTLCD_SIGNAL_D7, 8));
	EXPECT_STREQ("hit,pin-enable2", check_moved(TEXTLCD_SIGNAL_E2, 1));
}

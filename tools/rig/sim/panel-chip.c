// SPDX-License-Identifier: GPL-2.0-only
/* The simulated panel's controllers: nibbles, instructions, RAM, and how long each takes. */

#include <linux/kernel.h>
#include <linux/math64.h>
#include <linux/string.h>

#include "panel-private.h"

#define POWER_ON_NS		40000000
#define WS0010_CLEAR_NS		6200000
#define WS0010_SYNC_ZEROS	5

/* Execution times in nanoseconds, at one clock. Without @wakes_up, no function set takes longer. */
static const struct {
	u32 at_hz, slowest_hz;
	u32 instruction, data, home;
	bool wakes_up;
} datasheet[SIM_CONTROLLERS] = {
	/* The slowest of the five datasheets. */
	[SIM_HD44780]	= { 270000, 190000, 39000, 43000, 1530000, true },
	[SIM_WS0010]	= { 270000, 190000, 39000, 43000, 1530000, false },
	/* Its datasheet has no execution times, and says that it is never busy. */
	[SIM_PT6314]	= { 560000, 392000, 0, 0, 0, false },
	[SIM_AIP31068]	= { 270000, 190000, 39000, 43000, 1530000, false },
	[SIM_ST7032]	= { 380000, 350000, 26300, 26300, 1080000, false },
};

/* After the first two function sets since power on. */
static const u32 wake_up_ns[] = { 4100000, 100000 };

static u32 scaled(const struct sim_config *config, u32 ns)
{
	return div_u64((u64)ns * datasheet[config->controller].at_hz, config->clock_hz);
}

void sim_set_clock(struct sim_panel *panel, u32 hz)
{
	struct sim_config *config = &panel->config;

	config->clock_hz = hz ?: datasheet[config->controller].slowest_hz;
	panel->instruction_ns = scaled(config, datasheet[config->controller].instruction);
	panel->data_ns = scaled(config, datasheet[config->controller].data);
	panel->home_ns = scaled(config, datasheet[config->controller].home);
	/* Known for Clear only; on the others Return Home takes as long, so assume that it does. */
	if (sim_is(panel, SIM_WS0010) && panel->home_ns < WS0010_CLEAR_NS)
		panel->home_ns = WS0010_CLEAR_NS;
}

void sim_fill_random(u32 *state, u8 *bytes, unsigned int count)
{
	while (count--) {
		*state = *state * 1664525 + 1013904223;
		*bytes++ = *state >> 24;
	}
}

static void occupy(struct sim_chip *chip, u64 until, enum sim_breach with)
{
	chip->busy_until = until;
	chip->busy_with = with;
}

/*
 * Display RAM is random too. The internal reset would clear it, but the
 * datasheets promise that reset only on a supply that rises fast enough.
 */
void sim_power_on(struct sim_panel *panel, u64 now)
{
	for (unsigned int i = 0; i < panel->chips; i++) {
		struct sim_chip *chip = &panel->chip[i];

		memset(chip, 0, sizeof(*chip));
		sim_fill_random(&panel->random, chip->reg.text, sizeof(chip->reg.text));
		sim_fill_random(&panel->random, chip->reg.glyphs, sizeof(chip->reg.glyphs));
		chip->reg.eight_bit = true;
		chip->reg.increment = true;
		chip->reg.two_lines = sim_is(panel, SIM_PT6314);
		if (sim_is(panel, SIM_ST7032))
			sim_st7032_power_on(&chip->reg.st7032);
		occupy(chip, now + POWER_ON_NS, SIM_BREACH_POWER_ON);

		/* An E that is high already has begun no strobe, but does turn the bus round. */
		chip->lost = true;
		chip->reading = panel->pins & SIM_RW;
		chip->output = 0xff;
	}
}

/* The byte at the address counter, or NULL. */
static u8 *addressed(struct sim_registers *reg)
{
	int index;

	if (reg->st7032.in_icons)
		return NULL;
	if (reg->in_glyphs)
		return &reg->glyphs[reg->address];
	index = sim_text_index(reg->two_lines, reg->address);
	return index < 0 ? NULL : &reg->text[index];
}

static void fetch(struct sim_chip *chip)
{
	const u8 *byte = addressed(&chip->reg);

	chip->fetched = byte ? *byte : 0xff;
}

static void step_address(struct sim_registers *reg, bool up)
{
	int index = sim_text_index(reg->two_lines, reg->address);

	if (reg->in_glyphs || index < 0) {
		reg->address = (reg->address + (up ? 1 : -1)) & (reg->in_glyphs ? 0x3f : 0x7f);
		return;
	}
	index = (index + (up ? 1 : 79)) % 80;
	reg->address = reg->two_lines && index >= 40 ? index - 40 + 0x40 : index;
}

static void shift_display(struct sim_panel *panel, struct sim_registers *reg, bool left)
{
	reg->shift = (reg->shift + (left ? 1 : 79)) % 80;
	panel->counters.shifts++;
}

static void seek(struct sim_chip *chip, bool in_glyphs, u8 address)
{
	chip->reg.in_glyphs = in_glyphs;
	chip->reg.st7032.in_icons = false;
	chip->reg.address = address;
	fetch(chip);
}

static u32 clear(struct sim_panel *panel, struct sim_chip *chip)
{
	memset(chip->reg.text, 0x20, sizeof(chip->reg.text));
	chip->reg.increment = true;
	chip->reg.shift = 0;
	seek(chip, false, 0);
	panel->counters.clears++;
	return panel->home_ns;
}

/* The highest bit that is set names the instruction. Returns how long it takes. */
static u32 instruct(struct sim_panel *panel, struct sim_chip *chip, u64 now, u8 byte)
{
	struct sim_registers *reg = &chip->reg;

	if (sim_is(panel, SIM_ST7032) && sim_st7032_instruct(panel, chip, now, byte))
		return panel->instruction_ns;

	if (byte & 0x80) {
		seek(chip, false, byte & 0x7f);
	} else if (byte & 0x40) {
		seek(chip, true, byte & 0x3f);
	} else if (byte & 0x20) {
		/* Only its zero nibbles get a WS0010 on four wires out of 4-bit mode. */
		if (reg->eight_bit || !sim_is(panel, SIM_WS0010) || panel->config.bus_width == 8)
			reg->eight_bit = byte & 0x10;
		reg->two_lines = byte & 0x08;
		reg->tall = byte & 0x04 && !sim_is(panel, SIM_PT6314);
		reg->font_table = sim_is(panel, SIM_WS0010) ? byte & 0x03 : 0;
		reg->dimming = sim_is(panel, SIM_PT6314) ? byte & 0x03 : 0;
	} else if ((byte & 0x18) == 0x18) {
		shift_display(panel, reg, !(byte & 0x04));
	} else if (byte & 0x10) {
		step_address(reg, byte & 0x04);
		fetch(chip);
	} else if (byte & 0x08) {
		reg->display_on = byte & 0x04;
		reg->underline = byte & 0x02;
		reg->blink = byte & 0x01;
	} else if (byte & 0x04) {
		reg->increment = byte & 0x02;
		reg->autoshift = byte & 0x01;
	} else if (byte & 0x02) {
		seek(chip, false, 0);
		reg->shift = 0;
		return panel->home_ns;
	} else if (byte) {
		return clear(panel, chip);
	}
	return panel->instruction_ns;
}

/* A write fetches nothing, so a read right after it returns a stale byte. */
static void store(struct sim_panel *panel, struct sim_registers *reg, u8 byte)
{
	u8 *cell = addressed(reg);

	if (cell)
		*cell = byte;
	if (reg->autoshift && !reg->in_glyphs)
		shift_display(panel, reg, reg->increment);
	step_address(reg, reg->increment);
	panel->counters.data_writes++;
	panel->counters.glyph_writes += reg->in_glyphs;
}

/* A cold controller needs longer for its first 8-bit function sets. */
static void wake_up(struct sim_chip *chip, u64 now, bool function_set)
{
	if (!function_set) {
		chip->wake_ups = ARRAY_SIZE(wake_up_ns);
		return;
	}
	now += wake_up_ns[chip->wake_ups++];
	occupy(chip, max(now, chip->busy_until), SIM_BREACH_WAKE_UP);
}

void sim_chip_execute(struct sim_panel *panel, struct sim_chip *chip, u64 now, bool data, u8 byte)
{
	if (data) {
		store(panel, &chip->reg, byte);
		occupy(chip, now + panel->data_ns, SIM_BREACH_BUSY);
	} else {
		occupy(chip, now + instruct(panel, chip, now, byte), SIM_BREACH_BUSY);
		panel->counters.instructions++;
	}
	if (datasheet[panel->config.controller].wakes_up && chip->wake_ups < ARRAY_SIZE(wake_up_ns))
		wake_up(chip, now, !data && byte >> 4 == 3);
	sim_observe(panel, now);
}

u8 sim_chip_output(struct sim_chip *chip, u64 now, bool data)
{
	bool busy = now < chip->busy_until || chip->stuck;

	if (chip->reg.half_byte)
		return chip->latch << 4;
	chip->latch = data ? chip->fetched : busy << 7 | chip->reg.address;
	return chip->latch;
}

static void finish_read(struct sim_panel *panel, struct sim_chip *chip, u64 now, bool data)
{
	if (!data) {
		panel->counters.status_reads++;
		return;
	}
	step_address(&chip->reg, chip->reg.increment);
	fetch(chip);
	occupy(chip, now + panel->data_ns, SIM_BREACH_BUSY);
	panel->counters.data_reads++;
	sim_observe(panel, now);
}

/* Five zero nibbles in a row put a WS0010 on four wires back in 8-bit mode. */
static bool synchronises(const struct sim_panel *panel, struct sim_chip *chip, u32 pins, u8 byte)
{
	if (!sim_is(panel, SIM_WS0010) || panel->config.bus_width == 8)
		return false;

	chip->zeros = pins & (SIM_RS | SIM_RW) || byte >> 4 ? 0 : chip->zeros + 1;
	if (chip->zeros < WS0010_SYNC_ZEROS)
		return false;
	chip->reg.eight_bit = true;
	chip->reg.half_byte = false;
	return true;
}

/* Reads and writes share one nibble phase; the second nibble's RS and R/W decide. */
void sim_chip_strobe(struct sim_panel *panel, struct sim_chip *chip, u64 now, u32 pins)
{
	struct sim_registers *reg = &chip->reg;
	u8 byte = sim_wires_in(panel, pins);

	if (synchronises(panel, chip, pins, byte))
		return;

	if (!reg->eight_bit) {
		reg->half_byte = !reg->half_byte;
		if (reg->half_byte) {
			if (!(pins & SIM_RW))
				chip->latch = byte;
			return;
		}
		byte = (chip->latch & 0xf0) | byte >> 4;
	}

	if (pins & SIM_RW)
		finish_read(panel, chip, now, pins & SIM_RS);
	else
		sim_chip_execute(panel, chip, now, pins & SIM_RS, byte);
}

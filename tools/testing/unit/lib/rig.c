// SPDX-License-Identifier: GPL-2.0-only

#include <errno.h>
#include <linux/kernel.h>
#include <stdlib.h>
#include <string.h>

#include "rig.h"

const struct rig_kind rig_kinds[] = {
	{ 16, 2, 4 },
	{ 8, 1, 8 },
	{ 16, 1, 4 },
	{ 16, 1, 8, .split = true },
	{ 64, 1, 4 },
	{ 8, 2, 4, .readable = true },
	{ 20, 2, 4, .ws0010 = true },
	{ 24, 2, 8, .ws0010 = true },
	{ 40, 2, 8, .readable = true, .panel_hz = 350000 },
	{ 16, 4, 8 },
	{ 20, 4, 4, .readable = true, .panel_hz = 270000 },
	{ 40, 4, 4 },
	{ 40, 4, 8, .readable = true },
};

const unsigned int rig_kind_count = ARRAY_SIZE(rig_kinds);

static struct rig *to_rig(struct textlcd_bus *bus)
{
	return container_of(bus, struct rig, bus);
}

static void jitter(struct rig *rig)
{
	if (rig->jitter_ns && rand_r(&rig->random) % 16 == 0)
		rig->now += rand_r(&rig->random) % rig->jitter_ns;
}

static u32 to_panel(unsigned int pins)
{
	return (pins & SIM_DB) |
	       (pins & BIT(TEXTLCD_PIN_RS) ? SIM_RS : 0) |
	       (pins & BIT(TEXTLCD_PIN_RW) ? SIM_RW : 0) |
	       (pins & BIT(TEXTLCD_PIN_E) ? SIM_E1 : 0) |
	       (pins & BIT(TEXTLCD_PIN_E2) ? SIM_E2 : 0);
}

static int rig_set(struct textlcd_bus *bus, unsigned int mask, unsigned int levels)
{
	struct rig *rig = to_rig(bus);
	u32 fell = rig->pins & to_panel(mask & ~levels) & (SIM_E1 | SIM_E2);

	if (rig->fail_after && !--rig->fail_after)
		return -EREMOTEIO;

	jitter(rig);
	rig->pins = (rig->pins & ~to_panel(mask)) | to_panel(mask & levels);
	sim_panel_set(&rig->panel, rig->now, rig->pins);
	jitter(rig);
	if (fell && rig->on_strobe)
		rig->on_strobe(rig);
	return 0;
}

static int rig_get(struct textlcd_bus *bus)
{
	return sim_panel_get(&to_rig(bus)->panel, to_rig(bus)->now);
}

static int rig_listen(struct textlcd_bus *bus, bool input)
{
	struct rig *rig = to_rig(bus);

	rig->pins &= ~(SIM_INPUT(SIM_DB) | SIM_DB);
	if (input)
		rig->pins |= SIM_INPUT(SIM_DB);
	sim_panel_set(&rig->panel, rig->now, rig->pins);
	return 0;
}

static u64 rig_now(struct textlcd_bus *bus)
{
	return to_rig(bus)->now;
}

static void rig_spin(struct textlcd_bus *bus, unsigned int ns)
{
	struct rig *rig = to_rig(bus);

	rig->longest_spin = max(rig->longest_spin, ns);
	rig->now += ns;
}

static void rig_sleep(struct textlcd_bus *bus, u64 deadline)
{
	struct rig *rig = to_rig(bus);

	rig->now = max(rig->now, deadline);
	jitter(rig);
}

static const struct textlcd_bus_ops rig_ops = {
	.set = rig_set,
	.get = rig_get,
	.set_input = rig_listen,
	.now = rig_now,
	.spin = rig_spin,
	.sleep = rig_sleep,
};

void rig_init(struct rig *rig, const struct rig_kind *kind)
{
	struct textlcd_config *config = &rig->config;
	const struct sim_config panel = {
		.columns = kind->columns,
		.rows = kind->rows,
		.bus_width = kind->bus_width,
		.clock_hz = kind->panel_hz,
		.split = kind->split,
		.controller = kind->ws0010 ? SIM_WS0010 : SIM_HD44780,
		.seed = 1,
	};

	memset(rig, 0, sizeof(*rig));
	textlcd_config_init(config, &textlcd_models[kind->ws0010 ? TEXTLCD_WS0010 : 0]);
	config->columns = kind->columns;
	config->rows = kind->rows;
	config->chips = kind->columns * kind->rows > 80 ? 2 : 1;
	config->bus_width = kind->bus_width;
	config->split_row = kind->split;
	config->capabilities = TEXTLCD_CAP_BACKLIGHT | (kind->readable ? TEXTLCD_CAP_READ : 0);
	if (textlcd_config_check(config) || !sim_panel_init(&rig->panel, &panel, 0))
		abort();

	textlcd_stack_init(&rig->stack, config);
	textlcd_terminal_init(&rig->terminal, true);
	textlcd_bus_init(&rig->bus, &rig_ops, config);
	textlcd_render_init(&rig->render, &rig->bus);
}

void rig_write_bytes(struct rig *rig, const void *bytes, size_t length)
{
	textlcd_terminal_write(&rig->terminal, &rig->stack.shared, bytes, length);
}

void rig_write(struct rig *rig, const char *text)
{
	rig_write_bytes(rig, text, strlen(text));
}

const struct textlcd_view *rig_view(const struct rig *rig)
{
	static struct textlcd_view view;

	textlcd_view_stack(&view, &rig->stack);
	return &view;
}

int rig_draw(struct rig *rig)
{
	return textlcd_render_draw(&rig->render, rig_view(rig));
}

const char *rig_text(const struct rig *rig)
{
	static char text[TEXTLCD_TEXT_MAX + 1];

	text[textlcd_stack_read(&rig->stack, text)] = '\0';
	return text;
}

// SPDX-License-Identifier: GPL-2.0-only
/*
 * libFuzzer's way in. The first byte picks a display. The rest is steps, each
 * a byte with an action and a length, then that much data. After every draw
 * the simulated glass must show the screens.
 */

#include <linux/kernel.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/charset.h"
#include "core/glyph.h"
#include "core/input/ioctl.h"
#include "lib/rig.h"

#define WRITERS	3

enum action { WRITE = 0, OTHER_WRITE = 3, LAYER, IOCTL, DRAW, SETTING, ACTIONS };

/**
 * struct writer - what the kernel keeps for an open file
 * @terminal: its unfinished input
 * @layer: its own screen
 * @screen: @layer, or the shared screen
 */
static struct writer {
	struct textlcd_terminal terminal;
	struct textlcd_screen layer;
	struct textlcd_screen *screen;
} writers[WRITERS];

static struct rig rig;

static void require(const char *wrong)
{
	if (!wrong)
		return;
	fprintf(stderr, "%s\n", wrong);
	abort();
}

static void draw(void)
{
	require(rig_draw(&rig) ? "a bus error" : rig_verify(&rig));
}

static void call(const u8 *data, size_t size)
{
	static const unsigned int calls[] = {
		TEXTLCD_CLEAR, TEXTLCD_HOME, TEXTLCD_RESET, TEXTLCD_SET_CURSOR, TEXTLCD_MOVE_CURSOR,
		TEXTLCD_SET_CURSOR_STYLE, TEXTLCD_SET_DISPLAY, TEXTLCD_SET_SHIFT, TEXTLCD_SHIFT,
		TEXTLCD_SET_ENTRY_MODE, TEXTLCD_SET_FONT, TEXTLCD_SET_OVERFLOW,
		TEXTLCD_SET_BACKLIGHT, TEXTLCD_DEFINE_GLYPH, TEXTLCD_GET_GLYPH,
		TEXTLCD_RELEASE_GLYPH, TEXTLCD_PUT, TEXTLCD_GET_CURSOR, TEXTLCD_GET_INFO,
	};
	unsigned int cmd = calls[data[0] / WRITERS % ARRAY_SIZE(calls)];
	struct writer *writer = &writers[data[0] % WRITERS];
	/* Of just the right size, so that the sanitizer sees any overrun. */
	void *arg = calloc(1, _IOC_SIZE(cmd));
	struct textlcd_display display;
	struct textlcd_screen before;

	memcpy(arg, data + 1, min(size - 1, _IOC_SIZE(cmd)));
	memcpy(&before, writer->screen, sizeof(before));
	memcpy(&display, &rig.stack.display, sizeof(display));
	if (textlcd_screen_ioctl(writer->screen, writer, cmd, arg) &&
	    (memcmp(&before, writer->screen, sizeof(before)) ||
	     memcmp(&display, &rig.stack.display, sizeof(display))))
		require("an ioctl failed, and changed the screen");
	free(arg);
}

/* Another cut of the same bytes must give the same screen. */
static void write_both_ways(struct writer *writer, const u8 *data, size_t size)
{
	struct textlcd_terminal *terminal = &writer->terminal;
	static struct textlcd_terminal twin;
	static struct textlcd_screen screen;
	/* What another writer has interrupted is only mended as well as can be. */
	bool whole = !terminal->shown || !memcmp(writer->screen, &terminal->after, sizeof(screen));

	memcpy(&twin, terminal, sizeof(twin));
	memcpy(&screen, writer->screen, sizeof(screen));
	textlcd_terminal_write(terminal, writer->screen, data, size);
	for (size_t i = 0; i < size; i++)
		textlcd_terminal_write(&twin, &screen, data + i, 1);
	if (whole && memcmp(&screen, writer->screen, sizeof(screen)))
		require("the screen depends on how the bytes were cut");
}

static void reopen(struct writer *writer)
{
	textlcd_stack_remove(&rig.stack, &writer->layer);
	textlcd_glyph_release_all(&rig.stack.shared, writer);
	textlcd_terminal_init(&writer->terminal, true);
	writer->screen = &rig.stack.shared;
}

static void set_layer(struct writer *writer, s32 priority)
{
	struct textlcd_layer request = { .priority = priority };

	if (textlcd_stack_raise(&rig.stack, &writer->layer, &request))
		require("a layer was refused");
	writer->screen = &writer->layer;
}

static void step(enum action action, const u8 *data, size_t size)
{
	switch (action) {
	case OTHER_WRITE:
		write_both_ways(&writers[1 + size % (WRITERS - 1)], data, size);
		break;
	case LAYER:
		set_layer(&writers[data[0] % WRITERS], data[0] / 128);
		break;
	case IOCTL:
		call(data, size);
		break;
	case DRAW:
		if (data[0] % 4 == 0)
			textlcd_render_invalidate(&rig.render);
		draw();
		break;
	case SETTING:
		rig.stack.display.rom = data[0] % TEXTLCD_ROMS;
		reopen(&writers[data[0] % WRITERS]);
		break;
	default:
		write_both_ways(&writers[0], data, size);
	}
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size);

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	const u8 *end = data + size;

	if (!size)
		return 0;
	rig_init(&rig, &rig_kinds[*data++ % rig_kind_count]);
	for (unsigned int i = 0; i < WRITERS; i++)
		reopen(&writers[i]);

	while (end - data >= 2) {
		u8 head = *data++;

		size = min(head / ACTIONS + 1, end - data);
		step(head % ACTIONS, data, size);
		data += size;
	}
	draw();
	return 0;
}

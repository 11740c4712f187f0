// SPDX-License-Identifier: GPL-2.0-only
/*
 * libFuzzer's way in. The first byte picks a display. The rest is steps, each
 * a byte with an action and a length, then that much data. After every draw
 * the simulated glass must show the screen.
 */

#include <linux/kernel.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "core/charset.h"
#include "core/glyph.h"
#include "core/input/ioctl.h"
#include "lib/rig.h"

enum action { WRITE = 0, OTHER_WRITE = 4, IOCTL, DRAW, SETTING, ACTIONS };

static struct rig rig;
static struct textlcd_terminal other;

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
	unsigned int cmd = calls[data[0] / 2 % ARRAY_SIZE(calls)];
	const void *caller = data[0] % 2 ? &other : &rig.terminal;
	/* Of just the right size, so that the sanitizer sees any overrun. */
	void *arg = calloc(1, _IOC_SIZE(cmd));
	struct textlcd_display display;
	struct textlcd_screen before;

	memcpy(arg, data + 1, min(size - 1, _IOC_SIZE(cmd)));
	memcpy(&before, &rig.screen, sizeof(before));
	memcpy(&display, &rig.display, sizeof(display));
	if (textlcd_screen_ioctl(&rig.screen, caller, cmd, arg) &&
	    (memcmp(&before, &rig.screen, sizeof(before)) ||
	     memcmp(&display, &rig.display, sizeof(display))))
		require("an ioctl failed, and changed the screen");
	free(arg);
}

/* Another cut of the same bytes must give the same screen. */
static void write_both_ways(struct textlcd_terminal *terminal, const u8 *data, size_t size)
{
	static struct textlcd_terminal twin;
	static struct textlcd_screen screen;
	/* What another writer has interrupted is only mended as well as can be. */
	bool whole = !terminal->shown || !memcmp(&rig.screen, &terminal->after, sizeof(screen));

	memcpy(&twin, terminal, sizeof(twin));
	memcpy(&screen, &rig.screen, sizeof(screen));
	textlcd_terminal_write(terminal, &rig.screen, data, size);
	for (size_t i = 0; i < size; i++)
		textlcd_terminal_write(&twin, &screen, data + i, 1);
	if (whole && memcmp(&screen, &rig.screen, sizeof(screen)))
		require("the screen depends on how the bytes were cut");
}

static void step(enum action action, const u8 *data, size_t size)
{
	switch (action) {
	case OTHER_WRITE:
		write_both_ways(&other, data, size);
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
		rig.display.rom = data[0] % TEXTLCD_ROMS;
		textlcd_glyph_release_all(&rig.screen, &other);
		break;
	default:
		write_both_ways(&rig.terminal, data, size);
	}
}

int LLVMFuzzerTestOneInput(const u8 *data, size_t size);

int LLVMFuzzerTestOneInput(const u8 *data, size_t size)
{
	const u8 *end = data + size;

	if (!size)
		return 0;
	rig_init(&rig, &rig_kinds[*data++ % rig_kind_count]);
	textlcd_terminal_init(&other, true);

	while (end - data >= 2) {
		u8 head = *data++;

		size = min(head / ACTIONS + 1, end - data);
		step(head % ACTIONS, data, size);
		data += size;
	}
	draw();
	return 0;
}

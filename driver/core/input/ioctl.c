// SPDX-License-Identifier: GPL-2.0-only
/*
 * Two tables list the ioctls. A setting is a number with a GET and a SET call.
 * Every other call is an operation, with a handler of its own.
 */

#include <linux/errno.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "core/glyph.h"
#include "edit.h"
#include "ioctl.h"
#include "put.h"

/**
 * struct textlcd_setting - a number with a call to get it and a call to set it
 * @get_cmd: the GET call
 * @set_cmd: the SET call
 * @max: its largest value
 * @capability: what the display must have for it, or 0
 * @offset: where the number is in &struct textlcd_screen, unless there is a @get
 * @get: works the number out, or NULL to read it at @offset
 * @set: applies a number of up to @max, or NULL to store it at @offset
 */
struct textlcd_setting {
	unsigned int get_cmd;
	unsigned int set_cmd;
	u32 max;
	u32 capability;
	size_t offset;
	u32 (*get)(const struct textlcd_screen *screen);
	int (*set)(struct textlcd_screen *screen, u32 value);
};

/**
 * struct textlcd_operation - any other call
 * @cmd: its number
 * @is_change: it changes the screen
 * @run: carries it out, and returns 0, or -errno with nothing changed
 */
struct textlcd_operation {
	unsigned int cmd;
	bool is_change;
	int (*run)(struct textlcd_screen *screen, const void *caller, void *arg);
};

static int textlcd_ioctl_set_shift(struct textlcd_screen *screen, u32 shift)
{
	if (shift >= screen->ring)
		return -EINVAL;
	screen->shift = shift;
	return 0;
}

static u32 textlcd_ioctl_get_font(const struct textlcd_screen *screen)
{
	if (!screen->display->one_line)
		return TEXTLCD_FONT_5X8;
	return screen->display->tall ? TEXTLCD_FONT_5X10 : TEXTLCD_FONT_5X8_ONE_LINE;
}

static int textlcd_ioctl_set_font(struct textlcd_screen *screen, u32 font)
{
	screen->display->one_line = font != TEXTLCD_FONT_5X8;
	screen->display->tall = font == TEXTLCD_FONT_5X10;
	return 0;
}

static int textlcd_ioctl_set_overflow(struct textlcd_screen *screen, u32 overflow)
{
	textlcd_screen_set_overflow(screen, overflow);
	return 0;
}

static u32 textlcd_ioctl_get_backlight(const struct textlcd_screen *screen)
{
	return textlcd_display_backlight(screen->display);
}

static int textlcd_ioctl_set_backlight(struct textlcd_screen *screen, u32 level)
{
	textlcd_display_set_backlight(screen->display, level);
	return 0;
}

static u32 textlcd_ioctl_get_contrast(const struct textlcd_screen *screen)
{
	return screen->display->contrast;
}

static int textlcd_ioctl_set_contrast(struct textlcd_screen *screen, u32 level)
{
	screen->display->contrast = level;
	return 0;
}

static const struct textlcd_setting textlcd_ioctl_settings[] = {
	{
		TEXTLCD_GET_CURSOR_STYLE, TEXTLCD_SET_CURSOR_STYLE,
		.max = TEXTLCD_CURSOR_UNDERLINE | TEXTLCD_CURSOR_BLINK,
		.offset = offsetof(struct textlcd_screen, cursor_style),
	}, {
		TEXTLCD_GET_DISPLAY, TEXTLCD_SET_DISPLAY, .max = 1,
		.offset = offsetof(struct textlcd_screen, on),
	}, {
		TEXTLCD_GET_SHIFT, TEXTLCD_SET_SHIFT, .max = TEXTLCD_RAM_CELLS - 1,
		.offset = offsetof(struct textlcd_screen, shift), .set = textlcd_ioctl_set_shift,
	}, {
		TEXTLCD_GET_ENTRY_MODE, TEXTLCD_SET_ENTRY_MODE,
		.max = TEXTLCD_ENTRY_LEFTWARD | TEXTLCD_ENTRY_AUTOSHIFT,
		.offset = offsetof(struct textlcd_screen, entry),
	}, {
		TEXTLCD_GET_FONT, TEXTLCD_SET_FONT, .max = TEXTLCD_FONT_5X10,
		.get = textlcd_ioctl_get_font, .set = textlcd_ioctl_set_font,
	}, {
		TEXTLCD_GET_OVERFLOW, TEXTLCD_SET_OVERFLOW, .max = TEXTLCD_OVERFLOW_WIDE,
		.offset = offsetof(struct textlcd_screen, overflow),
		.set = textlcd_ioctl_set_overflow,
	}, {
		TEXTLCD_GET_BACKLIGHT, TEXTLCD_SET_BACKLIGHT, .max = TEXTLCD_LEVEL_MAX,
		.capability = TEXTLCD_CAP_BACKLIGHT,
		.get = textlcd_ioctl_get_backlight, .set = textlcd_ioctl_set_backlight,
	}, {
		TEXTLCD_GET_CONTRAST, TEXTLCD_SET_CONTRAST, .max = TEXTLCD_LEVEL_MAX,
		.capability = TEXTLCD_CAP_CONTRAST,
		.get = textlcd_ioctl_get_contrast, .set = textlcd_ioctl_set_contrast,
	},
};

static int textlcd_ioctl_get_info(struct textlcd_screen *screen, const void *caller, void *arg)
{
	const struct textlcd_config *config = screen->display->config;
	struct textlcd_info *info = arg;

	*info = (struct textlcd_info) {
		.abi_version = TEXTLCD_ABI_VERSION,
		.columns = screen->columns,
		.rows = screen->rows,
		.ring = screen->ring,
		.rom = screen->display->rom,
		.bus_width = config->bus_width,
		.controllers = config->chips,
		.capabilities = config->capabilities,
		.glyph_slots = textlcd_config_letter_slots(config),
		.layers = screen->display->layers,
	};
	strscpy(info->model, config->model->name, sizeof(info->model));
	strscpy(info->label, config->label, sizeof(info->label));
	return 0;
}

static int textlcd_ioctl_clear(struct textlcd_screen *screen, const void *caller, void *arg)
{
	textlcd_edit_clear(screen);
	return 0;
}

static int textlcd_ioctl_home(struct textlcd_screen *screen, const void *caller, void *arg)
{
	textlcd_edit_home(screen);
	screen->shift = 0;
	return 0;
}

static int textlcd_ioctl_reset(struct textlcd_screen *screen, const void *caller, void *arg)
{
	textlcd_screen_reset(screen);
	textlcd_glyph_reset(screen);
	return 0;
}

/* A cursor that text has driven off the screen counts as being at the nearest cell. */
static int textlcd_ioctl_get_cursor(struct textlcd_screen *screen, const void *caller, void *arg)
{
	struct textlcd_position *position = arg;

	position->column = min(screen->cursor.column, screen->ring - 1);
	position->row = min(screen->cursor.row, screen->rows - 1);
	return 0;
}

static int textlcd_ioctl_place_cursor(struct textlcd_screen *screen, s64 column, s64 row)
{
	if (!textlcd_screen_contains(screen, column, row))
		return -EINVAL;
	textlcd_screen_set_cursor(screen, column, row);
	return 0;
}

static int textlcd_ioctl_set_cursor(struct textlcd_screen *screen, const void *caller, void *arg)
{
	const struct textlcd_position *to = arg;

	return textlcd_ioctl_place_cursor(screen, to->column, to->row);
}

static int textlcd_ioctl_move_cursor(struct textlcd_screen *screen, const void *caller, void *arg)
{
	const struct textlcd_position *by = arg;
	struct textlcd_position from;

	textlcd_ioctl_get_cursor(screen, caller, &from);
	return textlcd_ioctl_place_cursor(screen, (s64)from.column + by->column,
					  (s64)from.row + by->row);
}

static int textlcd_ioctl_shift(struct textlcd_screen *screen, const void *caller, void *arg)
{
	textlcd_screen_shift(screen, *(s32 *)arg);
	return 0;
}

static int textlcd_ioctl_define_glyph(struct textlcd_screen *screen, const void *caller, void *arg)
{
	return textlcd_glyph_define(screen, caller, arg);
}

static int textlcd_ioctl_get_glyph(struct textlcd_screen *screen, const void *caller, void *arg)
{
	return textlcd_glyph_get(screen, arg);
}

static int textlcd_ioctl_release_glyph(struct textlcd_screen *screen, const void *caller, void *arg)
{
	return textlcd_glyph_release(screen, caller, *(u32 *)arg);
}

static int textlcd_ioctl_put(struct textlcd_screen *screen, const void *caller, void *arg)
{
	return textlcd_put_text(screen, arg);
}

static const struct textlcd_operation textlcd_ioctl_operations[] = {
	{ TEXTLCD_GET_INFO,		false,	textlcd_ioctl_get_info },
	{ TEXTLCD_CLEAR,		true,	textlcd_ioctl_clear },
	{ TEXTLCD_HOME,			true,	textlcd_ioctl_home },
	{ TEXTLCD_RESET,		true,	textlcd_ioctl_reset },
	{ TEXTLCD_GET_CURSOR,		false,	textlcd_ioctl_get_cursor },
	{ TEXTLCD_SET_CURSOR,		true,	textlcd_ioctl_set_cursor },
	{ TEXTLCD_MOVE_CURSOR,		true,	textlcd_ioctl_move_cursor },
	{ TEXTLCD_SHIFT,		true,	textlcd_ioctl_shift },
	{ TEXTLCD_DEFINE_GLYPH,		true,	textlcd_ioctl_define_glyph },
	{ TEXTLCD_GET_GLYPH,		false,	textlcd_ioctl_get_glyph },
	{ TEXTLCD_RELEASE_GLYPH,	true,	textlcd_ioctl_release_glyph },
	{ TEXTLCD_PUT,			true,	textlcd_ioctl_put },
};

static const struct textlcd_setting *textlcd_find_setting(unsigned int cmd)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(textlcd_ioctl_settings); i++) {
		const struct textlcd_setting *setting = &textlcd_ioctl_settings[i];

		if (cmd == setting->get_cmd || cmd == setting->set_cmd)
			return setting;
	}
	return NULL;
}

static const struct textlcd_operation *textlcd_find_operation(unsigned int cmd)
{
	for (unsigned int i = 0; i < ARRAY_SIZE(textlcd_ioctl_operations); i++)
		if (cmd == textlcd_ioctl_operations[i].cmd)
			return &textlcd_ioctl_operations[i];
	return NULL;
}

bool textlcd_ioctl_is_for_screen(unsigned int cmd)
{
	return textlcd_find_setting(cmd) || textlcd_find_operation(cmd);
}

bool textlcd_ioctl_is_change(unsigned int cmd)
{
	const struct textlcd_operation *operation = textlcd_find_operation(cmd);
	const struct textlcd_setting *setting = textlcd_find_setting(cmd);

	return (operation && operation->is_change) || (setting && cmd == setting->set_cmd);
}

static int textlcd_ioctl_setting(struct textlcd_screen *screen,
				 const struct textlcd_setting *setting, unsigned int cmd,
				 u32 *value)
{
	u32 *member = (u32 *)((char *)screen + setting->offset);

	if (setting->capability & ~screen->display->config->capabilities)
		return -EOPNOTSUPP;

	if (cmd == setting->get_cmd) {
		*value = setting->get ? setting->get(screen) : *member;
		return 0;
	}

	if (*value > setting->max)
		return -EINVAL;
	if (setting->set)
		return setting->set(screen, *value);
	*member = *value;
	return 0;
}

int textlcd_screen_ioctl(struct textlcd_screen *screen, const void *caller, unsigned int cmd,
			 void *arg)
{
	const struct textlcd_operation *operation = textlcd_find_operation(cmd);
	const struct textlcd_setting *setting = textlcd_find_setting(cmd);
	int ret = -ENOTTY;

	if (operation)
		ret = operation->run(screen, caller, arg);
	else if (setting)
		ret = textlcd_ioctl_setting(screen, setting, cmd, arg);
	if (ret || !textlcd_ioctl_is_change(cmd))
		return ret;

	/* The system sets the light and the contrast at boot, and that must leave the boot text. */
	if (cmd != TEXTLCD_SET_BACKLIGHT && cmd != TEXTLCD_SET_CONTRAST)
		textlcd_screen_end_boot_text(screen);
	return 0;
}

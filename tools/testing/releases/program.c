// SPDX-License-Identifier: GPL-2.0-only
/*
 * program COMMAND: make every call of release 1.0 on /dev/lcd, a 20x4, and print
 * the answers. It is built once with each release's header. After each step it
 * runs COMMAND, which prints what the simulated panel shows.
 */

#include <errno.h>
#include <fcntl.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include "textlcd.h"

#define CALL(request, argument)	call(#request, TEXTLCD_##request, argument)
#define SETTING(name, value)	setting(#name, TEXTLCD_SET_##name, TEXTLCD_GET_##name, value)

static const char *print_panel;
static int fd;

static void call(const char *name, unsigned long request, void *argument)
{
	if (ioctl(fd, request, argument))
		printf("%s: %s\n", name, strerrorname_np(errno));
}

static void look(const char *step)
{
	printf("after %s:\n", step);
	if (fsync(fd) || fflush(stdout) || system(print_panel))
		exit(EXIT_FAILURE);
}

static void print_bytes(const char *name, const __u8 *bytes, size_t count)
{
	printf("%s: ", name);
	while (count--)
		printf("%02x", *bytes++);
	putchar('\n');
}

static void setting(const char *name, unsigned long set, unsigned long get, __u32 value)
{
	__u32 answer = ~0U;

	call(name, set, &value);
	call(name, get, &answer);
	printf("%s %u: %d\n", name, value, answer);
}

static void write_text(const char *text)
{
	if (write(fd, text, strlen(text)) != (ssize_t)strlen(text))
		exit(EXIT_FAILURE);
}

static void try_info(void)
{
	struct textlcd_info info = {};

	CALL(GET_INFO, &info);
	printf("%s '%s' %ux%u ring %u rom %u bus %u controllers %u capabilities %#x abi %s\n",
	       info.model, info.label, info.columns, info.rows, info.ring, info.rom, info.bus_width,
	       info.controllers, info.capabilities & (__u32)(2 * TEXTLCD_CAP_READ - 1),
	       info.abi_version >= TEXTLCD_ABI_VERSION ? "known" : "too old");
}

static void try_text(void)
{
	struct textlcd_put put = { { 3, 2 }, TEXTLCD_PUT_ERASE, 7, "put\n°C" };
	struct textlcd_position at = { 2, 1 }, step = { 3, -1 };
	char text[128];

	CALL(CLEAR, NULL);
	CALL(SET_CURSOR, &at);
	write_text("one");
	CALL(MOVE_CURSOR, &step);
	write_text("two\033[Lx12y1;three\033[4;15Hfour");
	CALL(PUT, &put);
	CALL(GET_CURSOR, &at);
	printf("cursor: %d %d\n", at.column, at.row);
	printf("read: %zd bytes\n", pread(fd, text, sizeof(text), 0));
	look("text");

	SETTING(SHIFT, 1);
	CALL(SHIFT, &(__s32) { -3 });
	look("shifts");
	CALL(HOME, NULL);
	write_text("home");
	look("HOME");
}

static void try_glyphs(void)
{
	struct textlcd_glyph glyph = { TEXTLCD_SLOT_ANY, 8, { 0, 10, 31, 31, 14, 4 } };
	struct textlcd_put put = { {}, TEXTLCD_PUT_RAW | TEXTLCD_PUT_CLEAR, 3, { 0, 1, 0xff } };
	struct textlcd_glyph answer = { 0, 8, {} };
	struct textlcd_frame frame = {};
	struct textlcd_ram ram = {};

	CALL(DEFINE_GLYPH, &glyph);
	printf("borrowed slot: %u\n", glyph.slot);
	write_text("\033[LG10102040810000000;");
	CALL(GET_GLYPH, &answer);
	print_bytes("glyph", answer.dots, answer.height);
	CALL(PUT, &put);
	CALL(GET_FRAME, &frame);
	print_bytes("frame codes", frame.codes, 4);
	print_bytes("frame glyphs", frame.glyphs, 16);
	CALL(READ_RAM, &ram);
	print_bytes("RAM text", ram.text, 4);
	print_bytes("RAM glyphs", ram.glyphs, 16);
	look("glyphs");
	CALL(RELEASE_GLYPH, &glyph.slot);
	CALL(GET_GLYPH, (&(struct textlcd_glyph) { 0, 8, {} }));
}

static void try_settings(void)
{
	SETTING(CURSOR_STYLE, TEXTLCD_CURSOR_UNDERLINE | TEXTLCD_CURSOR_BLINK);
	SETTING(OVERFLOW, TEXTLCD_OVERFLOW_WRAP);
	SETTING(ENTRY_MODE, TEXTLCD_ENTRY_LEFTWARD);
	SETTING(BACKLIGHT, 40);
	SETTING(CONTRAST, 70);
	write_text("\033[2;10Hleft");
	look("settings");
	SETTING(FONT, TEXTLCD_FONT_5X10);
	SETTING(DISPLAY, 0);
	SETTING(BACKLIGHT, TEXTLCD_LEVEL_MAX + 1);
	look("switching off");
	CALL(RESET, NULL);
	write_text("reset");
	look("RESET");
}

int main(int argc, char **argv)
{
	print_panel = argv[1];
	fd = open("/dev/lcd", O_RDWR);
	if (argc != 2 || fd < 0)
		return EXIT_FAILURE;
	try_info();
	try_text();
	try_glyphs();
	try_settings();
	return EXIT_SUCCESS;
}

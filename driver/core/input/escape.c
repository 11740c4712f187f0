// SPDX-License-Identifier: GPL-2.0-only
/* The shapes of sequences are ECMA-48's, with the Linux console's few exceptions. */

#include <linux/ctype.h>
#include <linux/kernel.h>
#include <linux/string.h>

#include "escape.h"

#define TEXTLCD_BEL	0x07
#define TEXTLCD_SO	0x0e
#define TEXTLCD_SI	0x0f
#define TEXTLCD_CAN	0x18

#define TEXTLCD_PALETTE_DIGITS	7

static bool textlcd_is_intermediate(u8 byte)
{
	return byte >= ' ' && byte <= '/';
}

/* A title or the like. A newline ends it too, so a lost terminator costs one line at most. */
static bool textlcd_in_string(struct textlcd_escape *escape, struct textlcd_screen *screen, u8 byte)
{
	if (byte == TEXTLCD_ESC || byte == '\n')
		return false;
	if (byte != TEXTLCD_BEL && byte != TEXTLCD_CAN)
		escape->state = textlcd_in_string;
	return true;
}

static bool textlcd_in_palette(struct textlcd_escape *escape, struct textlcd_screen *screen,
			       u8 byte)
{
	if (hex_to_bin(byte) < 0)
		return false;
	if (++escape->seq.count < TEXTLCD_PALETTE_DIGITS)
		escape->state = textlcd_in_palette;
	return true;
}

/* The console's two palette commands have no terminator. */
static bool textlcd_after_osc(struct textlcd_escape *escape, struct textlcd_screen *screen, u8 byte)
{
	if (byte == 'R')
		return true;
	if (byte != 'P')
		return textlcd_in_string(escape, screen, byte);
	escape->state = textlcd_in_palette;
	return true;
}

/* On the console and in screen, `tput sgr0` ends in SI or SO, which would show as a glyph. */
static bool textlcd_after_sgr(struct textlcd_escape *escape, struct textlcd_screen *screen, u8 byte)
{
	return byte == TEXTLCD_SI || byte == TEXTLCD_SO;
}

static bool textlcd_in_csi(struct textlcd_escape *escape, struct textlcd_screen *screen, u8 byte)
{
	if (!textlcd_is_printable(byte))
		return false;

	if (byte >= '@') {
		if (byte == 'm')
			escape->state = textlcd_after_sgr;
		else if (!escape->seq.bad)
			textlcd_ansi_run(escape, screen, byte);
		return true;
	}

	if (isdigit(byte))
		textlcd_escape_digit(&escape->seq.value[escape->seq.count], byte);
	else if (byte == ';' && escape->seq.count < ARRAY_SIZE(escape->seq.value) - 1)
		escape->seq.count++;
	else if (byte == '?')
		escape->seq.mark = byte;
	else
		escape->seq.bad = true;
	escape->state = textlcd_in_csi;
	return true;
}

static bool textlcd_after_csi(struct textlcd_escape *escape, struct textlcd_screen *screen, u8 byte)
{
	if (byte != 'L')
		return textlcd_in_csi(escape, screen, byte);
	escape->state = textlcd_lcd_code;
	return true;
}

/* The choice of a character set. Only ESC % means anything here. */
static bool textlcd_in_designation(struct textlcd_escape *escape, struct textlcd_screen *screen,
				   u8 byte)
{
	if (textlcd_is_intermediate(byte)) {
		escape->seq.mark = 0;
		escape->state = textlcd_in_designation;
	} else if (escape->seq.mark == '%' && (byte == '@' || byte == 'G')) {
		escape->raw = byte == '@';
	}
	return textlcd_is_printable(byte);
}

static bool textlcd_after_escape(struct textlcd_escape *escape, struct textlcd_screen *screen,
				 u8 byte)
{
	switch (byte) {
	case '[':
		escape->state = textlcd_after_csi;
		break;
	case ']':
		escape->state = textlcd_after_osc;
		break;
	case 'P': case 'X': case '^': case '_': case 'k':
		escape->state = textlcd_in_string;
		break;
	case ' ' ... '/':
		escape->seq.mark = byte;
		escape->state = textlcd_in_designation;
		break;
	case '7':
		textlcd_ansi_run(escape, screen, 's');
		break;
	case '8':
		textlcd_ansi_run(escape, screen, 'u');
		break;
	case 'c':
		textlcd_screen_reset(screen);
		break;
	}
	return textlcd_is_printable(byte);
}

void textlcd_escape_begin(struct textlcd_escape *escape)
{
	memset(&escape->seq, 0, sizeof(escape->seq));
	escape->state = textlcd_after_escape;
}

/* SPDX-License-Identifier: GPL-2.0-only */
/* Escape sequences: where one ends, and what it does. */
#ifndef TEXTLCD_ESCAPE_H
#define TEXTLCD_ESCAPE_H

#include <linux/kernel.h>
#include <linux/types.h>

#include "core/screen.h"

#define TEXTLCD_ESC		0x1b
#define TEXTLCD_NUMBER_MAX	9999

struct textlcd_escape;

/*
 * Each state of the parser is a function. It takes a byte, and sets the next
 * state unless the sequence has ended. It returns false if the byte is no part
 * of the sequence.
 */
typedef bool textlcd_escape_state(struct textlcd_escape *escape, struct textlcd_screen *screen,
				  u8 byte);

/**
 * struct textlcd_escape - the sequence that a writer is in. All zero is none.
 * @state: takes the next byte; NULL outside a sequence
 * @raw: raw mode, which ESC % selects. It outlasts the sequence.
 * @seq: what the sequence has said so far
 * @seq.mark: a private marker, an intermediate byte, an axis or a slot
 * @seq.count: parameters or digits so far
 * @seq.length: bytes so far, where there is a limit
 * @seq.bad: it is malformed: swallow it and do nothing
 * @seq.value: its parameters
 * @seq.dots: its dot rows
 */
struct textlcd_escape {
	textlcd_escape_state *state;
	bool raw;
	struct {
		u8 mark;
		u8 count;
		u8 length;
		bool bad;
		int value[2];
		u8 dots[8];
	} seq;
};

/* Start a new sequence, whose ESC has just come. */
void textlcd_escape_begin(struct textlcd_escape *escape);

/*
 * Offer a byte to the parser. False if it is text or a control, for the caller
 * to handle. This is inline, so that plain text costs no call.
 */
static inline bool textlcd_escape_feed(struct textlcd_escape *escape, struct textlcd_screen *screen,
				       u8 byte)
{
	textlcd_escape_state *state = escape->state;

	if (state) {
		escape->state = NULL;
		if (state(escape, screen, byte))
			return true;
	}
	if (byte != TEXTLCD_ESC)
		return false;
	textlcd_escape_begin(escape);
	return true;
}

/* Add a decimal digit to a number, which stops growing at a value that is off any screen. */
static inline void textlcd_escape_digit(int *value, u8 byte)
{
	*value = min(*value * 10 + byte - '0', TEXTLCD_NUMBER_MAX);
}

/* ansi.c: act on ESC [ ... @final. */
void textlcd_ansi_run(const struct textlcd_escape *escape, struct textlcd_screen *screen, u8 final);

/* lcdcodes.c: the state after ESC [ L. */
textlcd_escape_state textlcd_lcd_code;

#endif

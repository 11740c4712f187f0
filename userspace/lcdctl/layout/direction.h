/* SPDX-License-Identifier: GPL-2.0-only */
/* Hebrew runs from right to left if all its letters get slots, and else is transliterated. */
#ifndef LCDCTL_DIRECTION_H
#define LCDCTL_DIRECTION_H

#include "display/display.h"
#include "text/text.h"

/* The part of the screen that some text will replace. */
struct area {
	struct textlcd_position at;
	unsigned int width;
	unsigned int height;
};

/* Can @text be shown in Hebrew letters in @area? The first time that it cannot, say why. */
bool direction_can_show_hebrew(const struct text *text, const struct area *area);

#endif

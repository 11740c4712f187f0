/* SPDX-License-Identifier: GPL-2.0-only */
#ifndef LCDCTL_HEADER_H
#define LCDCTL_HEADER_H

#include "params/params.h"

/* Draw a Raspberry Pi's 40-pin header, with the display's connections beside it. */
void header_draw(const struct display_params *params);

#endif

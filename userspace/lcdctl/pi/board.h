/* SPDX-License-Identifier: GPL-2.0-only */
/* Raspberry Pi boards, and the sections of config.txt that each reads. A set is a bit mask. */
#ifndef LCDCTL_BOARD_H
#define LCDCTL_BOARD_H

#include "params/params.h"

#define ALL_BOARDS	(~0U)

/* The boards that read the section @name, such as "pi5"; none if it is no board's. */
unsigned int boards_of_section(const char *name);

/* The board that this system runs on, or ALL_BOARDS if it is not known. */
unsigned int board_running(void);

/* The usual section for the first board of a set. */
const char *board_section(unsigned int boards);

/* header.c: draw the 40-pin header, with the display's connections beside it. */
void header_draw(const struct display_params *params);

#endif

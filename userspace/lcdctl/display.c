// SPDX-License-Identifier: GPL-2.0-only

#include "display.h"

struct target target;

void display_close(void)
{
}

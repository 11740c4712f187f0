/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * When to wait for the display. A command that ends at once waits for each frame, and fails if
 * the display does. One that runs on puts its input first, and outlives an outage.
 */
#ifndef LCDCTL_UPKEEP_H
#define LCDCTL_UPKEEP_H

void upkeep_after_frame(void);

/* The command is done. Wait until the display shows its last change, or fail. */
void upkeep_finish(void);

#endif

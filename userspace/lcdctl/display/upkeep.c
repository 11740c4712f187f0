// SPDX-License-Identifier: GPL-2.0-only

#include <linux/kernel.h>
#include <string.h>

#include "layer.h"
#include "target.h"
#include "upkeep.h"
#include "util/report.h"

/* Without the driver, this alone draws during a flood of input, tries again, and refreshes. */
#define CHECK_PERIOD	(500 * NSEC_PER_MSEC)
/* As in the kernel's log, a loose contact is one outage, however often it flaps. */
#define QUIET_TIME	(60 * NSEC_PER_SEC)

static u64 check_due = NEVER, quiet_until;
static int error;

static void check_display(void)
{
	error = display_try_sync();
	check_due = time_now() + CHECK_PERIOD;
	if (!error)
		return;
	if (time_now() >= quiet_until)
		note("%s failed: %s; still trying, but check the wiring", display_name(),
		     strerror(-error));
	quiet_until = time_now() + QUIET_TIME;
}

static u64 tend_display(bool idle)
{
	if (layer_deadline() && time_now() >= layer_deadline())
		layer_clear();
	if ((idle && display_needs_sync() && !error) || time_now() >= check_due)
		check_display();
	return min(check_due, layer_deadline() ?: NEVER);
}

void upkeep_after_frame(void)
{
	wait_set_task(tend_display);
	/* A simulation has no bus to wait for, so it prints every frame. */
	if (target.sim || !stop_is_caught())
		display_sync();
	else
		check_due = min(check_due, time_now() + CHECK_PERIOD);
}

void upkeep_finish(void)
{
	layer_finish();
	/* A command that has run on gets two attempts, so that a single error cannot fail it. */
	if (stop_is_caught() && display_needs_sync())
		display_try_sync();
	if (!stop_is_requested())
		display_sync();
}

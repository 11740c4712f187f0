// SPDX-License-Identifier: GPL-2.0-only
/* No program can look at a panel after a panic or a shutdown, so the rig prints it then. */

#include <linux/panic_notifier.h>
#include <linux/printk.h>

#include "rig.h"

/* One line for a panel that has been written to. It takes no lock, as a panic may hold any. */
void rig_print_last_look(struct rig *rig)
{
	static struct sim_glass glass;
	char text[SIM_CELLS + 8], *end = text;

	if (!rig->panel.counters.strobes)
		return;

	sim_panel_look(&rig->panel, &glass);
	for (unsigned int cell = 0; cell < glass.columns * glass.rows; cell++) {
		u16 code = glass.code[cell];

		*end++ = code >= ' ' && code <= '~' ? code : '?';
		if ((cell + 1) % glass.columns == 0)
			*end++ = '|';
	}
	*end = '\0';
	pr_emerg("%s: |%s light=%d pwm=%d cursors=%u breaches=%llu calls=%llu\n", rig->name, text,
		 glass.backlight, rig->pwm[0].enabled && rig->pwm[0].duty_ns, glass.cursors,
		 rig->panel.counters.breaches, rig->calls.total);
}

static int look_after_panic(struct notifier_block *notifier, unsigned long event, void *reason)
{
	rig_print_last_look(container_of(notifier, struct rig, panic_notifier));
	return NOTIFY_DONE;
}

static void remove_notifier(void *notifier)
{
	atomic_notifier_chain_unregister(&panic_notifier_list, notifier);
}

int rig_add_last_look(struct rig *rig)
{
	struct notifier_block *notifier = &rig->panic_notifier;

	notifier->notifier_call = look_after_panic;
	notifier->priority = INT_MIN;
	atomic_notifier_chain_register(&panic_notifier_list, notifier);
	return devm_add_action_or_reset(rig->dev, remove_notifier, notifier);
}

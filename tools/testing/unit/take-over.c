// SPDX-License-Identifier: GPL-2.0-only
/* A panic cuts a draw short at any point, and draws its own text. See also last-words/. */

#include <setjmp.h>

#include "lib/check.h"

static struct rig rig;
static const struct textlcd_bus_ops *rig_ops;
static unsigned int calls_left;
static jmp_buf panic;

static int set_or_panic(struct textlcd_bus *bus, unsigned int mask, unsigned int levels)
{
	if (!--calls_left)
		longjmp(panic, 1);
	return rig_ops->set(bus, mask, levels);
}

/* Send everything, but stop before that call to set pins. False if there were fewer calls. */
static bool draw_until(unsigned int call)
{
	static struct textlcd_bus_ops ops;

	rig_ops = rig.bus.ops;
	ops = *rig_ops;
	ops.set = set_or_panic;
	rig.bus.ops = &ops;
	calls_left = call;

	if (setjmp(panic))
		return true;
	textlcd_render_invalidate(&rig.render);
	rig_draw(&rig);
	return false;
}

/* Returns how long it took. */
static u64 draw_panic(void)
{
	bool data_is_input = rig.bus.data_is_input;
	u64 start = rig.now;

	/* It takes the kernel far longer than this to get to the display. */
	rig.now += 1000;
	textlcd_bus_init(&rig.bus, rig_ops, &rig.config);
	rig.bus.slow = true;
	rig.bus.data_is_input = data_is_input;
	textlcd_render_take_over(&rig.render);
	rig_write(&rig, "\fPanic ~");
	ASSERT_DRAWN(&rig);
	return rig.now - start;
}

/* Returns the longest that the panic's draw took. */
static u64 panic_at_every_call(const struct rig_kind *kind, bool warm)
{
	u64 longest = 0;

	for (unsigned int call = 1;; call += call < 200 ? 1 : 7) {
		u64 took;

		rig_init(&rig, kind);
		rig_write(&rig, "\033[LCŁódź ok");
		if (warm)
			ASSERT_DRAWN(&rig);
		if (!draw_until(call))
			return longest;
		took = draw_panic();
		longest = max(longest, took);
	}
}

TEST(works_from_any_point_of_a_refresh_in_milliseconds)
{
	for (unsigned int i = 0; i < rig_kind_count; i++) {
		u64 longest = panic_at_every_call(&rig_kinds[i], true);

		EXPECT_LT(0, longest);
		EXPECT_GT(30000000, longest)
			TH_LOG("kind %u", i);
	}
}

TEST(waits_for_a_panel_that_has_only_just_got_power)
{
	for (unsigned int i = 0; i < rig_kind_count; i++)
		EXPECT_LT(0, panic_at_every_call(&rig_kinds[i], false));
}

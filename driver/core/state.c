// SPDX-License-Identifier: GPL-2.0-only

#include <linux/string.h>

#include "notice.h"
#include "state.h"

/* Bring @copy up to date, and say whether it was behind. */
static bool textlcd_copy_if_changed(void *copy, const void *original, size_t size)
{
	if (!memcmp(copy, original, size))
		return false;
	memcpy(copy, original, size);
	return true;
}

/* Under a layer, only what can be seen counts: covered text wakes no reader, and no light. */
static bool textlcd_record_text(struct textlcd_state *state)
{
	const struct textlcd_stack *stack = &state->stack;

	if (!stack->seen)
		return textlcd_copy_if_changed(&state->committed.shared, &stack->shared,
					       sizeof(stack->shared));
	textlcd_view_stack(&state->composed, stack);
	return textlcd_copy_if_changed(&state->committed.view, &state->composed,
				       sizeof(state->composed));
}

static bool textlcd_record_changes(struct textlcd_state *state)
{
	const struct textlcd_panel_state *panel = &state->stack.panel;
	bool layered = state->stack.seen;
	bool changed = layered != state->committed.layered;

	state->committed.layered = layered;
	changed |= textlcd_record_text(state);
	changed |= textlcd_copy_if_changed(&state->committed.panel, panel, sizeof(*panel));
	return changed;
}

void textlcd_state_init(struct textlcd_state *state, u32 refresh_ms, u32 idle_ms)
{
	textlcd_schedule_init(&state->schedule, refresh_ms, idle_ms);
	textlcd_record_changes(state);
	state->version = ++state->changes;
	state->frame++;
	/* A caller that syncs before the start must wait for the boot text. */
	state->requested++;
}

void textlcd_state_start(struct textlcd_state *state, s64 now)
{
	state->requested++;
	textlcd_schedule_start(&state->schedule, now);
}

void textlcd_state_wake(struct textlcd_state *state, s64 now)
{
	state->requested++;
	textlcd_schedule_change(&state->schedule, now);
}

bool textlcd_state_commit(struct textlcd_state *state, bool wake, s64 now)
{
	textlcd_schedule_set_layer_end(&state->schedule, state->stack.first_end);
	if (!textlcd_record_changes(state))
		return false;

	state->version = ++state->changes;
	state->requested++;
	if (wake)
		textlcd_schedule_change(&state->schedule, now);
	else
		textlcd_schedule_draw_soon(&state->schedule, now);
	return true;
}

/* To draw between a busy writer's clear and its text would make the screen blink. */
static void textlcd_state_hurry(struct textlcd_state *state)
{
	if (!state->busy_writers)
		textlcd_schedule_hurry(&state->schedule);
}

void textlcd_state_expire(struct textlcd_state *state, s64 now)
{
	if (now < state->stack.first_end)
		return;
	textlcd_notice_expire(&state->stack, now);
	if (textlcd_state_commit(state, false, now) && !state->error)
		textlcd_state_hurry(state);
}

static bool textlcd_state_is_idle(const struct textlcd_state *state)
{
	return state->schedule.idle && !state->stack.panel.lit_by_layer;
}

bool textlcd_state_is_lit(const struct textlcd_state *state)
{
	const struct textlcd_panel_state *panel = &state->stack.panel;

	if (textlcd_state_is_idle(state) || state->light_blocked)
		return false;
	return panel->light || panel->lit_by_layer ||
	       state->schedule.flash_end != TEXTLCD_NEVER;
}

unsigned long textlcd_state_request(struct textlcd_state *state, bool check)
{
	/* After a failure the caller gets a new attempt, and not the old result. */
	if (check || state->error)
		state->requested++;
	if (state->error)
		textlcd_schedule_hurry(&state->schedule);
	else if (check || state->schedule.draw_at != TEXTLCD_NEVER)
		textlcd_state_hurry(state);
	return state->requested;
}

/* The panel is drawn from a view of its own, so that writers need not wait for the bus. */
static void textlcd_take_view(struct textlcd_state *state, struct textlcd_view *view, s64 now)
{
	const struct textlcd_panel_state *panel = &state->stack.panel;

	if (view->panel.flashes != panel->flashes)
		textlcd_schedule_flash(&state->schedule, now);

	state->frame++;
	state->busy_writers = 0;
	if (state->committed.layered)
		*view = state->committed.view;
	else
		textlcd_view_screen(view, &state->stack.shared);
	view->panel.light = textlcd_state_is_lit(state);
	if (textlcd_state_is_idle(state) && panel->config->model->emissive)
		view->on = false;
}

bool textlcd_state_begin_update(struct textlcd_state *state, struct textlcd_update *update,
				struct textlcd_view *view, s64 now)
{
	textlcd_state_expire(state, now);
	update->task = textlcd_schedule_begin(&state->schedule, now);
	update->slice = state->schedule.slice;
	update->request = state->requested;
	if (update->task == TEXTLCD_TASK_DRAW || update->task == TEXTLCD_TASK_RETRY)
		textlcd_take_view(state, view, now);
	return update->task != TEXTLCD_TASK_NONE;
}

void textlcd_state_end_update(struct textlcd_state *state, const struct textlcd_update *update,
			      s64 now)
{
	/* Those who wait look at these two without a lock. */
	WRITE_ONCE(state->error, update->error);
	if (update->task != TEXTLCD_TASK_SLICE)
		WRITE_ONCE(state->completed, update->request);
	textlcd_schedule_end(&state->schedule, now, update->error, update->slices);
}

/* SPDX-License-Identifier: GPL-2.0-only */
/*
 * All that a display keeps in memory: its screens, and when to draw them. The owner serializes
 * the calls, tells the time, and carries out an update when textlcd_schedule_due() says so.
 */
#ifndef TEXTLCD_STATE_H
#define TEXTLCD_STATE_H

#include <linux/types.h>

#include "schedule.h"
#include "view.h"

/**
 * struct textlcd_state - a display, without its hardware
 * @stack: the screens
 * @schedule: the deadlines
 * @light_blocked: the system keeps the light off, whatever programs ask for
 * @committed: what textlcd_state_commit() last saw
 * @committed.panel: of the panel's state
 * @committed.layered: a layer could be seen
 * @committed.shared: of the shared screen, if none could
 * @committed.view: of all screens, if one could
 * @composed: room for it to compose a view in, as one is too large for the kernel's stack
 * @changes: counts the changes to anything that a file can read, from 1
 * @version: @changes at the last change that could be seen
 * @frame: counts the views taken, from 1
 * @busy_writers: clients that have changed this frame, and may not have finished
 * @requested: sequence number of the last request for an update
 * @completed: the last one that an update has served
 * @error: the result of the last update
 */
struct textlcd_state {
	struct textlcd_stack stack;
	struct textlcd_schedule schedule;
	bool light_blocked;

	struct {
		struct textlcd_panel_state panel;
		bool layered;
		union {
			struct textlcd_screen shared;
			struct textlcd_view view;
		};
	} committed;
	struct textlcd_view composed;
	unsigned long changes;
	unsigned long version;

	u64 frame;
	unsigned int busy_writers;
	unsigned long requested;
	unsigned long completed;
	int error;
};

/**
 * struct textlcd_update - one turn at making the panel match the screens
 * @task: what to do
 * @slice: which one, for TEXTLCD_TASK_SLICE
 * @request: the last request that any other task serves
 * @slices: to be filled in: how many a refresh has
 * @error: to be filled in: 0 or -errno
 */
struct textlcd_update {
	enum textlcd_task task;
	unsigned int slice;
	unsigned long request;
	unsigned int slices;
	int error;
};

/* Call this once &textlcd_state.stack is as it should start. The rest of @state must be zero. */
void textlcd_state_init(struct textlcd_state *state, u32 refresh_ms, u32 idle_ms);

/* Begin with a draw, at first and after system sleep. */
void textlcd_state_start(struct textlcd_state *state, s64 now);

/*
 * Call this after editing the stack. If the change can be seen, this returns true, readers get
 * news, and it is drawn. With @wake, it also restarts the idle time.
 */
bool textlcd_state_commit(struct textlcd_state *state, bool wake, s64 now);

/* End the layers whose time is up. Whoever looks at the stack calls this first. */
void textlcd_state_expire(struct textlcd_state *state, s64 now);

/* Draw soon and restart the idle time, whether or not a screen has changed. */
void textlcd_state_wake(struct textlcd_state *state, s64 now);

/* Should the backlight be on, allowing for idleness, layers, a flash and the system? */
bool textlcd_state_is_lit(const struct textlcd_state *state);

/*
 * A caller wants the panel to have every change so far, and with @check wants the bus used even
 * if there is none. Returns the request to wait for; the result is then &textlcd_state.error.
 */
unsigned long textlcd_state_request(struct textlcd_state *state, bool check);

/* The sequence numbers may wrap. */
static inline bool textlcd_request_is_served(unsigned long request, unsigned long completed)
{
	return (long)(completed - request) >= 0;
}

/*
 * Fill in @update, and @view if the task needs a new one. @view must be the same each time, and
 * zero at first. Returns false if nothing is due. Otherwise carry out the task, and end it.
 */
bool textlcd_state_begin_update(struct textlcd_state *state, struct textlcd_update *update,
				struct textlcd_view *view, s64 now);
void textlcd_state_end_update(struct textlcd_state *state, const struct textlcd_update *update,
			      s64 now);

#endif

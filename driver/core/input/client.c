// SPDX-License-Identifier: GPL-2.0-only

#include <linux/errno.h>
#include <linux/sched.h>
#include <linux/slab.h>
#include <linux/string.h>

#include "client.h"
#include "core/glyph.h"
#include "core/notice.h"
#include "ioctl.h"

/* Long enough for a busy system to run a program's next call, and too short to be noticed. */
#define TEXTLCD_REDRAW_MS	50
/* Reschedule this often, or without preemption a writer would hold up the worker on its CPU. */
#define TEXTLCD_RESCHED_BYTES	((size_t)128)

static struct textlcd_screen *textlcd_client_screen(struct textlcd_client *client)
{
	return client->layer ? &client->layer->screen : &client->state->stack.shared;
}

/* Let others see the layer as it is now. */
static void textlcd_layer_show(struct textlcd_client_layer *layer, struct textlcd_stack *stack)
{
	layer->entry.screen = layer->screen;
	layer->entry.priority = layer->priority;
	layer->entry.raised = layer->raised;
	layer->entry.end = TEXTLCD_NEVER;
	textlcd_stack_put(stack, &layer->entry);
}

/* Has TEXTLCD_SET_LAYER left the old text showing, with no new text yet? */
static bool textlcd_layer_is_redrawing(const struct textlcd_client_layer *layer)
{
	return !layer->is_draft && layer->entry.end != TEXTLCD_NEVER &&
	       !textlcd_screen_covers(&layer->screen);
}

static void textlcd_layer_commit(struct textlcd_client *client)
{
	struct textlcd_client_layer *layer = client->layer;
	struct textlcd_state *state = client->state;

	/* Only outside a draft or a redraw does the stack's copy tell what the screen was. */
	if (layer->is_draft || layer->entry.end != TEXTLCD_NEVER ||
	    memcmp(&layer->entry.screen, &layer->screen, sizeof(layer->screen)))
		layer->version = ++state->changes;
	layer->entry.pid = client->pid;
	if (layer->is_draft || textlcd_layer_is_redrawing(layer))
		return;
	layer->entry.wake = client->wake;
	textlcd_layer_show(layer, &state->stack);
}

static void textlcd_client_commit(struct textlcd_client *client, s64 now)
{
	struct textlcd_state *state = client->state;

	if (client->layer)
		textlcd_layer_commit(client);
	if (!textlcd_state_commit(state, client->wake == TEXTLCD_WAKE_ON_CHANGE, now))
		return;
	if (client->busy_in != state->frame)
		state->busy_writers++;
	client->busy_in = state->frame;
}

void textlcd_client_open(struct textlcd_client *client, struct textlcd_state *state, bool utf8)
{
	memset(client, 0, sizeof(*client));
	client->state = state;
	client->borrower = client;
	textlcd_terminal_init(&client->terminal, utf8);
}

void textlcd_client_close(struct textlcd_client *client, s64 now)
{
	struct textlcd_stack *stack = &client->state->stack;

	if (client->layer)
		textlcd_stack_remove(stack, &client->layer->entry);
	kfree(client->layer);
	client->layer = NULL;
	textlcd_glyph_release_all(&stack->shared, client->borrower);
	textlcd_client_commit(client, now);
}

void textlcd_client_write(struct textlcd_client *client, const u8 *bytes, size_t length, s64 now)
{
	for (size_t done = 0; done < length; done += TEXTLCD_RESCHED_BYTES) {
		textlcd_terminal_write(&client->terminal, textlcd_client_screen(client),
				       bytes + done, min(length - done, TEXTLCD_RESCHED_BYTES));
		cond_resched();
	}
	textlcd_client_commit(client, now);
}

size_t textlcd_client_read(struct textlcd_client *client, char text[TEXTLCD_TEXT_MAX], s64 now)
{
	textlcd_state_expire(client->state, now);
	if (client->layer)
		return textlcd_screen_read(&client->layer->screen, text);
	return textlcd_stack_read(&client->state->stack, text);
}

unsigned long textlcd_client_version(const struct textlcd_client *client)
{
	return client->layer ? client->layer->version : client->state->version;
}

/* Give the client a transparent screen of its own. Nothing that others see changes yet. */
static int textlcd_client_new_screen(struct textlcd_client *client, bool is_draft)
{
	struct textlcd_client_layer *layer = client->layer;

	if (!layer) {
		layer = kzalloc(sizeof(*layer), GFP_KERNEL_ACCOUNT);
		if (!layer)
			return -ENOMEM;
		textlcd_layer_entry_init(&layer->entry, &client->state->stack);
		layer->screen = layer->entry.screen;
		client->layer = layer;
	}
	textlcd_screen_make_transparent(&layer->screen);
	layer->is_draft = is_draft;
	layer->version = ++client->state->changes;
	return 0;
}

static int textlcd_client_set_layer(struct textlcd_client *client,
				    const struct textlcd_layer *request, s64 now)
{
	struct textlcd_stack *stack = &client->state->stack;
	struct textlcd_client_layer *layer = client->layer;
	int ret;

	if (memchr_inv(request->padding, 0, sizeof(request->padding)))
		return -EINVAL;
	if (!textlcd_stack_has_room(stack, layer ? &layer->entry : NULL, request->priority))
		return -ENOSPC;
	ret = textlcd_client_new_screen(client, false);
	if (ret)
		return ret;

	layer = client->layer;
	layer->priority = request->priority;
	layer->raised = textlcd_stack_raise_time(stack, now);
	/* New text is likely to follow, and what lies beneath must not flash up before it. */
	if (textlcd_screen_covers(&layer->entry.screen)) {
		layer->entry.end = min(layer->entry.end, textlcd_deadline(now, TEXTLCD_REDRAW_MS));
		textlcd_stack_put(stack, &layer->entry);
	}
	return 0;
}

static int textlcd_client_post(struct textlcd_client *client, const struct textlcd_notice *notice,
			       s64 now)
{
	struct textlcd_client_layer *layer = client->layer;

	if (!layer || !layer->is_draft)
		return -EINVAL;
	return textlcd_notice_post(&client->state->stack, notice, &layer->entry, &layer->screen,
				   client->wake, now);
}

static int textlcd_client_run_ioctl(struct textlcd_client *client, unsigned int cmd, void *arg,
				    s64 now)
{
	struct textlcd_stack *stack = &client->state->stack;

	switch (cmd) {
	case TEXTLCD_SET_LAYER:
		return textlcd_client_set_layer(client, arg, now);
	case TEXTLCD_NEW_DRAFT:
		return textlcd_client_new_screen(client, true);
	case TEXTLCD_POST:
		return textlcd_client_post(client, arg, now);
	case TEXTLCD_DISMISS:
		return textlcd_notice_dismiss(stack, arg);
	case TEXTLCD_GET_LAYER:
		return textlcd_stack_describe(stack, arg, now);
	case TEXTLCD_GET_WAKE:
		*(u32 *)arg = client->wake;
		return 0;
	case TEXTLCD_SET_WAKE:
		if (*(u32 *)arg > TEXTLCD_WAKE_WHILE_SEEN)
			return -EINVAL;
		client->wake = *(u32 *)arg;
		return 0;
	}
	return textlcd_screen_ioctl(textlcd_client_screen(client), client->borrower, cmd, arg);
}

int textlcd_client_ioctl(struct textlcd_client *client, unsigned int cmd, void *arg, s64 now)
{
	struct textlcd_state *state = client->state;
	int ret;

	textlcd_state_expire(state, now);
	ret = textlcd_client_run_ioctl(client, cmd, arg, now);
	if (ret)
		return ret;

	if (cmd == TEXTLCD_GET_INFO)
		((struct textlcd_info *)arg)->layers = state->stack.count;
	/* Setting the backlight ends idleness, even if the level stays the same. */
	if (cmd == TEXTLCD_SET_BACKLIGHT && client->wake == TEXTLCD_WAKE_ON_CHANGE)
		textlcd_state_wake(state, now);
	/* The end of a notice is no activity, however it comes. */
	if (cmd == TEXTLCD_DISMISS)
		textlcd_state_commit(state, false, now);
	if (textlcd_ioctl_is(cmd, TEXTLCD_IOCTL_CHANGES))
		textlcd_client_commit(client, now);
	return 0;
}

unsigned long textlcd_client_sync(struct textlcd_client *client, bool check, s64 now)
{
	struct textlcd_client_layer *layer = client->layer;
	struct textlcd_state *state = client->state;

	textlcd_state_expire(state, now);
	/* A child that closes its copy of the file must not cut its parent's redraw short. */
	if (!check && layer && layer->entry.pid == client->pid &&
	    textlcd_layer_is_redrawing(layer)) {
		textlcd_layer_show(layer, &state->stack);
		textlcd_client_commit(client, now);
	}
	if (client->busy_in == state->frame)
		state->busy_writers--;
	client->busy_in = 0;
	return textlcd_state_request(state, check);
}

/* SPDX-License-Identifier: GPL-2.0-only */
/* A client is one open file of a display. These are its system calls, as far as memory goes. */
#ifndef TEXTLCD_CLIENT_H
#define TEXTLCD_CLIENT_H

#include <linux/types.h>

#include "core/state.h"
#include "terminal.h"

/* A write of up to this size is applied as a whole. */
#define TEXTLCD_ATOMIC_BYTES	4096

/**
 * struct textlcd_client_layer - a client's own screen, and the copy of it that others see
 * @screen: what the client's calls act on
 * @is_draft: @entry changes only when @screen is posted
 * @priority: from TEXTLCD_SET_LAYER, for @entry once it has the new text
 * @raised: the time of that call, likewise
 * @entry: the layer in the stack
 * @version: &textlcd_state.changes when @screen may last have changed
 */
struct textlcd_client_layer {
	struct textlcd_screen screen;
	bool is_draft;
	s32 priority;
	s64 raised;
	struct textlcd_layer_entry entry;
	unsigned long version;
};

/**
 * struct textlcd_client - one open file
 * @state: its display
 * @borrower: its name as a borrower of glyphs: its own address, unless the owner sets another
 * @pid: the process that makes the next call, if the owner sets it
 * @wake: an &enum textlcd_wake
 * @busy_in: the &textlcd_state.frame in which it counts as a busy writer
 * @terminal: its unfinished input
 * @layer: its own screen, or NULL if it writes to the shared one
 */
struct textlcd_client {
	struct textlcd_state *state;
	const void *borrower;
	u32 pid;
	u32 wake;
	u64 busy_in;
	struct textlcd_terminal terminal;
	struct textlcd_client_layer *layer;
};

void textlcd_client_open(struct textlcd_client *client, struct textlcd_state *state, bool utf8);

/* Take its layer away, and give back the glyphs that it has borrowed. */
void textlcd_client_close(struct textlcd_client *client, s64 now);

void textlcd_client_write(struct textlcd_client *client, const u8 *bytes, size_t length, s64 now);

/* Fill in what a read from offset 0 gives, and return its length. */
size_t textlcd_client_read(struct textlcd_client *client, char text[TEXTLCD_TEXT_MAX], s64 now);

/* This changes whenever that text may have, and is never 0. */
unsigned long textlcd_client_version(const struct textlcd_client *client);

/*
 * Carry out @cmd, unless it needs the panel, on @arg, which is ordinary memory.
 * Returns 0, or -errno with nothing changed.
 */
int textlcd_client_ioctl(struct textlcd_client *client, unsigned int cmd, void *arg, s64 now);

/* As textlcd_state_request(). Without @check, a layer that is being redrawn shows as it is. */
unsigned long textlcd_client_sync(struct textlcd_client *client, bool check, s64 now);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* A display's screens, one above the other: the layers, and under them the shared screen. */
#ifndef TEXTLCD_STACK_H
#define TEXTLCD_STACK_H

#include <linux/textlcd.h>
#include <linux/types.h>

#include "screen.h"

/**
 * struct textlcd_stack - all that programs have asked a display to show
 * @display: what the screens have in common, with the number of layers
 * @shared: the screen of every file that is no layer
 * @layer: the layers, topmost first. Their memory is the caller's.
 */
struct textlcd_stack {
	struct textlcd_display display;
	struct textlcd_screen shared;
	struct textlcd_screen *layer[TEXTLCD_MAX_LAYERS];
};

/* @config has passed textlcd_config_check(), and outlives @stack. */
void textlcd_stack_init(struct textlcd_stack *stack, const struct textlcd_config *config);

/*
 * Carry out TEXTLCD_SET_LAYER. If @layer is not in the stack yet, this initializes it.
 * Returns 0, or -errno with nothing changed.
 */
int textlcd_stack_raise(struct textlcd_stack *stack, struct textlcd_screen *layer,
			const struct textlcd_layer *request);

/* This does nothing if @layer is not in the stack. */
void textlcd_stack_remove(struct textlcd_stack *stack, const struct textlcd_screen *layer);

/* The screen that has @depth others above it. The shared one is at &textlcd_display.layers. */
static inline const struct textlcd_screen *textlcd_stack_at(const struct textlcd_stack *stack,
							    unsigned int depth)
{
	return depth < stack->display.layers ? stack->layer[depth] : &stack->shared;
}

/* As textlcd_screen_read(), for the text that is on top in each cell. */
size_t textlcd_stack_read(const struct textlcd_stack *stack, char text[TEXTLCD_TEXT_MAX]);

#endif

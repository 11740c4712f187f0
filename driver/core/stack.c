// SPDX-License-Identifier: GPL-2.0-only

#include <linux/errno.h>
#include <linux/string.h>

#include "stack.h"

void textlcd_stack_init(struct textlcd_stack *stack, const struct textlcd_config *config)
{
	textlcd_display_init(&stack->display, config);
	textlcd_screen_init(&stack->shared, &stack->display);
}

static int textlcd_stack_find(const struct textlcd_stack *stack, const struct textlcd_screen *layer)
{
	for (unsigned int depth = 0; depth < stack->display.layers; depth++)
		if (stack->layer[depth] == layer)
			return depth;
	return -ENOENT;
}

void textlcd_stack_remove(struct textlcd_stack *stack, const struct textlcd_screen *layer)
{
	int depth = textlcd_stack_find(stack, layer);

	if (depth < 0)
		return;
	for (stack->display.layers--; depth < stack->display.layers; depth++)
		stack->layer[depth] = stack->layer[depth + 1];
}

static void textlcd_stack_insert(struct textlcd_stack *stack, struct textlcd_screen *layer)
{
	unsigned int depth = stack->display.layers++;

	for (; depth && stack->layer[depth - 1]->priority <= layer->priority; depth--)
		stack->layer[depth] = stack->layer[depth - 1];
	stack->layer[depth] = layer;
}

int textlcd_stack_raise(struct textlcd_stack *stack, struct textlcd_screen *layer,
			const struct textlcd_layer *request)
{
	if (memchr_inv(request->padding, 0, sizeof(request->padding)))
		return -EINVAL;

	if (textlcd_stack_find(stack, layer) < 0) {
		if (stack->display.layers == TEXTLCD_MAX_LAYERS)
			return -ENOSPC;
		textlcd_screen_init(layer, &stack->display);
		layer->overflow = stack->shared.overflow;
	}
	textlcd_stack_remove(stack, layer);
	textlcd_screen_make_transparent(layer);
	layer->priority = request->priority;
	textlcd_stack_insert(stack, layer);
	return 0;
}

size_t textlcd_stack_read(const struct textlcd_stack *stack, char text[TEXTLCD_TEXT_MAX])
{
	const struct textlcd_screen *screens[TEXTLCD_MAX_LAYERS + 1];

	for (unsigned int depth = 0; depth <= stack->display.layers; depth++)
		screens[depth] = textlcd_stack_at(stack, depth);
	return textlcd_screens_read(screens, stack->display.layers + 1, text);
}

// SPDX-License-Identifier: GPL-2.0-only

#include <fnmatch.h>
#include <string.h>

#include "core/model.h"
#include "running.h"

#define PLATFORM_DEVICES	"/sys/bus/platform/devices/*"

bool is_compatible(struct path device, const char *pattern)
{
	char list[256];
	size_t length = path_read(path_join(device, "of_node/compatible"), list, sizeof(list));

	for (const char *entry = list; entry < list + length; entry += strlen(entry) + 1)
		if (!fnmatch(pattern, entry, 0))
			return true;
	return false;
}

static bool is_display(struct path device)
{
	char pattern[64];

	for (unsigned int i = 0; i < TEXTLCD_MODELS; i++) {
		snprintf(pattern, sizeof(pattern), "*,%s", textlcd_models[i].name);
		if (is_compatible(device, pattern))
			return true;
	}
	return is_compatible(device, "hit," IN_TREE_DRIVER) ||
	       is_compatible(device, BACKPACK_COMPATIBLE);
}

static bool is_display_of(struct path device, const void *driver)
{
	return is_display(device) && !strcmp(path_link(path_join(device, "driver")).name, driver);
}

bool find_display(struct path *device, const char *driver)
{
	return path_find(device, system_path(PLATFORM_DEVICES), is_display_of, driver) ||
	       path_find(device, system_path(I2C_DEVICES), is_display_of, driver);
}

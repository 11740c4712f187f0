// SPDX-License-Identifier: GPL-2.0-only
/* For LD_PRELOAD: every file is a 16x2 on a module that has only the calls to ask about it. */

#include <errno.h>
#include <stdarg.h>
#include <string.h>
#include <sys/ioctl.h>

#include "releases/1.1/textlcd.h"

int ioctl(int fd, unsigned long request, ...)
{
	struct textlcd_info info = {
		.abi_version = TEXTLCD_ABI_VERSION, .columns = 16, .rows = 2, .ring = 40,
	};
	va_list args;
	void *answer;

	va_start(args, request);
	answer = va_arg(args, void *);
	va_end(args);

	errno = ENOTTY;
	if (request == TEXTLCD_GET_INFO)
		memcpy(answer, &info, sizeof(info));
	else if (request == TEXTLCD_GET_OVERFLOW)
		*(__u32 *)answer = TEXTLCD_OVERFLOW_CLIP;
	else
		return -1;
	return 0;
}

/* SPDX-License-Identifier: GPL-2.0-only */
/* Choices that a seed decides. POSIX fixes this generator, so a failure repeats anywhere. */
#ifndef SELFTESTS_RANDOM_H
#define SELFTESTS_RANDOM_H

#include <stdlib.h>

#define ONE_OF(array)	({ typeof(&(array)[0]) _list = (array); _list[below(ARRAY_SIZE(array))]; })

/* Seed it with srand48(). */
static inline unsigned int below(unsigned int limit)
{
	return drand48() * limit;
}

#endif

// SPDX-License-Identifier: GPL-2.0-only
/*
 * mutate RUNS FILE...: a stand-in for libFuzzer that needs no clang, and always makes the same
 * inputs. Each is one of the files with a few edits. The latest is left in the file "input".
 */

#include <fcntl.h>
#include <linux/kernel.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "parsers.h"

#define MAX_SIZE	4096
#define MAX_EDITS	4
#define MAX_PIECE	16

struct input {
	u8 bytes[MAX_SIZE];
	size_t size;
};

/* POSIX fixes the sequence of lrand48(). */
static size_t below(size_t limit)
{
	return lrand48() % limit;
}

static void load(struct input *input, const char *path)
{
	int fd = open(path, O_RDONLY);
	ssize_t size = read(fd, input->bytes, MAX_SIZE);

	if (size <= 0 || close(fd))
		abort();
	input->size = size;
}

/* Change a byte; or replace a piece with one of @other, which may be longer or shorter. */
static void edit(struct input *input, const struct input *other)
{
	size_t at = below(input->size + 1), from = below(other->size);
	size_t removed = below(min(input->size - at, MAX_PIECE) + 1);
	size_t added = below(min(other->size - from, MAX_PIECE) + 1);

	if (below(2) && at < input->size) {
		input->bytes[at] = below(256);
	} else if (input->size + added <= MAX_SIZE) {
		memmove(input->bytes + at + added, input->bytes + at + removed,
			input->size - at - removed);
		memcpy(input->bytes + at, other->bytes + from, added);
		input->size += added - removed;
	}
}

int main(int argc, char **argv)
{
	int fd = open("input", O_WRONLY | O_CREAT, 0666), count = argc - 2;
	struct input *seeds = calloc(count, sizeof(*seeds));

	LLVMFuzzerInitialize(&argc, &argv);
	srand48(1);
	for (int i = 0; i < count; i++)
		load(&seeds[i], argv[2 + i]);
	for (int run = 0; run < atoi(argv[1]); run++) {
		struct input input = seeds[run % count];

		for (size_t edits = run < count ? 0 : 1 + below(MAX_EDITS); edits; edits--)
			edit(&input, &seeds[below(count)]);
		if (pwrite(fd, input.bytes, input.size, 0) < 0 || ftruncate(fd, input.size))
			abort();
		LLVMFuzzerTestOneInput(input.bytes, input.size);
	}
	return 0;
}

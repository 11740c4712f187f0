/* SPDX-License-Identifier: GPL-2.0-only */
/* What libFuzzer calls, or mutate.c in its place. */
#ifndef FUZZ_PARSERS_H
#define FUZZ_PARSERS_H

#include <linux/types.h>
#include <stdnoreturn.h>

int LLVMFuzzerInitialize(int *argc, char ***argv);
int LLVMFuzzerTestOneInput(const u8 *data, size_t size);

/* lcdctl refuses its input by ending. The linker sends its calls of exit() to the second. */
noreturn void __real_exit(int status);
noreturn void __wrap_exit(int status);

#endif

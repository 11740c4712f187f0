/* SPDX-License-Identifier: GPL-2.0-only */
/* Messages on standard error: one line each, whatever bytes they quote. */
#ifndef LCDCTL_REPORT_H
#define LCDCTL_REPORT_H

#include <linux/types.h>
#include <stdio.h>
#include <stdnoreturn.h>

#define EXIT_MISUSE	2

#define __printf(string, first)	__attribute__((__format__(printf, string, first)))

/* An error names the cause, and after a semicolon the remedy. %m works. */
__printf(1, 2) noreturn void fail(const char *format, ...);
__printf(1, 2) noreturn void misuse(const char *format, ...);
__printf(1, 2) void note(const char *format, ...);

/* Might a terminal obey @ch? */
bool is_control(u32 ch);

/* Print @text with controls and stray bytes spelled as \xNN. */
void print_safely(FILE *out, const char *text);

/* Flush standard output, or fail. */
void flush_output(void);

/* Return @memory, unless it is NULL. */
void *allocated(void *memory);

#endif

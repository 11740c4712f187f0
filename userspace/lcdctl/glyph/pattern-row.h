/* SPDX-License-Identifier: GPL-2.0-only */
/* The ways that people write one row of a glyph. */
#ifndef LCDCTL_PATTERN_ROW_H
#define LCDCTL_PATTERN_ROW_H

#include <linux/types.h>
#include <stddef.h>

/* Is @ch among the characters of the UTF-8 string @set? */
bool is_one_of(u32 ch, const char *set);

/* Is @word made only of blanks and the marks that stand for dots, such as # and '.'? */
bool row_has_only_marks(const u32 *word, size_t length);

/* These return the value of @word, which may be too large for a row, or -1. */

/* Five marks: .###. */
int row_from_art(const u32 *word, size_t length);
/* A number that shows its base: 0x0e, 0b1110, B01110, &H0E, $0E, %01110, 0Eh or \x0e. */
int row_from_constant(const u32 *word, size_t length);
/* Digits in @base. Underscores and a type may be among them, as in 0_1110u8. */
int row_from_digits(const u32 *word, size_t length, int base);

#endif

// SPDX-License-Identifier: GPL-2.0-only

#include <string.h>

#include "core/utf8.h"
#include "pattern-row.h"
#include "picture/picture.h"
#include "text/text.h"

#define MARKS_ON	"#*@1XxOo█■●"
#define MARKS_OFF	"._-0·□○░ "
#define BYTE_MAX	0xff

/* The prefixes of numbers: the first character, and what the second may be if there is one. */
static const struct notation {
	char first;
	const char *second;
	int base;
} notations[] = {
	{ '0', "xX×", 16 },	/* Blogs set the x as a multiplication sign. */
	{ '0', "bB", 2 },
	{ 'B', NULL, 2 },
	{ '&', "Hh", 16 },
	{ '&', "Bb", 2 },
	{ '$', NULL, 16 },
	{ '%', NULL, 2 },
	{ '\\', "x", 16 },
};

bool is_one_of(u32 ch, const char *set)
{
	char bytes[TEXTLCD_UTF8_MAX + 1];

	text_encode(&ch, 1, bytes);
	return ch && strstr(set, bytes);
}

bool row_has_only_marks(const u32 *word, size_t length)
{
	for (size_t i = 0; i < length; i++)
		if (!is_one_of(word[i], MARKS_ON MARKS_OFF))
			return false;
	return true;
}

int row_from_art(const u32 *word, size_t length)
{
	int dots = 0;

	if (length != PICTURE_CELL_WIDTH || !row_has_only_marks(word, length))
		return -1;
	for (size_t i = 0; i < length; i++)
		dots = dots << 1 | is_one_of(word[i], MARKS_ON);
	return dots;
}

int row_from_digits(const u32 *word, size_t length, int base)
{
	int value = -1;

	if (length > 2 && word[length - 2] == 'u' && word[length - 1] == '8')
		length -= 2;
	else if (length > 1 && is_one_of(word[length - 1], "uU"))
		length--;
	for (size_t i = 0; i < length; i++) {
		int digit = word[i] > 'z' ? -1 : hex_to_bin(word[i]);

		if (word[i] == '_' && (i || base != 10))
			continue;
		if (digit < 0 || digit >= base || value > BYTE_MAX)
			return -1;
		value = max(value, 0) * base + digit;
	}
	return value;
}

static int parse_prefixed(const u32 *word, size_t length, const struct notation *notation)
{
	size_t prefix = notation->second ? 2 : 1;

	if (length <= prefix || word[0] != notation->first ||
	    (notation->second && !is_one_of(word[1], notation->second)))
		return -1;
	word += prefix;
	length -= prefix;
	if (notation->base == 2 && row_from_art(word, length) >= 0)
		return row_from_art(word, length);
	/* 0x000 is art, so 0x00e beside it must not pass for a number. */
	if (notation->base == 16 && length == 3 && word[1] != 'u' && !is_one_of(word[2], "uU"))
		return -1;
	return row_from_digits(word, length, notation->base);
}

int row_from_constant(const u32 *word, size_t length)
{
	for (size_t i = 0; i < ARRAY_SIZE(notations); i++) {
		int value = parse_prefixed(word, length, &notations[i]);

		if (value >= 0)
			return value;
	}
	/* Python prints three of the values in a string of bytes by their names. */
	if (length == 2 && word[0] == '\\' && is_one_of(word[1], "tnr"))
		return word[1] == 't' ? '\t' : word[1] == 'n' ? '\n' : '\r';
	if (length > 1 && is_one_of(word[0], "01") && is_one_of(word[length - 1], "hH"))
		return row_from_digits(word, length - 1, 16);
	return length == 8 && is_one_of(word[0], "01") ? row_from_digits(word, length, 2) : -1;
}

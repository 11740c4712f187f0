/* SPDX-License-Identifier: GPL-2.0-only */
/* Cut a glyph's pattern into tokens, without knowing which language it is in. */
#ifndef LCDCTL_PATTERN_SCAN_H
#define LCDCTL_PATTERN_SCAN_H

#include "text/text.h"

/**
 * enum token_kind - what a token is. Those from TOKEN_ART on are the items of lists.
 * @TOKEN_EDGE: the start or the end of the text
 * @TOKEN_PUNCTUATION: a bracket, colon or equals sign. Commas and the like make no token
 * @TOKEN_NAME: a keyword, or the name of a type, variable or function
 * @TOKEN_ART: five marks
 * @TOKEN_CONSTANT: a number that shows its base
 * @TOKEN_NUMBER: bare digits, whose base depends on the rest of their list
 * @TOKEN_OTHER: anything else, such as a mistyped row
 */
enum token_kind {
	TOKEN_EDGE,
	TOKEN_PUNCTUATION,
	TOKEN_NAME,
	TOKEN_ART,
	TOKEN_CONSTANT,
	TOKEN_NUMBER,
	TOKEN_OTHER,
};

/**
 * struct token - a word or a sign
 * @kind: what it is
 * @cells: its place in the text
 * @length: its cells
 * @line: where it is, from 1
 * @value: of art or a constant; of a number, read as decimal; else -1
 * @after_gap: it follows an empty cell of a line of comma-separated values
 */
struct token {
	enum token_kind kind;
	const u32 *cells;
	size_t length;
	unsigned int line;
	int value;
	bool after_gap;
};

/*
 * Returns the first token, which has a TOKEN_EDGE before it; another follows the last.
 * They are valid until the next call. If @is_code, comments are left out.
 */
const struct token *pattern_scan(const struct text *text, bool is_code);

/* Does @token match the shell @pattern, in either case? */
bool token_matches(const struct token *token, const char *pattern);

#endif

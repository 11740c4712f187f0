// SPDX-License-Identifier: GPL-2.0-only
/*
 * No language is parsed here. Sizes, slots and pins make lists too short for a glyph, so the
 * glyph is the one list that is long enough. Where that leaves a doubt, the text is refused.
 */

#include <stdarg.h>
#include <string.h>

#include "core/charset.h"
#include "core/utf8.h"
#include "pattern-row.h"
#include "pattern-scan.h"
#include "pattern.h"
#include "picture/picture.h"

#define REMEDY		"give 8 rows of 5 dots such as .###. or 0x0e, or 16 hex digits"
#define QUOTED_MAX	24
#define FULL_ROW	((1 << PICTURE_CELL_WIDTH) - 1)
/* Seven rows will do, because most shapes leave the last one blank for the cursor. */
#define ROWS_MIN	(TEXTLCD_GLYPH_ROWS - 1)

/**
 * struct list - tokens that may be a glyph's rows
 * @items: the first of them
 * @count: how many there are, which may be more than @items holds
 * @stray: a name next to them that may be a mistyped row, or NULL
 * @ignores_high_bits: a value may have more than five bits
 */
struct list {
	struct token items[PICTURE_MAX_HEIGHT];
	unsigned int count;
	const struct token *stray;
	bool ignores_high_bits;
};

/**
 * struct candidates - lists that are long enough for a glyph
 * @first: the first of them
 * @other: a later one with other rows
 */
struct candidates {
	struct list first, other;
};

/**
 * struct search - what a piece of code has shown so far
 * @likely: the plain lists
 * @possible: what counts only if there are none, as it may also be pins or commands
 * @longest: the longest list that is too short, to explain a failure with
 * @bits: rows that were given as a 0 or 1 for each dot
 * @statements: rows that were given one at a time, as in write(0x0e); write(0x11);
 * @statement_name: the name that stood before each of those, or NULL
 */
struct search {
	struct candidates likely, possible;
	struct list longest, bits, statements;
	const struct token *statement_name;
};

__printf(1, 2) static const char *problem(const char *format, ...)
{
	static char message[256];
	va_list arguments;

	va_start(arguments, format);
	vsnprintf(message, sizeof(message), format, arguments);
	va_end(arguments);
	return message;
}

static const char *blame(const struct token *token, const char *fault)
{
	char quoted[TEXTLCD_UTF8_MAX * QUOTED_MAX + 1];

	text_encode(token->cells, min(token->length, QUOTED_MAX), quoted);
	return problem("'%s' in line %u %s", quoted, token->line, fault);
}

static void list_add(struct list *list, struct token item)
{
	if (list->count < ARRAY_SIZE(list->items))
		list->items[list->count] = item;
	list->count++;
}

static const struct token *list_stored_end(const struct list *list)
{
	return list->items + min(list->count, ARRAY_SIZE(list->items));
}

/* Bare numbers are decimal, unless one of them has a letter. */
static int list_base(const struct list *list)
{
	for (const struct token *item = list->items; item < list_stored_end(list); item++)
		if (item->kind == TOKEN_NUMBER && item->value < 0)
			return 16;
	return 10;
}

/* A list such as 04 10 15 may be decimal with leading zeros, or hex that needs no letter. */
static const struct token *find_unclear_number(const struct list *list)
{
	const struct token *large = NULL;
	bool padded = false;

	for (const struct token *item = list->items; item < list_stored_end(list); item++) {
		if (item->kind != TOKEN_NUMBER)
			continue;
		padded |= token_matches(item, "0[0-9]*");
		if (item->value >= 10 && !large)
			large = item;
	}
	return padded && list_base(list) == 10 ? large : NULL;
}

/* Art that comes out solid or blank, though it has two marks, meant something else by one. */
static const char *check_marks(const struct list *list)
{
	const struct token *first = list->items;
	char one[TEXTLCD_UTF8_MAX + 1], another[TEXTLCD_UTF8_MAX + 1] = "";

	for (const struct token *item = list->items; item < list_stored_end(list); item++) {
		if (item->kind != TOKEN_ART || item->value != (first->value ? FULL_ROW : 0))
			return NULL;
		for (size_t i = 0; i < item->length; i++)
			if (item->cells[i] != *first->cells)
				text_encode(item->cells + i, 1, another);
	}
	if (!*another)
		return NULL;
	text_encode(first->cells, 1, one);
	return problem("'%s' and '%s' both mean a dot that is %s; draw with # for on and . for off",
		       one, another, first->value ? "on" : "off");
}

static const char *list_to_glyph(const struct list *list, struct textlcd_glyph *glyph)
{
	const struct token *unclear = find_unclear_number(list);

	*glyph = (struct textlcd_glyph) { .slot = glyph->slot };
	for (const struct token *item = list->items; item < list_stored_end(list); item++) {
		int dots = item->value;

		if (item->kind == TOKEN_NUMBER)
			dots = row_from_digits(item->cells, item->length, list_base(list));
		if (dots < 0 || (dots > FULL_ROW && !list->ignores_high_bits))
			return blame(item, "does not make rows of five dots; " REMEDY);
		/* Seven rows in one line would otherwise pass, with all after the gap moved up. */
		if (item->after_gap && list->count == ROWS_MIN &&
		    list->items[0].line == list->items[1].line)
			return blame(item, "comes after an empty cell; put a 0 there");
		glyph->dots[glyph->height++] = dots & FULL_ROW;
	}
	if (list->stray && list->count < TEXTLCD_GLYPH_ROWS)
		return blame(list->stray, "does not make rows of five dots; " REMEDY);
	glyph->height = list->count == ROWS_MIN ? TEXTLCD_GLYPH_ROWS : list->count;
	if (glyph->height != TEXTLCD_GLYPH_ROWS && glyph->height != PICTURE_MAX_HEIGHT)
		return problem("it has %u row%s; " REMEDY, list->count,
			       list->count == 1 ? "" : "s");
	if (unclear)
		return blame(unclear, "may be decimal or hex; add 0x, or drop the leading zeros");
	return check_marks(list);
}

static bool is_same_glyph(const struct list *one, const struct list *another)
{
	struct textlcd_glyph first = {}, second = {};

	return !list_to_glyph(one, &first) && !list_to_glyph(another, &second) &&
	       !memcmp(&first, &second, sizeof(first));
}

/* Some editors print the same glyph in several bases. */
static void add_candidate(struct candidates *candidates, const struct list *list)
{
	if (!candidates->first.count)
		candidates->first = *list;
	else if (!candidates->other.count && !is_same_glyph(&candidates->first, list))
		candidates->other = *list;
}

static void add_possible(struct search *search, const struct list *list)
{
	if (list->count == TEXTLCD_GLYPH_ROWS)
		add_candidate(&search->possible, list);
}

static void add_likely(struct search *search, const struct list *list)
{
	if (list->count >= ROWS_MIN)
		add_candidate(&search->likely, list);
	else if (list->count > search->longest.count)
		search->longest = *list;
}

static bool all_match(const struct token *first, const struct token *end, const char *pattern)
{
	while (first < end && token_matches(first, pattern))
		first++;
	return first == end;
}

static void add_bits(struct search *search, const struct token *first, const struct token *end)
{
	for (; first < end; first += PICTURE_CELL_WIDTH) {
		struct token row = *first;

		row.kind = TOKEN_CONSTANT;
		for (int i = 1; i < PICTURE_CELL_WIDTH; i++)
			row.value = row.value << 1 | first[i].value;
		list_add(&search->bits, row);
	}
}

static bool is_same_name(const struct token *one, const struct token *another)
{
	return one->length == another->length &&
	       (!one->length || !memcmp(one->cells, another->cells, one->length * sizeof(u32)));
}

/* Statements with another name, such as one that sends a command, start or end the glyph. */
static void add_statement(struct search *search, const struct token *row)
{
	const struct token *name = row;

	while (name->kind != TOKEN_EDGE && name->kind != TOKEN_NAME)
		name--;
	if (!search->statement_name || !is_same_name(name, search->statement_name)) {
		add_possible(search, &search->statements);
		search->statements.count = 0;
	}
	search->statement_name = name;
	list_add(&search->statements, *row);
}

static const struct token *line_start(const struct token *token)
{
	while (token[-1].line == token->line)
		token--;
	return token;
}

/* A key, a variable or a function has a sign after its name, where a mistyped row has none. */
static const struct token *find_stray(const struct token *first, const struct token *end)
{
	if (end->kind == TOKEN_NAME && !token_matches(end + 1, "[[(:=]"))
		return end;
	return first[-1].kind == TOKEN_NAME ? first - 1 : NULL;
}

static void add_list(struct search *search, const struct token *first, const struct token *end)
{
	bool is_call = token_matches(first - 1, "(") && first[-2].kind == TOKEN_NAME;
	bool is_bascom = token_matches(line_start(first), "deflcdchar");
	struct list list = { .stray = find_stray(first, end), .ignores_high_bits = is_bascom };
	ptrdiff_t count = end - first;

	/* BASCOM and some functions take the slot first, and PICBASIC a command and an address. */
	if (count == 1 + TEXTLCD_GLYPH_ROWS &&
	    (is_bascom || (is_call && token_matches(first - 2, "*char*"))))
		first++;
	else if (count == 2 + TEXTLCD_GLYPH_ROWS && first->value == 0xfe)
		first += 2;
	for (const struct token *item = first; item < end; item++)
		list_add(&list, *item);

	if (count == 1 && (first->kind == TOKEN_ART || first->kind == TOKEN_CONSTANT))
		add_statement(search, first);
	if (!(count % PICTURE_CELL_WIDTH) && all_match(first, end, "[01]"))
		add_bits(search, first, end);
	else if (is_call && count >= ROWS_MIN && all_match(first, end, "[0-9]?([0-9])"))
		add_possible(search, &list);
	else
		add_likely(search, &list);
}

static const struct token *list_end(const struct token *first)
{
	const struct token *end = first + 1;

	/* The number of a title such as "Glyph 1" is no row. */
	if (first->kind == TOKEN_NUMBER && first[-1].kind == TOKEN_NAME &&
	    first[-1].line == first->line && end->line != first->line)
		return end;
	while (end->kind >= TOKEN_ART)
		end++;
	return end;
}

static const char *parse_code(struct textlcd_glyph *glyph, const struct text *text)
{
	const struct token *token = pattern_scan(text, true);
	const struct candidates *found;
	struct search search = {};

	while (token->kind != TOKEN_EDGE) {
		const struct token *end = token + 1;

		if (token->kind >= TOKEN_ART) {
			end = list_end(token);
			add_list(&search, token, end);
		}
		token = end;
	}
	/* Seven rows of these are more likely to be eight, with a dot missing in one. */
	if (search.bits.count >= TEXTLCD_GLYPH_ROWS)
		add_likely(&search, &search.bits);
	add_possible(&search, &search.statements);

	found = search.likely.first.count ? &search.likely : &search.possible;
	if (found->other.count)
		return problem("it has a list in line %u and another in line %u; give only one",
			       found->first.items->line, found->other.items->line);
	if (!found->first.count && search.bits.count)
		return problem("only %u of its rows have a 0 or 1 for each of 5 dots; give 8",
			       search.bits.count);
	return list_to_glyph(found->first.count ? &found->first : &search.longest, glyph);
}

/* Nothing but rows. Here no slash, star or # can be the start of a comment. */
static bool parse_bare_rows(struct textlcd_glyph *glyph, const struct text *text)
{
	const struct token *token = pattern_scan(text, false);
	struct list list = {};

	for (; token->kind != TOKEN_EDGE; token++)
		if (token->kind == TOKEN_ART || token->kind == TOKEN_CONSTANT)
			list_add(&list, *token);
		else if (token->kind != TOKEN_PUNCTUATION)
			return false;
	return !list_to_glyph(&list, glyph);
}

const char *pattern_parse(struct textlcd_glyph *glyph, const struct text *text)
{
	if (text->cut)
		return "it is too long; give only the lines that hold the glyph";
	return parse_bare_rows(glyph, text) ? NULL : parse_code(glyph, text);
}

bool pattern_is_likely(const struct text *text)
{
	const struct token *token = pattern_scan(text, false);
	unsigned int rows = 0, others = 0;

	for (; token->kind != TOKEN_EDGE; token++) {
		if (token_matches(token, "[[{=]"))
			return true;
		if (token->kind == TOKEN_ART || token->kind == TOKEN_CONSTANT ||
		    token_matches(token, "[0-9]*([0-9a-f])"))
			rows++;
		else
			others++;
	}
	return rows > 2 || !others;
}

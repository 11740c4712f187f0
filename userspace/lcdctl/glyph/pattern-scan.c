// SPDX-License-Identifier: GPL-2.0-only

#include <fnmatch.h>

#include "core/charset.h"
#include "core/utf8.h"
#include "pattern-row.h"
#include "pattern-scan.h"
#include "picture/picture.h"

#define BLANKS		" \u00a0\u202f\n"
#define QUOTES		"\"'"
#define SEPARATORS	BLANKS QUOTES "/,;|`“”„‘’"
#define PUNCTUATION	"()[]{}<>=:"
#define MATCHED_MAX	64

/**
 * struct scanner - the state of a scan
 * @start: the text's first cell
 * @end: the cell after its last
 * @at: the next cell to read
 * @string_end: the quote that closes the last string, or NULL
 * @line: the number of the line that @at is in
 * @last: the latest token
 */
struct scanner {
	const u32 *start, *end, *at, *string_end;
	unsigned int line;
	struct token *last;
};

bool token_matches(const struct token *token, const char *pattern)
{
	char word[TEXTLCD_UTF8_MAX * MATCHED_MAX + 1];

	text_encode(token->cells, min(token->length, MATCHED_MAX), word);
	return !fnmatch(pattern, word, FNM_CASEFOLD | FNM_EXTMATCH);
}

/* A cell near the next. Outside the text, all are newlines. */
static u32 peek(const struct scanner *scanner, ptrdiff_t offset)
{
	if (offset < scanner->start - scanner->at || offset >= scanner->end - scanner->at)
		return '\n';
	return scanner->at[offset];
}

/* How far it is to the first of @stops after the next cell, or else to the end of the line. */
static size_t distance_to(const struct scanner *scanner, const char *stops)
{
	size_t length = 1;

	while (peek(scanner, length) != '\n' && !is_one_of(peek(scanner, length), stops))
		length++;
	return length;
}

static bool is_letter(u32 ch)
{
	return ch > '~' || ((ch | ' ') >= 'a' && (ch | ' ') <= 'z');
}

static struct token classify(const u32 *word, size_t length)
{
	struct token token = { TOKEN_ART, word, length, .value = row_from_art(word, length) };

	if (token.value >= 0)
		return token;
	token.value = row_from_constant(word, length);
	if (token.value >= 0) {
		token.kind = TOKEN_CONSTANT;
		return token;
	}
	token.value = row_from_digits(word, length, 10);
	if (token.value >= 0 || token_matches(&token, "[01][a-f]"))
		token.kind = TOKEN_NUMBER;
	else if (is_one_of(*word, PUNCTUATION))
		token.kind = TOKEN_PUNCTUATION;
	else if (length > 2 && row_has_only_marks(word, length))
		token.kind = TOKEN_OTHER;
	else
		token.kind = is_letter(*word) || *word == '_' ? TOKEN_NAME : TOKEN_OTHER;
	return token;
}

static struct token next_word(const struct scanner *scanner)
{
	if (is_one_of(*scanner->at, SEPARATORS PUNCTUATION))
		return classify(scanner->at, 1);
	return classify(scanner->at, distance_to(scanner, SEPARATORS PUNCTUATION "\\"));
}

static void add_token(struct scanner *scanner, struct token token)
{
	token.line = scanner->line;
	*++scanner->last = token;
}

/* Is @word a whole glyph, in two hex digits a row? */
static bool is_packed(const struct token *word)
{
	if (word->length != 2 * TEXTLCD_GLYPH_ROWS && word->length != 2 * PICTURE_MAX_HEIGHT)
		return false;
	return token_matches(word, "+([01][0-9a-f])");
}

static void scan_word(struct scanner *scanner)
{
	struct token word = next_word(scanner);

	word.after_gap = peek(scanner, -1) == ',' && is_one_of(peek(scanner, -2), ",\n");
	scanner->at += word.length;
	if (!is_packed(&word)) {
		add_token(scanner, word);
		return;
	}
	for (const u32 *pair = word.cells; pair < scanner->at; pair += 2)
		add_token(scanner, (struct token) {
			TOKEN_CONSTANT, pair, 2, .value = row_from_digits(pair, 2, 16)
		});
}

/* The length of the string that starts here, without its last quote; 0 if it never ends. */
static size_t string_length(const struct scanner *scanner)
{
	size_t length = distance_to(scanner, *scanner->at == '"' ? "\"" : "'");

	return peek(scanner, length) == *scanner->at ? length : 0;
}

/* Between quotes, art may have blanks for the dots that are off. */
static void scan_opening_quote(struct scanner *scanner)
{
	size_t length = string_length(scanner);

	scanner->string_end = scanner->at + length;
	scanner->at++;
	if (length && row_from_art(scanner->at, length - 1) >= 0) {
		add_token(scanner, classify(scanner->at, length - 1));
		scanner->at += length;
	}
}

/*
 * Art may start as a comment does. A row that is mistyped, or drawn with blanks, counts
 * as art too: if it were dropped, the other seven would pass for a glyph.
 */
static bool is_art_here(const struct scanner *scanner, const struct token *word)
{
	size_t rest = distance_to(scanner, ""), before = 0;

	if (scanner->last->line == scanner->line && scanner->last->kind > TOKEN_ART)
		return false;
	if (word->length >= PICTURE_CELL_WIDTH - 1 && word->length <= PICTURE_CELL_WIDTH + 1)
		return row_has_only_marks(word->cells, word->length);
	while (before < PICTURE_CELL_WIDTH && peek(scanner, -1 - before) != '\n')
		before++;
	return *scanner->at == '#' && before + rest > 1 && before + rest <= PICTURE_CELL_WIDTH &&
	       row_has_only_marks(scanner->at - before, before + rest);
}

/* An apostrophe also starts a string, and after & one of Rust's lifetimes. */
static bool is_basic_comment(const struct scanner *scanner)
{
	size_t length = string_length(scanner);

	if (!length)
		return peek(scanner, -1) != '&';
	return peek(scanner, 1) == ' ' && row_from_art(scanner->at + 1, length - 1) < 0;
}

static size_t block_comment_length(const struct scanner *scanner)
{
	const u32 *at = scanner->at + 2;

	while (at + 1 < scanner->end && (at[0] != '*' || at[1] != '/'))
		at++;
	return min(at + 2 - scanner->at, scanner->end - scanner->at);
}

/* The length of the comment that starts here, or 0. */
static size_t comment_length(const struct scanner *scanner, const struct token *word)
{
	const struct token *last = scanner->last;
	bool starts;

	switch (*scanner->at) {
	case '/':
		/* Slashes also stand between rows of art, which may be drawn with stars. */
		if (last->kind == TOKEN_ART && last->cells + last->length == scanner->at)
			return 0;
		if (peek(scanner, 1) == '*')
			return block_comment_length(scanner);
		starts = peek(scanner, 1) == '/';
		break;
	case '#':
		starts = !is_art_here(scanner, word);
		break;
	case '-':
		starts = peek(scanner, 1) == '-' && !is_art_here(scanner, word);
		break;
	case ';':
		starts = is_one_of(peek(scanner, -1), BLANKS);
		break;
	case '\'':
		starts = is_basic_comment(scanner);
		break;
	default:
		starts = token_matches(word, "rem");
	}
	return starts ? distance_to(scanner, "") : 0;
}

/* Is @word one that stands inside lists: YAML's dash, BASIC's line number or DATA, or the like? */
static bool is_filler(const struct scanner *scanner, const struct token *word)
{
	if (!is_one_of(peek(scanner, word->length), BLANKS))
		return false;
	if (word->kind == TOKEN_NUMBER)
		return peek(scanner, -1) == '\n' && peek(scanner, word->length) == ' ' &&
		       is_letter(peek(scanner, word->length + 1)) &&
		       !is_one_of(peek(scanner, word->length + 2), "01");
	return token_matches(word, "@(-|\\\\|data|?(.)db|.byte)");
}

static void skip(struct scanner *scanner, size_t length)
{
	while (length--)
		if (*scanner->at++ == '\n')
			scanner->line++;
}

/* Skip a comment or a filler, if one starts here. */
static bool skip_remark(struct scanner *scanner)
{
	struct token word = next_word(scanner);
	size_t length = comment_length(scanner, &word);

	if (!length && is_filler(scanner, &word))
		length = word.length;
	skip(scanner, length);
	return length;
}

const struct token *pattern_scan(const struct text *text, bool is_code)
{
	static struct token tokens[1 + TEXT_MAX + 1];
	struct scanner scanner = {
		.start = text->cells,
		.end = text->cells + text->length,
		.at = text->cells,
		.line = 1,
		.last = tokens,
	};

	while (scanner.at < scanner.end) {
		bool in_string = scanner.string_end && scanner.at <= scanner.string_end;

		if (is_code && !in_string && skip_remark(&scanner))
			continue;
		if (!in_string && is_one_of(*scanner.at, QUOTES))
			scan_opening_quote(&scanner);
		else if (is_one_of(*scanner.at, SEPARATORS))
			skip(&scanner, 1);
		else
			scan_word(&scanner);
	}
	scanner.last[1] = (struct token) { .kind = TOKEN_EDGE };
	return tokens + 1;
}

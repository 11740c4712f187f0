// SPDX-License-Identifier: GPL-2.0-only
/* Read config.txt as the firmware does: its sections, includes, overlays and parameters. */

#include <ctype.h>
#include <linux/kernel.h>
#include <stdlib.h>
#include <string.h>

#include "board.h"
#include "bootconfig.h"

#define BYTE_ORDER_MARK	"\xef\xbb\xbf"
#define BLANKS		" \t"
#define MAX_INCLUDES	32
#define MAX_LINES	20000

/**
 * struct reader - how far reading has got
 * @config: what is being filled in
 * @line: the current line
 * @setting: the last setting so far
 * @boards: the boards that the current section is for; none under [none]
 * @condition: as in &struct boot_line
 * @scope: the display that a dtparam line would go to, or NULL
 * @marked: the display between lcdctl's marks, or NULL
 * @begin: a begin mark that no dtoverlay line has followed yet, or NULL
 * @includes: files included so far
 * @line_count: lines so far
 */
struct reader {
	struct bootconfig *config;
	struct boot_line *line;
	struct boot_setting *setting;
	unsigned int boards;
	const char *condition;
	struct boot_display *scope;
	struct boot_display *marked;
	struct boot_line *begin;
	unsigned int includes;
	unsigned int line_count;
};

static void read_text(struct reader *reader, const char *path, const char *text);

const char *bootconfig_line_end(const char *text)
{
	if (*text == '\r')
		return text[1] == '\n' ? "\r\n" : "\r";
	return *text ? "\n" : "";
}

static char *trim(char *text)
{
	char *end = strchr(text, '\0');

	while (end > text && isblank((u8)end[-1]))
		*--end = '\0';
	return text + strspn(text, BLANKS);
}

static void add_setting(struct reader *reader, const char *key, const char *name, const char *value)
{
	struct boot_setting *setting = allocated(malloc(sizeof(*setting)));

	*setting = (struct boot_setting) { NULL, reader->line, key, name, value };
	if (reader->setting)
		reader->setting->next = setting;
	else
		reader->config->settings = setting;
	reader->setting = setting;
}

/* The current line belongs to the display in scope. */
static void claim_line(struct reader *reader, bool mixed)
{
	struct boot_display *display = reader->scope;
	struct boot_line *line = reader->line;

	line->display = display;
	line->own = display == reader->marked;
	if (!display->by_hand && !line->own)
		display->by_hand = line;
	if (!display->included && !line->start)
		display->included = line;
	if (!display->mixed && mixed)
		display->mixed = line;
	if (!display->apart && (line->boards != display->line->boards ||
				line->condition != display->line->condition))
		display->apart = line;
}

static void read_parameters(struct reader *reader, char *list)
{
	struct boot_display *display = reader->scope;
	bool ours, others = false;

	if (display && !(display->line->boards & reader->boards))
		display = NULL;
	ours = display && display->line == reader->line;
	while (list) {
		char *value = strsep(&list, ",");
		char *name = trim(strsep(&value, "="));

		if (display && params_adopt(&display->params, name, value)) {
			ours = true;
		} else if (*name) {
			add_setting(reader, "dtparam", name, value);
			others = true;
		}
	}
	if (ours)
		claim_line(reader, others);
}

static void add_display(struct reader *reader, enum connection connection, bool stock)
{
	struct bootconfig *config = reader->config;

	if (config->display_count == BOOTCONFIG_DISPLAYS)
		fail("%s: more than %d displays; delete those that are not in use",
		     reader->line->place, BOOTCONFIG_DISPLAYS);
	reader->scope = &config->displays[config->display_count++];
	reader->scope->params.connection = connection;
	reader->scope->line = reader->line;
	reader->scope->stock = stock;

	if (reader->begin && reader->line->start && !stock) {
		reader->marked = reader->scope;
		reader->begin->display = reader->scope;
		reader->begin->own = true;
		reader->begin = NULL;
	}
}

static void read_overlay(struct reader *reader, char *list)
{
	const char *name = trim(strsep(&list, ",:"));

	add_setting(reader, "dtoverlay", name, NULL);
	reader->scope = NULL;
	for (enum connection connection = 0; connection < CONNECTIONS; connection++) {
		const struct overlay *overlay = &overlays[connection];
		bool stock = overlay->stock && !strcmp(name, overlay->stock);

		if (stock || !strcmp(name, overlay->name))
			add_display(reader, connection, stock);
	}
	read_parameters(reader, list);
}

/* The firmware passes over a missing file. */
static void read_include(struct reader *reader, const char *name)
{
	struct path path = bootconfig_sibling(reader->config, name);
	char *text;

	if (++reader->includes > MAX_INCLUDES)
		fail("%s: more than %d includes; see whether a file includes itself",
		     reader->line->place, MAX_INCLUDES);
	text = bootconfig_load(path.name, true);
	if (text)
		read_text(reader, path.name, text);
	free(text);
	/* Whatever the file holds today, it may end in another section tomorrow. */
	reader->config->ends_under_all = false;
}

static void read_setting(struct reader *reader, char *key)
{
	char *key_end = key + strcspn(key, "=" BLANKS), *value;
	char *comment = strstr(key_end, " #") ?: strstr(key_end, "\t#");

	if (comment)
		*comment = '\0';
	value = trim(key_end + strspn(key_end, "=" BLANKS));
	reader->line->cut = strchr(value, '\0') - reader->line->words > FIRMWARE_LINE;
	*key_end = '\0';

	if (!strcmp(key, "dtoverlay") || !strcmp(key, "device_tree_overlay"))
		read_overlay(reader, value);
	else if (!strcmp(key, "dtparam") || !strcmp(key, "device_tree_param"))
		read_parameters(reader, value);
	else if (!strcmp(key, "include") && *value)
		read_include(reader, value);
	else
		add_setting(reader, "", key, value);
}

/* One board's section replaces another's. [none] and the other filters last until [all]. */
static void read_filter(struct reader *reader, char *name)
{
	unsigned int boards;

	*strchrnul(name, ']') = '\0';
	boards = boards_of_section(name);
	if (boards == ALL_BOARDS) {
		reader->boards = boards;
		reader->condition = NULL;
	} else if (!boards && strcmp(name, "none")) {
		reader->condition = name;
	} else if (reader->boards) {
		reader->boards = boards;
	}
	reader->config->ends_under_all = boards == ALL_BOARDS;
	reader->begin = NULL;
}

static void read_line(struct reader *reader, char *text)
{
	if (*text == '[') {
		read_filter(reader, text + 1);
	} else if (!strcmp(text, BOOTCONFIG_BEGIN)) {
		reader->begin = reader->line->start ? reader->line : NULL;
	} else if (!strcmp(text, BOOTCONFIG_END)) {
		reader->line->display = reader->marked;
		reader->line->own = true;
		reader->marked = NULL;
		reader->begin = NULL;
	} else if (*text && *text != '#' && reader->boards) {
		read_setting(reader, text);
	}
}

static void read_text(struct reader *reader, const char *path, const char *text)
{
	bool included = text != reader->config->text;

	if (!strncmp(text, BYTE_ORDER_MARK, strlen(BYTE_ORDER_MARK)))
		text += strlen(BYTE_ORDER_MARK);
	for (unsigned int number = 1; *text; number++) {
		size_t length = strcspn(text, "\r\n");
		struct boot_line *line;

		if (++reader->line_count > MAX_LINES)
			fail("%s: over %d lines; name config.txt with --file", path, MAX_LINES);
		line = allocated(calloc(1, sizeof(*line) + length + 1));
		memcpy(line->words, text, length);
		line->start = included ? NULL : text;
		line->length = length + strlen(bootconfig_line_end(text + length));
		if (asprintf(&line->place, "%s:%u", path, number) < 0)
			allocated(NULL);
		line->boards = reader->boards;
		line->condition = reader->condition;
		if (reader->line)
			reader->line->next = line;
		else
			reader->config->lines = line;
		reader->line = line;

		read_line(reader, trim(line->words));
		text += line->length;
	}
}

void bootconfig_read(struct bootconfig *config, const char *path)
{
	struct reader reader = { .config = config, .boards = ALL_BOARDS };

	config->path = path;
	config->text = bootconfig_load(path, false);
	read_text(&reader, path, config->text);
}

struct path bootconfig_sibling(const struct bootconfig *config, const char *name)
{
	int folder = basename(config->path) - config->path;
	struct path path;

	snprintf(path.name, sizeof(path.name), "%.*s%s", folder, config->path,
		 name + strspn(name, "/"));
	return path;
}

/* A filter such as [tryboot] does not hold in an ordinary boot. */
static const char *firmware_option(const struct bootconfig *config, const char *name,
				   unsigned int boards, const char *value)
{
	for (const struct boot_setting *s = config->settings; s; s = s->next)
		if (!*s->key && !strcmp(s->name, name) && s->line->boards & boards &&
		    !s->line->condition)
			value = s->value;
	return value;
}

static struct path prefixed_file(const struct bootconfig *config, const char *os_prefix,
				 const char *overlay_prefix, const char *name)
{
	char relative[PATH_MAX];

	snprintf(relative, sizeof(relative), "%s%s%s", os_prefix, overlay_prefix, name);
	return bootconfig_sibling(config, relative);
}

struct path bootconfig_overlay_file(const struct bootconfig *config, const char *overlay,
				    unsigned int boards)
{
	const char *os_prefix = firmware_option(config, "os_prefix", boards, "");
	const char *prefix = firmware_option(config, "overlay_prefix", boards, "overlays/");
	char name[NAME_MAX];

	/* The firmware uses the shared overlays unless those under os_prefix have a README. */
	if (!path_exists(prefixed_file(config, os_prefix, prefix, "README")) &&
	    path_exists(prefixed_file(config, "", prefix, "README")))
		os_prefix = "";
	snprintf(name, sizeof(name), "%s.dtbo", overlay);
	return prefixed_file(config, os_prefix, prefix, name);
}

// SPDX-License-Identifier: GPL-2.0-only
/* Layers against a plain model: each writer has a sheet of cells, and the highest sheet wins. */

#include <errno.h>

#include "core/glyph.h"
#include "core/input/ioctl.h"
#include "lib/check.h"

/* Writer 0 has the shared screen. There are more of the others than there can be layers. */
#define WRITERS	(TEXTLCD_MAX_LAYERS + 4)
#define STEPS	1500

/**
 * struct sheet - a writer, as the model sees it
 * @open: it has a screen
 * @priority: of its last call
 * @called: the step in which it made that call
 * @cells: a letter, the number of a glyph plus 1, or 0 for transparent
 * @shapes: the top row of dots of each glyph
 */
static struct sheet {
	bool open;
	int priority;
	int called;
	char cells[TEXTLCD_MAX_CELLS];
	u8 shapes[TEXTLCD_GLYPHS];
} sheets[WRITERS];

static struct textlcd_screen layers[WRITERS];
static unsigned int seed, cells, refusals;
static struct rig rig;

static unsigned int below(unsigned int limit)
{
	return rand_r(&seed) % limit;
}

static bool is_glyph(char ch)
{
	return ch <= TEXTLCD_GLYPHS;
}

static const struct sheet *highest(unsigned int cell)
{
	const struct sheet *best = NULL;

	for (const struct sheet *sheet = sheets + 1; sheet < sheets + WRITERS; sheet++)
		if (sheet->open && sheet->cells[cell] &&
		    (!best || sheet->priority > best->priority ||
		     (sheet->priority == best->priority && sheet->called > best->called)))
			best = sheet;
	return best ?: sheets;
}

static unsigned int open_layers(void)
{
	unsigned int count = 0;

	for (unsigned int writer = 1; writer < WRITERS; writer++)
		count += sheets[writer].open;
	return count;
}

static void call(unsigned int writer, unsigned int request, void *argument)
{
	struct textlcd_screen *screen = writer ? &layers[writer] : &rig.stack.shared;

	ASSERT_EQ(0, textlcd_screen_ioctl(screen, screen, request, argument));
}

static void set_layer(unsigned int writer, int step)
{
	struct textlcd_layer request = { .priority = (int)below(4) - 1 };
	int result = textlcd_stack_raise(&rig.stack, &layers[writer], &request);
	struct sheet *sheet = &sheets[writer];

	if (!sheet->open && open_layers() == TEXTLCD_MAX_LAYERS) {
		ASSERT_EQ(-ENOSPC, result);
		refusals++;
		return;
	}
	ASSERT_EQ(0, result);
	sheet->open = true;
	sheet->priority = request.priority;
	sheet->called = step;
	memset(sheet->cells, 0, sizeof(sheet->cells));
}

static void close_layer(unsigned int writer)
{
	textlcd_stack_remove(&rig.stack, &layers[writer]);
	sheets[writer] = (struct sheet){};
}

static void put(unsigned int writer)
{
	unsigned int columns = rig.config.columns, first = below(cells);
	struct textlcd_put put = { .at = { first % columns, first / columns } };
	unsigned int room = columns - put.at.column;
	char *cell = &sheets[writer].cells[first];

	put.length = 1 + below(min(room, 6U));
	for (unsigned int i = 0; i < put.length; i++) {
		cell[i] = below(4) ? 'a' + below(26) : 1 + below(TEXTLCD_GLYPHS);
		put.data[i] = is_glyph(cell[i]) ? cell[i] - 1 : cell[i];
	}
	if (!below(8)) {
		put.flags = TEXTLCD_PUT_ERASE;
		memset(cell + put.length, ' ', room - put.length);
	}
	call(writer, TEXTLCD_PUT, &put);
}

static void clear(unsigned int writer)
{
	memset(sheets[writer].cells, ' ', cells);
	call(writer, TEXTLCD_CLEAR, NULL);
}

static void define_glyph(unsigned int writer)
{
	struct textlcd_glyph glyph = { .slot = below(TEXTLCD_GLYPHS), .height = 8 };

	glyph.dots[0] = below(32);
	sheets[writer].shapes[glyph.slot] = glyph.dots[0];
	call(writer, TEXTLCD_DEFINE_GLYPH, &glyph);
}

static void take_a_step(unsigned int writers, int step)
{
	unsigned int writer = below(writers), choice = below(32);

	if (writer && (!sheets[writer].open || choice < 3))
		set_layer(writer, step);
	else if (writer && choice < 5)
		close_layer(writer);
	else if (choice == 5)
		clear(writer);
	else if (choice < 16)
		define_glyph(writer);
	else
		put(writer);
}

/* A bit for each shape that the model has on top somewhere. */
static u32 visible_shapes(void)
{
	u32 shapes = 0;

	for (unsigned int cell = 0; cell < cells; cell++)
		if (is_glyph(highest(cell)->cells[cell]))
			shapes |= 1U << highest(cell)->shapes[highest(cell)->cells[cell] - 1];
	return shapes;
}

/* Which glyphs go blank when there are too many is for rig_verify() to judge. */
static bool cell_is_right(const struct sim_glass *glass, unsigned int cell, bool crowded)
{
	const struct sheet *sheet = highest(cell);
	char ch = sheet->cells[cell];

	if (!is_glyph(ch))
		return glass->code[cell] == ch;
	if (glass->code[cell] == ' ')
		return crowded;
	return glass->code[cell] < TEXTLCD_GLYPHS && glass->dots[cell][0] == sheet->shapes[ch - 1];
}

static void compare(int step)
{
	bool crowded = __builtin_popcount(visible_shapes()) > TEXTLCD_GLYPHS;
	char text[TEXTLCD_TEXT_MAX + 1], *end = text;
	struct sim_glass glass;

	ASSERT_DRAWN(&rig) TH_LOG("at step %d", step);
	ASSERT_EQ(open_layers(), rig.stack.display.layers);
	sim_panel_look(&rig.panel, &glass);
	for (unsigned int cell = 0; cell < cells; cell++) {
		char ch = highest(cell)->cells[cell];

		ASSERT_TRUE(cell_is_right(&glass, cell, crowded))
			TH_LOG("cell %u at step %d", cell, step);
		/* A glyph reads as U+F000 plus its number. */
		if (is_glyph(ch))
			end += sprintf(end, "\xef\x80%c", 0x80 + ch - 1);
		else
			*end++ = ch;
		if ((cell + 1) % rig.config.columns == 0)
			end = stpcpy(end, "\n");
	}
	ASSERT_STREQ(text, rig_text(&rig));
}

static void run(const struct rig_kind *kind, unsigned int writers)
{
	seed = writers;
	cells = kind->columns * kind->rows;
	rig_init(&rig, kind);
	memset(sheets, 0, sizeof(sheets));
	sheets[0].open = true;
	clear(0);
	for (int step = 0; step < STEPS; step++) {
		take_a_step(writers, step);
		compare(step);
	}
}

TEST(one_layer_comes_and_goes)
{
	run(&(struct rig_kind){ 16, 2, 4 }, 2);
}

TEST(a_few_layers_share_the_slots)
{
	run(&(struct rig_kind){ 20, 4, 8 }, 5);
}

TEST(too_many_layers_on_two_controllers)
{
	run(&(struct rig_kind){ 40, 4, 8 }, WRITERS);
	EXPECT_LT(0, refusals);
}

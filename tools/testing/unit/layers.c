// SPDX-License-Identifier: GPL-2.0-only
/* Layers and notices in the core, on a made-up clock: against the model, and to the millisecond. */

#include <errno.h>

#include "cases/layer-model.h"
#include "core/input/client.h"
#include "core/notice.h"
#include "lib/check.h"

#define MS	TEXTLCD_NS_PER_MS

static struct textlcd_client clients[MODEL_WRITERS];
static const struct rig_kind *kind;
static struct textlcd_state state;
static struct textlcd_view view;
static struct rig rig;
static s64 now = MS;

/* Carry out each update as it falls due. */
static void wait_ms(unsigned int ms)
{
	struct textlcd_update update = { .slices = 1 };
	s64 end = now + ms * MS;

	while (textlcd_schedule_due(&state.schedule) <= end) {
		now = max(now, textlcd_schedule_due(&state.schedule));
		if (!textlcd_state_begin_update(&state, &update, &view, now))
			continue;
		update.error = textlcd_render_draw(&rig.render, &view);
		textlcd_state_end_update(&state, &update, now);
	}
	now = end;
}

static int open_client(unsigned int writer)
{
	textlcd_client_open(&clients[writer], &state, true);
	return 0;
}

static void close_client(unsigned int writer, bool kill)
{
	textlcd_client_close(&clients[writer], now);
	clients[writer].state = NULL;
}

static int call(unsigned int writer, unsigned int request, void *argument)
{
	return textlcd_client_ioctl(&clients[writer], request, argument, now);
}

static void sync_client(unsigned int writer)
{
	textlcd_client_sync(&clients[writer], false, now);
	wait_ms(0);
}

static int call_and_sync(unsigned int writer, unsigned int request, void *argument)
{
	int result = call(writer, request, argument);

	sync_client(writer);
	return result;
}

static void rebind(void)
{
	for (unsigned int writer = 0; writer < MODEL_WRITERS; writer++)
		if (clients[writer].state)
			close_client(writer, false);
	if (state.changes)
		textlcd_notice_dismiss_all(&state.stack);
	memset(&state, 0, sizeof(state));
	memset(&view, 0, sizeof(view));
	rig_init(&rig, kind);
	textlcd_stack_init(&state.stack, &rig.config);
	textlcd_state_init(&state, 0, 0);
	textlcd_state_start(&state, now);
}

static int look(struct sim_glass *glass, char *text)
{
	wait_ms(5);
	text[textlcd_client_read(&clients[0], text, now)] = '\0';
	sim_panel_look(&rig.panel, glass);
	glass->backlight = view.panel.light;
	EXPECT_STREQ("right", rig_verify_stack(&rig, &state.stack) ?: "right");
	return 0;
}

static void check(const struct rig_kind *display, struct model_run *run)
{
	static const struct model_target core = {
		open_client, close_client, call_and_sync, wait_ms, rebind, look,
	};

	kind = display;
	rebind();
	EXPECT_STREQ("right", model_check(&core, run));
	rebind();
}

TEST(one_layer_comes_and_goes)
{
	check(&(struct rig_kind){ 16, 2, 4 }, &(struct model_run){ 2, 1, 800, 6 });
}

TEST(a_few_layers_share_the_slots)
{
	struct model_run run = { 5, 3, 1200, 6 };

	check(&(struct rig_kind){ 20, 4, 8 }, &run);
	EXPECT_LT(0, run.expiries);
}

TEST(too_many_layers_on_two_controllers)
{
	struct model_run run = { MODEL_WRITERS, 2 * TEXTLCD_MAX_NOTICES, 2000, 1 };

	check(&(struct rig_kind){ 40, 4, 8 }, &run);
	EXPECT_LT(0, run.refusals);
	EXPECT_LT(0, run.evictions);
}

static void start(u32 idle_ms)
{
	static const struct rig_kind plain = { 16, 2, 4 };

	kind = &plain;
	rebind();
	textlcd_schedule_set_idle(&state.schedule, idle_ms);
	for (unsigned int writer = 0; writer < 3; writer++)
		open_client(writer);
	wait_ms(0);
}

static void print(unsigned int writer, const char *text)
{
	textlcd_client_write(&clients[writer], (const u8 *)text, strlen(text), now);
}

static void redraw(unsigned int writer)
{
	ASSERT_EQ(0, call(writer, TEXTLCD_SET_LAYER, &(struct textlcd_layer){}));
}

static int post(unsigned int writer, const char *text, struct textlcd_notice notice)
{
	call(writer, TEXTLCD_NEW_DRAFT, NULL);
	print(writer, text);
	return call_and_sync(writer, TEXTLCD_POST, &notice);
}

static char first_cell(void)
{
	struct sim_glass glass;

	sim_panel_look(&rig.panel, &glass);
	return glass.code[0];
}

TEST(a_notice_ends_on_time_and_a_standing_one_has_no_deadline)
{
	start(0);
	ASSERT_EQ(0, post(1, "s", (struct textlcd_notice){ "standing" }));
	EXPECT_EQ(TEXTLCD_NEVER, textlcd_schedule_due(&state.schedule));
	ASSERT_EQ(0, post(1, "t", (struct textlcd_notice){ "timed", .lifetime_ms = 100 }));
	wait_ms(99);
	EXPECT_EQ('t', first_cell());
	wait_ms(1);
	EXPECT_EQ('s', first_cell());
	EXPECT_EQ(TEXTLCD_NEVER, textlcd_schedule_due(&state.schedule));
}

TEST(an_update_keeps_place_and_time_and_does_not_bring_a_notice_back)
{
	struct textlcd_notice update = { "a", 9, TEXTLCD_POST_UPDATE };

	start(0);
	ASSERT_EQ(0, post(1, "1", (struct textlcd_notice){ "a", .lifetime_ms = 100 }));
	ASSERT_EQ(0, post(2, "b", (struct textlcd_notice){ "b", .lifetime_ms = 50 }));
	ASSERT_EQ(0, post(1, "2", update));
	EXPECT_EQ(-ENOENT, post(2, "x", update));
	EXPECT_EQ('b', first_cell());
	wait_ms(50);
	EXPECT_EQ('2', first_cell());
	wait_ms(50);
	EXPECT_EQ(-ENOENT, post(1, "3", update));
	EXPECT_EQ(' ', first_cell());
}

TEST(names_have_a_length_and_an_alphabet)
{
	static const char * const bad[] = { "a b", "a/b", "\xc3\xa9", "a\n", "*" };
	struct textlcd_notice notice = { "lcd-alert@my\\x2djob_1:0.service" };

	start(0);
	EXPECT_EQ(0, post(1, "a", notice));
	memset(notice.name, 'x', TEXTLCD_NAME_SIZE - 1);
	EXPECT_EQ(0, post(1, "b", notice));
	notice.name[TEXTLCD_NAME_SIZE - 1] = 'x';
	EXPECT_EQ(-EINVAL, post(1, "c", notice));
	for (unsigned int i = 0; i < ARRAY_SIZE(bad); i++) {
		strcpy(notice.name, bad[i]);
		EXPECT_EQ(-EINVAL, post(1, "c", notice));
	}
	EXPECT_EQ('b', first_cell());
}

TEST(old_text_waits_for_the_new_but_not_for_ever)
{
	start(0);
	redraw(1);
	print(1, "o");
	for (int ms = 0; ms < 49; ms++) {
		redraw(1);
		wait_ms(1);
	}
	EXPECT_EQ('o', first_cell());
	wait_ms(1);
	EXPECT_EQ(' ', first_cell());
}

TEST(old_text_keeps_its_place_until_the_new_is_there)
{
	start(0);
	redraw(1);
	print(1, "1");
	redraw(2);
	print(2, "2");
	redraw(1);
	wait_ms(10);
	EXPECT_EQ('2', first_cell());
	print(1, "3");
	sync_client(1);
	EXPECT_EQ('3', first_cell());
}

TEST(a_sync_waits_for_another_writer_but_not_for_one_that_has_finished)
{
	start(0);
	print(0, "a");
	sync_client(0);
	print(0, "\f");
	print(1, "\n");
	sync_client(1);
	textlcd_client_sync(&clients[2], true, now);
	wait_ms(4);
	EXPECT_EQ('a', first_cell());
	print(0, "\fb");
	sync_client(0);
	EXPECT_EQ('b', first_cell());
}

TEST(the_end_of_a_notice_is_no_activity)
{
	start(100);
	ASSERT_EQ(0, post(1, "a", (struct textlcd_notice){ "a" }));
	ASSERT_EQ(0, post(1, "b", (struct textlcd_notice){ "b", .lifetime_ms = 200 }));
	wait_ms(210);
	EXPECT_EQ('a', first_cell());
	EXPECT_FALSE(view.panel.light);
	ASSERT_EQ(0, call_and_sync(2, TEXTLCD_DISMISS, &(struct textlcd_notice){ "a" }));
	EXPECT_EQ(' ', first_cell());
	EXPECT_FALSE(view.panel.light);
}

/* Would poll() report a change since the last call? */
static bool has_news(unsigned int writer)
{
	static unsigned long seen;
	unsigned long before = seen;

	seen = textlcd_client_version(&clients[writer]);
	return seen != before;
}

TEST(a_layer_has_news_whenever_its_own_text_changes)
{
	start(0);
	redraw(1);
	print(1, "a");
	EXPECT_TRUE(has_news(1));
	print(1, "\ra");
	EXPECT_FALSE(has_news(1));

	/* Others see "a" throughout, but the file's own text goes and comes back. */
	redraw(1);
	EXPECT_TRUE(has_news(1));
	print(1, "a");
	EXPECT_TRUE(has_news(1));

	ASSERT_EQ(0, post(2, "b", (struct textlcd_notice){ "b" }));
	EXPECT_TRUE(has_news(2));
	redraw(2);
	EXPECT_TRUE(has_news(2));
}

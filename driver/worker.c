// SPDX-License-Identifier: GPL-2.0-only
/*
 * Each display has one worker. An update copies the screen, and sends the panel
 * what it lacks. One timer starts an update at the first of these deadlines:
 *
 * - draw_at: TEXTLCD_MERGE_MS after a change, or at once if a caller is waiting.
 *   After a failure it is the time to try again, with a growing back-off.
 *   That update sends everything.
 * - refresh_at: send everything again, which repairs whatever noise or a power
 *   dip has done to the panel. On a slow bus each update sends one slice of it,
 *   and there are gaps between the slices. A slice is drawn from the last copy
 *   of the screen, so it need not wait for a change that is still being made.
 * - idle_at: idle_ms after the last change, put out the light and blank an
 *   emissive panel.
 * - flash_end: end the flash of the backlight that ESC [ L * began.
 *
 * A deadline that is not set is KTIME_MAX.
 */

#include <linux/ktime.h>
#include <linux/minmax.h>
#include <linux/string.h>

#include "worker.h"

/*
 * Long enough for a clear and the text after it to be drawn as one. This may be
 * less than a jiffy, so the timer is an hrtimer.
 */
#define TEXTLCD_MERGE_MS	5
#define TEXTLCD_FLASH_MS	4000
#define TEXTLCD_RETRY_MIN_MS	10U
#define TEXTLCD_RETRY_MAX_MS	1000U
#define TEXTLCD_LOG_QUIET_MS	60000
/* After a power dip the controller ignores the bus for 40 ms. This has some to spare. */
#define TEXTLCD_RESET_MS	60
/* The gaps of a refresh add up to an eighth of its period, but none is longer than this. */
#define TEXTLCD_GAP_MAX_MS	50

/* The value of draw_at while a caller is waiting. */
#define TEXTLCD_AT_ONCE		0

/**
 * struct textlcd_update - one run of the work
 * @start: when it began
 * @request: the last request that it serves
 * @is_slice: it is a slice of a refresh, and serves no request
 * @slice: the number of that slice
 * @slices: how many a refresh has
 * @retry: the last update failed
 * @sent: it has sent something
 */
struct textlcd_update {
	ktime_t start;
	unsigned long request;
	bool is_slice;
	unsigned int slice;
	unsigned int slices;
	bool retry;
	bool sent;
};

/* A deadline @ms from now, where 0 means never. */
static ktime_t textlcd_deadline(u32 ms)
{
	return ms ? ktime_add_ms(ktime_get(), ms) : KTIME_MAX;
}

/* When to copy the screen. All else waits for a pending change, so as not to draw it half made. */
static ktime_t textlcd_change_due(const struct textlcd_worker *worker)
{
	if (worker->draw_at != KTIME_MAX)
		return worker->draw_at;
	return min(worker->idle_at, worker->flash_end);
}

/* During an outage only the retries touch the bus. */
static ktime_t textlcd_slice_due(const struct textlcd_worker *worker)
{
	return worker->error ? KTIME_MAX : worker->refresh_at;
}

static void textlcd_worker_schedule(struct textlcd_worker *worker)
{
	ktime_t due = min(textlcd_change_due(worker), textlcd_slice_due(worker));

	if (!worker->running)
		return;

	if (due == TEXTLCD_AT_ONCE)
		queue_work(worker->queue, &worker->work);
	else if (due != KTIME_MAX)
		hrtimer_start(&worker->timer, due, HRTIMER_MODE_ABS);
	else
		hrtimer_try_to_cancel(&worker->timer);
}

static enum hrtimer_restart textlcd_worker_timer(struct hrtimer *timer)
{
	struct textlcd_worker *worker = container_of(timer, struct textlcd_worker, timer);

	queue_work(worker->queue, &worker->work);
	return HRTIMER_NORESTART;
}

static void textlcd_worker_run_now(struct textlcd_worker *worker)
{
	worker->draw_at = TEXTLCD_AT_ONCE;
	textlcd_worker_schedule(worker);
}

void textlcd_worker_note_activity(struct textlcd *lcd)
{
	struct textlcd_worker *worker = &lcd->worker;

	lockdep_assert_held(&lcd->lock);
	worker->requested++;
	worker->idle = false;
	worker->idle_at = textlcd_deadline(lcd->settings.idle_ms);
	if (worker->draw_at == KTIME_MAX) {
		worker->draw_at = textlcd_deadline(TEXTLCD_MERGE_MS);
		textlcd_worker_schedule(worker);
	}
}

/* Bring @copy up to date, and say whether it was behind. */
static bool textlcd_catch_up(void *copy, const void *original, size_t size)
{
	if (!memcmp(copy, original, size))
		return false;
	memcpy(copy, original, size);
	return true;
}

void textlcd_commit(struct textlcd *lcd)
{
	bool changed;

	lockdep_assert_held(&lcd->lock);
	changed = textlcd_catch_up(&lcd->committed.display, &lcd->display, sizeof(lcd->display));
	changed |= textlcd_catch_up(&lcd->committed.screen, &lcd->screen, sizeof(lcd->screen));
	if (!changed)
		return;

	WRITE_ONCE(lcd->version, lcd->version + 1);
	textlcd_worker_note_activity(lcd);
	wake_up_all(&lcd->wait);
}

/* How long a refresh takes is not known yet, so leave half of the period for it. */
static void textlcd_restart_refresh(struct textlcd *lcd)
{
	lcd->worker.slice = 0;
	lcd->worker.refresh_at = textlcd_deadline(lcd->settings.refresh_ms / 2);
}

void textlcd_worker_set_refresh(struct textlcd *lcd, u32 ms)
{
	lockdep_assert_held(&lcd->lock);
	WRITE_ONCE(lcd->settings.refresh_ms, ms);
	textlcd_restart_refresh(lcd);
	textlcd_worker_schedule(&lcd->worker);
}

void textlcd_worker_set_idle(struct textlcd *lcd, u32 ms)
{
	WRITE_ONCE(lcd->settings.idle_ms, ms);
	textlcd_worker_note_activity(lcd);
}

bool textlcd_worker_is_lit(const struct textlcd *lcd)
{
	if (lcd->worker.idle || lcd->light_blocked)
		return false;
	return lcd->display.light || lcd->worker.flash_end != KTIME_MAX;
}

/* The sequence numbers may wrap. */
static bool textlcd_worker_has_served(struct textlcd *lcd, unsigned long request)
{
	return (long)(READ_ONCE(lcd->worker.completed) - request) >= 0;
}

static int textlcd_worker_wait(struct textlcd *lcd, bool force_update)
{
	struct textlcd_worker *worker = &lcd->worker;
	unsigned long request;
	int ret;

	ret = textlcd_lock(lcd);
	if (ret)
		return ret;
	/* After a failure the caller gets a new attempt, and not the old result. */
	if (force_update || worker->error) {
		worker->requested++;
		textlcd_worker_run_now(worker);
	} else if (worker->draw_at != KTIME_MAX) {
		textlcd_worker_run_now(worker);
	}
	request = worker->requested;
	mutex_unlock(&lcd->lock);

	ret = wait_event_killable(lcd->wait,
				  textlcd_worker_has_served(lcd, request) || READ_ONCE(lcd->gone));
	if (ret)
		return ret;

	ret = textlcd_lock(lcd);
	if (ret)
		return ret;
	ret = worker->error;
	mutex_unlock(&lcd->lock);
	return ret;
}

int textlcd_worker_sync(struct textlcd *lcd)
{
	return textlcd_worker_wait(lcd, false);
}

int textlcd_worker_redraw(struct textlcd *lcd)
{
	return textlcd_worker_wait(lcd, true);
}

/* Act on the deadlines that have passed. Copy the screen, so that writers need not wait. */
static void textlcd_take_snapshot(struct textlcd *lcd, struct textlcd_update *update)
{
	struct textlcd_view *snapshot = &lcd->snapshot;
	struct textlcd_worker *worker = &lcd->worker;

	worker->draw_at = KTIME_MAX;
	update->request = worker->requested;
	update->retry = worker->error;

	if (snapshot->display.flashes != lcd->display.flashes)
		worker->flash_end = textlcd_deadline(TEXTLCD_FLASH_MS);
	if (update->start >= worker->flash_end)
		worker->flash_end = KTIME_MAX;
	if (update->start >= worker->idle_at) {
		worker->idle_at = KTIME_MAX;
		worker->idle = true;
	}

	textlcd_view_screen(snapshot, &lcd->screen);
	snapshot->display.light = textlcd_worker_is_lit(lcd);
	if (worker->idle && lcd->config.model->emissive)
		snapshot->on = false;
}

/* If a change and a slice are both due, they take turns, so that neither holds the other up. */
static bool textlcd_slice_goes_next(const struct textlcd_worker *worker, ktime_t now)
{
	if (now < textlcd_slice_due(worker))
		return false;
	return now < textlcd_change_due(worker) || worker->change_went_last;
}

static void textlcd_update_begin(struct textlcd *lcd, struct textlcd_update *update)
{
	struct textlcd_worker *worker = &lcd->worker;

	hrtimer_try_to_cancel(&worker->timer);
	update->start = ktime_get();
	update->is_slice = textlcd_slice_goes_next(worker, update->start);
	worker->change_went_last = !update->is_slice;

	if (update->is_slice) {
		worker->refresh_at = KTIME_MAX;
		update->slice = worker->slice;
		update->slices = textlcd_render_slices(&lcd->hardware.render);
	} else {
		textlcd_take_snapshot(lcd, update);
	}
}

static int textlcd_update_draw(struct textlcd *lcd, struct textlcd_update *update)
{
	const struct textlcd_render *render = &lcd->hardware.render;
	u64 sent_before = textlcd_render_bytes_sent(render);
	int ret;

	if (update->is_slice)
		ret = textlcd_hardware_refresh(&lcd->hardware, &lcd->snapshot, update->slice);
	else
		ret = textlcd_hardware_update(&lcd->hardware, &lcd->snapshot, update->retry);
	update->sent = textlcd_render_bytes_sent(render) != sent_before;

	if (textlcd_render_stuck(render) && !lcd->worker.stuck_logged) {
		dev_warn(lcd->dev, "the busy flag is stuck: using timed waits\n");
		lcd->worker.stuck_logged = true;
	}
	return ret;
}

static void textlcd_schedule_retry(struct textlcd *lcd, int error)
{
	struct textlcd_worker *worker = &lcd->worker;

	/* Log each outage once. A loose contact is one outage, however often it flaps. */
	if (ktime_get() >= worker->quiet_until)
		dev_err(lcd->dev, "cannot reach the panel (%pe): retrying\n", ERR_PTR(error));
	worker->quiet_until = textlcd_deadline(TEXTLCD_LOG_QUIET_MS);

	if (worker->error)
		worker->retry_ms = min(2 * worker->retry_ms, TEXTLCD_RETRY_MAX_MS);
	else
		worker->retry_ms = TEXTLCD_RETRY_MIN_MS;
	if (worker->draw_at != TEXTLCD_AT_ONCE)
		worker->draw_at = textlcd_deadline(worker->retry_ms);
}

/*
 * Start early, so that the next refresh ends within refresh_ms of any damage,
 * even of a power dip that spoilt this one. New text between its slices may
 * make it take twice as long. If the period is too short for all that, still
 * leave the bus alone for a quarter of it.
 */
static ktime_t textlcd_next_refresh(u32 refresh_ms, ktime_t start, bool sliced)
{
	ktime_t took = ktime_sub(ktime_get(), start);
	ktime_t period = ms_to_ktime(refresh_ms);
	ktime_t early = ktime_add_ms(sliced ? 2 * took : took, TEXTLCD_RESET_MS);

	return start + max3(period - early, period / 2, took + period / 4);
}

/* A failure ends the refresh, as the retry sends everything. */
static void textlcd_schedule_slice(struct textlcd *lcd, const struct textlcd_update *update,
				   int error)
{
	struct textlcd_worker *worker = &lcd->worker;
	u32 refresh_ms = lcd->settings.refresh_ms;

	if (update->slice == 0)
		worker->refresh_start = update->start;

	if (!error && update->slice + 1 < update->slices) {
		u32 gap_ms = min_t(u32, refresh_ms / 8 / update->slices, TEXTLCD_GAP_MAX_MS);

		worker->slice = update->slice + 1;
		worker->refresh_at = ktime_add_ms(ktime_get(), gap_ms);
	} else {
		worker->refreshes++;
		worker->slice = 0;
		worker->refresh_at = textlcd_next_refresh(refresh_ms, worker->refresh_start,
							  update->slices > 1);
	}
	/* The refresh may have been turned off meanwhile. */
	if (!refresh_ms)
		textlcd_restart_refresh(lcd);
}

static void textlcd_update_end(struct textlcd *lcd, const struct textlcd_update *update, int error)
{
	struct textlcd_worker *worker = &lcd->worker;

	worker->wakeups++;
	if (update->sent)
		worker->frames++;
	if (update->is_slice)
		textlcd_schedule_slice(lcd, update, error);
	else
		WRITE_ONCE(worker->completed, update->request);
	if (error) {
		worker->errors++;
		textlcd_schedule_retry(lcd, error);
	}

	worker->error = error;
	textlcd_worker_schedule(worker);
}

static void textlcd_worker_work(struct work_struct *work)
{
	struct textlcd *lcd = container_of(work, struct textlcd, worker.work);
	struct textlcd_update update = {};
	int ret;

	mutex_lock(&lcd->panel_lock);
	mutex_lock(&lcd->lock);
	textlcd_update_begin(lcd, &update);
	mutex_unlock(&lcd->lock);
	ret = textlcd_update_draw(lcd, &update);
	mutex_unlock(&lcd->panel_lock);

	if (lcd->after_update)
		lcd->after_update(lcd);

	mutex_lock(&lcd->lock);
	textlcd_update_end(lcd, &update, ret);
	mutex_unlock(&lcd->lock);
	wake_up_all(&lcd->wait);
}

void textlcd_worker_pause(struct textlcd *lcd)
{
	struct textlcd_worker *worker = &lcd->worker;

	mutex_lock(&lcd->lock);
	worker->running = false;
	mutex_unlock(&lcd->lock);
	hrtimer_cancel(&worker->timer);
	cancel_work_sync(&worker->work);
}

void textlcd_worker_resume(struct textlcd *lcd)
{
	struct textlcd_worker *worker = &lcd->worker;

	mutex_lock(&lcd->lock);
	textlcd_restart_refresh(lcd);
	/* A slice needs a copy of the screen to draw from. */
	worker->change_went_last = false;
	textlcd_worker_note_activity(lcd);
	worker->running = true;
	textlcd_worker_run_now(worker);
	mutex_unlock(&lcd->lock);
}

static void textlcd_worker_stop(void *lcd)
{
	textlcd_worker_pause(lcd);
}

int devm_textlcd_worker_start(struct textlcd *lcd)
{
	textlcd_worker_resume(lcd);
	return devm_add_action_or_reset(lcd->dev, textlcd_worker_stop, lcd);
}

static void textlcd_worker_destroy(void *data)
{
	struct textlcd *lcd = data;

	textlcd_set_gone(lcd);
	destroy_workqueue(lcd->worker.queue);
}

int devm_textlcd_worker_init(struct textlcd *lcd)
{
	struct textlcd_worker *worker = &lcd->worker;

	worker->queue = alloc_ordered_workqueue("textlcd", WQ_HIGHPRI);
	if (!worker->queue)
		return -ENOMEM;

	INIT_WORK(&worker->work, textlcd_worker_work);
	hrtimer_setup(&worker->timer, textlcd_worker_timer, CLOCK_MONOTONIC, HRTIMER_MODE_ABS);
	worker->flash_end = KTIME_MAX;
	/* A caller that syncs before the start must wait for the boot text. */
	worker->requested = 1;
	memcpy(&lcd->committed.display, &lcd->display, sizeof(lcd->display));
	memcpy(&lcd->committed.screen, &lcd->screen, sizeof(lcd->screen));
	return devm_add_action_or_reset(lcd->dev, textlcd_worker_destroy, lcd);
}

/* SPDX-License-Identifier: GPL-2.0-only */
/* When a controller is ready: by the datasheet, or as its busy flag has shown. */
#ifndef TEXTLCD_PACE_H
#define TEXTLCD_PACE_H

#include <linux/types.h>

#include "bus.h"

/* What a controller can be busy with. */
enum textlcd_job {
	TEXTLCD_JOB_NONE,
	TEXTLCD_JOB_INSTRUCTION,
	TEXTLCD_JOB_DATA,
	TEXTLCD_JOB_HOME,
	TEXTLCD_JOBS
};

/**
 * struct textlcd_pace - one controller's clock
 * @bus: its bus
 * @chip: its number there
 * @time_ns: how long each job may take, by the datasheet
 * @job: the last job
 * @began: when it began
 * @ready: when it ends, by the datasheet
 * @polling: the busy flag is known to work
 * @data_ns: the shortest wait after data that the flag has shown to be enough
 * @trial_ns: the next shorter one to try, or 0 once the flag has said busy
 * @credit: jobs that may rely on @data_ns before the flag is asked again
 * @relied: some have, since it was last asked
 * @overrun: it then said busy, so they may be lost. The caller clears this.
 * @stuck: the flag failed to clear. Likewise.
 */
struct textlcd_pace {
	struct textlcd_bus *bus;
	unsigned int chip;
	u32 time_ns[TEXTLCD_JOBS];
	enum textlcd_job job;
	u64 began;
	u64 ready;

	bool polling;
	u64 data_ns;
	u32 trial_ns;
	unsigned int credit;
	bool relied;
	bool overrun;
	bool stuck;
};

void textlcd_pace_init(struct textlcd_pace *pace, struct textlcd_bus *bus, unsigned int chip);

/* The last strobe began @job. */
void textlcd_pace_begin(struct textlcd_pace *pace, enum textlcd_job job);

/* Keep off the controller for a start-up time, or longer if its clock is a slow one. */
void textlcd_pace_hold(struct textlcd_pace *pace, u32 us);

/* Go by the datasheet from now on. */
void textlcd_pace_drop_flag(struct textlcd_pace *pace);

/* Right after Return Home: trust the busy flag if it shows that. */
void textlcd_pace_try_flag(struct textlcd_pace *pace);

/* Wait until the controller is ready, with the bus selected for the next transfer. */
void textlcd_pace_wait(struct textlcd_pace *pace, bool data, bool read);

/* At the end of a frame: confirm any wait that was taken on trust. */
void textlcd_pace_confirm(struct textlcd_pace *pace);

#endif

/* SPDX-License-Identifier: GPL-2.0-only */
/* When a controller is ready: by the datasheet, or as its busy flag has shown. */
#ifndef TEXTLCD_PACE_H
#define TEXTLCD_PACE_H

#include <linux/types.h>

#include "bus.h"

/* What a controller can be busy with. */
enum textlcd_job {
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
 * @ready: when that ends, by the datasheet
 * @began: when it began
 * @polling: the busy flag is known to work
 * @data_ns: a wait after a data write that the flag has shown to be enough
 * @settled: a shorter one was not
 * @credit: writes that may rely on @data_ns before the flag is asked again
 * @relied: some have, since it was last asked
 * @overrun: it then said busy, so they may be lost. The caller clears this.
 * @stuck: the flag failed to clear. Likewise.
 */
struct textlcd_pace {
	struct textlcd_bus *bus;
	unsigned int chip;
	u32 time_ns[TEXTLCD_JOBS];
	enum textlcd_job job;
	u64 ready;
	u64 began;

	bool polling;
	u32 data_ns;
	bool settled;
	unsigned int credit;
	bool relied;
	bool overrun;
	bool stuck;
};

void textlcd_pace_init(struct textlcd_pace *pace, struct textlcd_bus *bus, unsigned int chip);

/* The last strobe began @job. */
void textlcd_pace_begin(struct textlcd_pace *pace, enum textlcd_job job);

/*
 * Keep off the controller for a start-up time, given for 190 kHz, and stop
 * trusting its busy flag.
 */
void textlcd_pace_hold(struct textlcd_pace *pace, u32 us);

/* Right after Return Home: trust the busy flag if it shows that. */
void textlcd_pace_try_flag(struct textlcd_pace *pace);

/* Wait until the controller is ready, with the bus selected for the next transfer. */
void textlcd_pace_wait(struct textlcd_pace *pace, bool data, bool read);

/* At the end of a frame: confirm any wait that was taken on trust. */
void textlcd_pace_confirm(struct textlcd_pace *pace);

#endif

/* SPDX-License-Identifier: GPL-2.0 */
/* The one thread of a display that touches its hardware, and the wait for it. */
#ifndef TEXTLCD_WORKER_H
#define TEXTLCD_WORKER_H

#include "pass.h"

/**
 * struct textlcd_worker - the thread that makes the glass match the screen
 * @thread: it, or NULL before it starts and after it stops
 * @paused: the system sleeps, and @thread is parked
 * @report: the last self-test's finding, under &textlcd.lock
 * @report_err: or why there is none
 * @pass: the thread's own
 */
struct textlcd_worker {
	struct task_struct *thread;
	bool paused;
	struct textlcd_selftest report;
	int report_err;
	struct textlcd_pass pass;
};

/**
 * textlcd_worker_start() - start a worker, which does nothing until it is kicked
 * @lcd: the display
 *
 * Return: 0 or a negative errno.
 */
int textlcd_worker_start(struct textlcd *lcd);

/**
 * textlcd_worker_wait() - wait until the glass has a change, or has failed to get it
 * @lcd: the display, not locked
 * @ticket: from textlcd_commit(), a moment ago
 *
 * Return: as for textlcd_worker_sync().
 */
int textlcd_worker_wait(struct textlcd *lcd, unsigned long ticket);

/**
 * textlcd_worker_sync() - wait until the glass has everything so far
 * @lcd: the display, not locked
 * @jobs: TEXTLCD_JOB_* to ask for and wait for too, or 0
 *
 * However busy other writers are, that is the pass under way or the next.
 *
 * Return: 0, -EIO if it failed, -ENODEV, or -EINTR if the caller was killed.
 */
int textlcd_worker_sync(struct textlcd *lcd, unsigned int jobs);

/**
 * textlcd_worker_pause() - keep the worker off the hardware, or let it go on
 * @lcd: the display, not locked
 * @pause: which
 */
void textlcd_worker_pause(struct textlcd *lcd, bool pause);

/**
 * textlcd_worker_stop() - finish what was asked for, and do no more
 * @lcd: the display, not locked, and already gone
 */
void textlcd_worker_stop(struct textlcd *lcd);

#endif /* TEXTLCD_WORKER_H */

/* SPDX-License-Identifier: GPL-2.0 */
/* One round of the worker: take the screen, paint it, and refresh while nobody waits. */
#ifndef TEXTLCD_PASS_H
#define TEXTLCD_PASS_H

#include "../panel/refresh.h"
#include "priority.h"

struct textlcd;

/**
 * struct textlcd_pass - what belongs to the worker's thread alone
 * @screen: its own copy, so that writers never wait for the bus
 * @panel: the hardware
 * @refresh: the panel's self-repair
 * @priority: the thread's account
 * @seen: the newest ticket that @screen covers
 * @lingers_until: @screen has erased text in it until this ktime_get_ns(), or 0
 * @refresh_due: one was asked for, and has not begun
 * @refresh_ticket: @seen when the last began
 * @refresh_cpu_ns: the CPU time that it has taken
 * @patience_ns: how much longer new text may hold it up
 * @jobs: what this pass was asked for
 * @retrying: the last try failed, and this is the second
 * @pwm_err: from setting the backlight and the contrast
 */
struct textlcd_pass {
	struct textlcd_screen screen;
	struct textlcd_panel panel;
	struct textlcd_refresh refresh;
	struct textlcd_priority priority;
	unsigned long seen;
	u64 lingers_until;
	bool refresh_due;
	unsigned long refresh_ticket;
	u64 refresh_cpu_ns;
	s64 patience_ns;
	unsigned int jobs;
	bool retrying;
	int pwm_err;
};

/**
 * textlcd_pass_is_due() - tell whether there is anything to do
 * @lcd: the display
 *
 * Return: true if so. Time alone changes that at &textlcd_pass.lingers_until.
 */
bool textlcd_pass_is_due(struct textlcd *lcd);

/**
 * textlcd_pass_run() - do it, until it is done or something newer comes
 * @lcd: the display, not locked
 */
void textlcd_pass_run(struct textlcd *lcd);

#endif /* TEXTLCD_PASS_H */

/* SPDX-License-Identifier: GPL-2.0 */
/* Real-time priority for a thread, for as long as it takes little of a CPU. */
#ifndef TEXTLCD_PRIORITY_H
#define TEXTLCD_PRIORITY_H

#include <linux/types.h>

/* One part in so many of a CPU is what a display may take ahead of other work. */
#define TEXTLCD_CPU_SHARE	4

/**
 * struct textlcd_priority - a thread's account; all zero to start with
 * @checked_ns: when it was last brought up to date
 * @runtime_ns: the thread's CPU time then
 * @credit_ns: how much more it may use at once; negative if it is in debt
 * @raised: it has its higher priority
 * @shared_bus: it must take turns with others for its bus
 */
struct textlcd_priority {
	u64 checked_ns;
	u64 runtime_ns;
	s64 credit_ns;
	bool raised;
	bool shared_bus;
};

/**
 * textlcd_priority_check() - charge the calling thread, and raise or lower it to suit
 * @p: its account
 *
 * Return: the CPU time that it has used since the last call, in nanoseconds.
 */
u64 textlcd_priority_check(struct textlcd_priority *p);

/**
 * textlcd_priority_drop() - make the calling thread an ordinary one until the next check
 * @p: its account
 */
void textlcd_priority_drop(struct textlcd_priority *p);

#endif /* TEXTLCD_PRIORITY_H */

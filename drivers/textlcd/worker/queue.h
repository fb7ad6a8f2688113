/* SPDX-License-Identifier: GPL-2.0 */
/* What is asked of a display's worker, and how far it has got. */
#ifndef TEXTLCD_QUEUE_H
#define TEXTLCD_QUEUE_H

#include <linux/atomic.h>
#include <linux/wait.h>

#define TEXTLCD_JOB_REFRESH	BIT(0)	/* a refresh, which gives way to new text */
#define TEXTLCD_JOB_REPAIR	BIT(1)	/* a refresh before anything else */
#define TEXTLCD_JOB_SELFTEST	BIT(2)	/* a repair, and then fill in the report */
#define TEXTLCD_JOB_RESTART	BIT(3)	/* the hardware may have lost power */

/**
 * struct textlcd_queue - requests, each known by a rising number: its ticket
 * @jobs: TEXTLCD_JOB_* for the next pass
 * @asked: the newest ticket
 * @awaited: the newest that someone has waited for
 * @served: the newest whose screen was painted, or failed to be
 * @shown: the newest whose screen reached the glass
 * @refreshed: the newest from before the last finished refresh began
 * @work: where the worker sleeps
 * @done: where those who wait for it do
 *
 * From @awaited to @refreshed is written under &textlcd.lock.
 */
struct textlcd_queue {
	atomic_t jobs;
	atomic_long_t asked;
	unsigned long awaited;
	unsigned long served;
	unsigned long shown;
	unsigned long refreshed;
	wait_queue_head_t work;
	wait_queue_head_t done;
};

/**
 * textlcd_ticket_reached() - compare tickets, which wrap around
 * @mark: how far the worker has got
 * @ticket: a request
 *
 * Return: true if @mark covers @ticket.
 */
static inline bool textlcd_ticket_reached(unsigned long mark, unsigned long ticket)
{
	return (long)(mark - ticket) >= 0;
}

/**
 * textlcd_queue_add() - ask for a pass
 * @q: the queue
 * @jobs: TEXTLCD_JOB_*, or 0
 *
 * Context: any.
 * Return: the ticket.
 */
static inline unsigned long textlcd_queue_add(struct textlcd_queue *q, unsigned int jobs)
{
	unsigned long ticket;

	atomic_or(jobs, &q->jobs);
	/* Fully ordered: whoever sees the ticket sees what it was taken for. */
	ticket = atomic_long_inc_return(&q->asked);
	wake_up(&q->work);
	return ticket;
}

/**
 * textlcd_queue_take() - take all that has been asked for
 * @q: the queue
 * @ticket: receives the newest ticket among it
 *
 * Return: the jobs.
 */
static inline unsigned int textlcd_queue_take(struct textlcd_queue *q, unsigned long *ticket)
{
	*ticket = atomic_long_read(&q->asked);
	return atomic_xchg(&q->jobs, 0);
}

#endif /* TEXTLCD_QUEUE_H */

// SPDX-License-Identifier: GPL-2.0
/* The one thread of a display that touches its hardware, and the wait for it. */

#include <linux/kthread.h>

#include "../display.h"

/* A display that is going gets its last screen first. */
static bool should_park(struct textlcd *lcd)
{
	return kthread_should_park() && !(READ_ONCE(lcd->gone) && textlcd_pass_is_due(lcd));
}

static void wait_for_work(struct textlcd *lcd)
{
	u64 until = lcd->worker.pass.lingers_until;

	wait_event_interruptible_hrtimeout(lcd->queue.work,
					   textlcd_pass_is_due(lcd) || kthread_should_park(),
					   until ? until - ktime_get_ns() : KTIME_MAX);
}

static int worker_thread(void *data)
{
	struct textlcd *lcd = data;

	while (!kthread_should_stop()) {
		if (should_park(lcd))
			kthread_parkme();
		else if (textlcd_pass_is_due(lcd))
			textlcd_pass_run(lcd);
		else
			wait_for_work(lcd);
		cond_resched();
	}
	return 0;
}

int textlcd_worker_start(struct textlcd *lcd)
{
	struct textlcd_worker *w = &lcd->worker;
	struct task_struct *thread;

	w->pass.panel.link.bus = lcd->bus;
	w->pass.panel.link.chip = lcd->chip;
	w->pass.panel.link.id = lcd->id;
	w->pass.priority.shared_bus = lcd->bus->shared;

	thread = kthread_run(worker_thread, lcd, "textlcd/%d", lcd->id);
	if (IS_ERR(thread))
		return PTR_ERR(thread);
	w->thread = thread;
	return 0;
}

static bool is_done(struct textlcd_queue *q, unsigned long ticket, unsigned int jobs)
{
	return textlcd_ticket_reached(READ_ONCE(q->served), ticket) &&
	       (!jobs || textlcd_ticket_reached(READ_ONCE(q->refreshed), ticket));
}

static int wait_for_ticket(struct textlcd *lcd, unsigned long ticket, unsigned int jobs)
{
	struct textlcd_queue *q = &lcd->queue;

	scoped_guard(mutex, &lcd->lock)
		if (!textlcd_ticket_reached(q->awaited, ticket))
			WRITE_ONCE(q->awaited, ticket);

	/* It may be holding back a clear. */
	wake_up(&q->work);
	if (wait_event_killable(q->done, is_done(q, ticket, jobs)))
		return -EINTR;

	guard(mutex)(&lcd->lock);
	if (!jobs && textlcd_ticket_reached(q->shown, ticket))
		return 0;
	return lcd->health.state == TEXTLCD_HEALTH_FAILED ? -EIO : 0;
}

int textlcd_worker_wait(struct textlcd *lcd, unsigned long ticket)
{
	return READ_ONCE(lcd->gone) ? -ENODEV : wait_for_ticket(lcd, ticket, 0);
}

int textlcd_worker_sync(struct textlcd *lcd, unsigned int jobs)
{
	unsigned long ticket;

	scoped_guard(mutex, &lcd->lock) {
		if (lcd->gone)
			return -ENODEV;

		/* A panel that has failed is worth another try. */
		if (jobs || lcd->health.state == TEXTLCD_HEALTH_FAILED)
			ticket = textlcd_queue_add(&lcd->queue, jobs);
		else
			ticket = atomic_long_read(&lcd->queue.asked);
	}
	return wait_for_ticket(lcd, ticket, jobs);
}

void textlcd_worker_pause(struct textlcd *lcd, bool pause)
{
	struct textlcd_worker *w = &lcd->worker;

	if (!w->thread || w->paused == pause)
		return;

	if (pause)
		kthread_park(w->thread);
	else
		kthread_unpark(w->thread);
	w->paused = pause;
}

void textlcd_worker_stop(struct textlcd *lcd)
{
	/* Stopping looks like a signal, for which some adapters abandon a transfer. */
	textlcd_worker_pause(lcd, true);
	if (lcd->worker.thread)
		kthread_stop(lcd->worker.thread);
	lcd->worker.thread = NULL;
}

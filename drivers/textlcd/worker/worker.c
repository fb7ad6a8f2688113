// SPDX-License-Identifier: GPL-2.0
/* The thread, which does as its schedule says, and the lock around that schedule. */

#include <linux/cleanup.h>
#include <linux/kthread.h>
#include <linux/mm.h>
#include <linux/slab.h>
#include <linux/wait.h>

#include "hardware.h"

/**
 * struct textlcd_worker - a display's worker
 * @thread: it, or NULL once it is stopped
 * @work: where it sleeps
 * @done: where those who wait for it do
 * @lock: guards the next three. LED triggers ask from interrupts.
 * @schedule: what it does next
 * @news: that has changed since it was last consulted
 * @status: @hw's, after the last step
 * @hw: the thread's own
 */
struct textlcd_worker {
	struct task_struct *thread;
	wait_queue_head_t work;
	wait_queue_head_t done;
	spinlock_t lock;	/* see above */
	struct textlcd_schedule schedule;
	bool news;
	struct textlcd_status status;
	struct textlcd_hardware hw;
};

static struct textlcd_order consult(struct textlcd_worker *w)
{
	struct textlcd_order order;

	scoped_guard(spinlock_irqsave, &w->lock) {
		w->news = false;
		order = textlcd_schedule_next(&w->schedule, ktime_get_ns());
	}
	return order;
}

static void carry_out(struct textlcd_worker *w, const struct textlcd_order *order)
{
	struct textlcd_outcome outcome = textlcd_hardware_step(&w->hw, order);
	bool failed;

	scoped_guard(spinlock_irqsave, &w->lock) {
		textlcd_schedule_done(&w->schedule, &outcome, ktime_get_ns());
		failed = w->schedule.failed;
		w->status = w->hw.status;
		if (failed)
			w->status.health = TEXTLCD_HEALTH_FAILED;
	}
	if (order->action != TEXTLCD_TAKE && outcome.result != TEXTLCD_MORE) {
		textlcd_hardware_log(&w->hw, failed);
		wake_up_all(&w->done);
	}
}

static void sleep_until(struct textlcd_worker *w, u64 until)
{
	/* An hrtimer takes a negative time for a very long one. */
	ktime_t time = until == TEXTLCD_NEVER ? KTIME_MAX : max_t(s64, until - ktime_get_ns(), 0);

	wait_event_interruptible_hrtimeout(w->work, READ_ONCE(w->news) || kthread_should_park(),
					   time);
}

static int worker_thread(void *data)
{
	struct textlcd_worker *w = data;

	for (;;) {
		/* Read first, so that the order allows for all that was asked before. */
		bool stop = kthread_should_stop(), park = kthread_should_park();
		struct textlcd_order order = consult(w);

		if (order.action != TEXTLCD_SLEEP)
			carry_out(w, &order);
		else if (stop)
			return 0;
		else if (park)
			kthread_parkme();
		else
			sleep_until(w, order.until);
		cond_resched();
	}
}

struct textlcd_worker *textlcd_worker_new(const struct textlcd_parts *parts)
{
	struct textlcd_worker *w = kvzalloc(sizeof(*w), GFP_KERNEL);
	struct task_struct *thread;

	if (!w)
		return ERR_PTR(-ENOMEM);

	init_waitqueue_head(&w->work);
	init_waitqueue_head(&w->done);
	spin_lock_init(&w->lock);
	w->schedule.closed = true;
	textlcd_hardware_init(&w->hw, parts);

	thread = kthread_create(worker_thread, w, "textlcd/%d", parts->id);
	if (IS_ERR(thread)) {
		kvfree(w);
		return ERR_CAST(thread);
	}
	w->thread = thread;
	kthread_park(thread);
	return w;
}

void textlcd_worker_resume(struct textlcd_worker *w)
{
	if (!w->thread)
		return;

	w->hw.panel.working = false;
	scoped_guard(spinlock_irqsave, &w->lock)
		textlcd_schedule_open(&w->schedule);
	kthread_unpark(w->thread);
}

void textlcd_worker_pause(struct textlcd_worker *w)
{
	scoped_guard(spinlock_irqsave, &w->lock) {
		if (w->schedule.closed)
			return;
		w->schedule.closed = true;
	}
	kthread_park(w->thread);
}

void textlcd_worker_stop(struct textlcd_worker *w)
{
	/* Stopping looks like a signal, for which some adapters abandon a transfer. */
	textlcd_worker_pause(w);
	if (w->thread)
		kthread_stop(w->thread);
	w->thread = NULL;
}

static void bring_news(struct textlcd_worker *w)
{
	WRITE_ONCE(w->news, true);
	wake_up(&w->work);
}

void textlcd_worker_set_period(struct textlcd_worker *w, unsigned int ms)
{
	scoped_guard(spinlock_irqsave, &w->lock) {
		textlcd_schedule_set_period(&w->schedule, (u64)ms * NSEC_PER_MSEC, ktime_get_ns());
		bring_news(w);
	}
}

u64 textlcd_worker_ask(struct textlcd_worker *w, unsigned int jobs)
{
	u64 ticket;

	scoped_guard(spinlock_irqsave, &w->lock) {
		ticket = textlcd_schedule_ask(&w->schedule, jobs);
		bring_news(w);
	}
	return ticket;
}

static int verdict(struct textlcd_worker *w, u64 ticket, unsigned int jobs)
{
	int ret;

	scoped_guard(spinlock_irqsave, &w->lock)
		ret = textlcd_schedule_verdict(&w->schedule, ticket, jobs);
	return ret;
}

int textlcd_worker_wait(struct textlcd_worker *w, u64 ticket, unsigned int jobs)
{
	scoped_guard(spinlock_irqsave, &w->lock) {
		if (w->schedule.closed)
			return -ENODEV;
		ticket = textlcd_schedule_await(&w->schedule, ticket, jobs);
		if (!textlcd_schedule_verdict(&w->schedule, ticket, jobs))
			return 0;
		bring_news(w);
	}
	if (wait_event_killable(w->done, verdict(w, ticket, jobs) != -EINPROGRESS))
		return -EINTR;
	return verdict(w, ticket, jobs);
}

struct textlcd_status textlcd_worker_status(struct textlcd_worker *w)
{
	struct textlcd_status status;

	scoped_guard(spinlock_irqsave, &w->lock)
		status = w->status;
	return status;
}

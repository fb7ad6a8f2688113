// SPDX-License-Identifier: GPL-2.0
/* One round of the worker: take the screen, paint it, and refresh while nobody waits. */

#include "../display.h"

/* New text may hold a refresh up for this long. Then the two share the bus equally. */
#define PATIENCE_NS	(50 * NSEC_PER_MSEC)

static bool is_awaited(struct textlcd *lcd)
{
	return !textlcd_ticket_reached(lcd->queue.served, READ_ONCE(lcd->queue.awaited));
}

/* Whether the worker's copy of the screen is out of date. */
static bool is_overtaken(struct textlcd *lcd)
{
	struct textlcd_pass *p = &lcd->worker.pass;

	if (atomic_long_read(&lcd->queue.asked) != p->seen)
		return true;
	return p->lingers_until &&
	       (is_awaited(lcd) || READ_ONCE(lcd->gone) || ktime_get_ns() >= p->lingers_until);
}

bool textlcd_pass_is_due(struct textlcd *lcd)
{
	struct textlcd_pass *p = &lcd->worker.pass;

	return is_overtaken(lcd) || p->refresh.step || p->refresh_due;
}

/* Returns the jobs asked for. @urgent is set if someone waits for this very screen. */
static unsigned int take_screen(struct textlcd *lcd, unsigned int *duty, bool *urgent)
{
	struct textlcd_pass *p = &lcd->worker.pass;

	guard(mutex)(&lcd->lock);
	*urgent = is_awaited(lcd) || lcd->gone;
	*duty = textlcd_contrast_duty(&lcd->contrast);
	textlcd_link_set_speed(&p->panel.link, lcd->exec_time_us);

	p->screen = lcd->screen;
	p->lingers_until = textlcd_afterimage_draw(&lcd->afterimage, &p->screen,
						   *urgent ? U64_MAX : ktime_get_ns());
	if (lcd->contrast.mode == TEXTLCD_CONTRAST_OFF)
		p->screen.on = false;
	return textlcd_queue_take(&lcd->queue, &p->seen);
}

/* Tell those who wait how it went: @painted and @refreshed say what is over. */
static void publish(struct textlcd *lcd, bool painted, bool refreshed)
{
	struct textlcd_pass *p = &lcd->worker.pass;
	enum textlcd_state state;
	bool failed, had_failed;

	/* One failure is noise. Nobody hears of it unless a prompt second try fails too. */
	p->retrying = (!p->panel.working || p->pwm_err) && !p->retrying;
	if (p->retrying) {
		if (p->panel.link.err || p->pwm_err)
			atomic_long_inc(&lcd->health.bus_errors);
		textlcd_queue_add(&lcd->queue, TEXTLCD_JOB_REPAIR | p->jobs);
		return;
	}

	state = textlcd_health_judge(&lcd->health, lcd->dev.parent, &p->panel, p->pwm_err);
	failed = state == TEXTLCD_HEALTH_FAILED;

	guard(mutex)(&lcd->lock);
	had_failed = lcd->health.state == TEXTLCD_HEALTH_FAILED;
	lcd->health.state = state;
	if (painted && (failed || !p->lingers_until)) {
		WRITE_ONCE(lcd->queue.served, p->seen);
		/* Left behind for 2^31 tickets, it would seem to be ahead. */
		if (!is_awaited(lcd))
			WRITE_ONCE(lcd->queue.awaited, p->seen);
		if (!failed)
			lcd->queue.shown = p->seen;
	}
	/* A plain update leaves the timer alone, or steady writing would starve it. */
	if (refreshed) {
		WRITE_ONCE(lcd->queue.refreshed, p->refresh_ticket);
		textlcd_arm_refresh(lcd, (TEXTLCD_CPU_SHARE - 1) * p->refresh_cpu_ns);
	} else if (failed && !had_failed) {
		textlcd_arm_refresh(lcd, 0);
	}
	wake_up_all(&lcd->queue.done);
}

/* Returns false if it gave way to a newer screen. */
static bool paint(struct textlcd *lcd, bool urgent)
{
	struct textlcd_pass *p = &lcd->worker.pass;

	textlcd_panel_begin(&p->panel);
	while (textlcd_panel_paint(&p->panel)) {
		textlcd_priority_check(&p->priority);
		if (!urgent && is_overtaken(lcd))
			return false;
	}
	return true;
}

static void begin_refresh(struct textlcd_pass *p)
{
	p->refresh_due = false;
	p->refresh_ticket = p->seen;
	p->refresh_cpu_ns = 0;
	p->patience_ns = PATIENCE_NS;
	textlcd_refresh_begin(&p->refresh);
}

/* Returns false once the refresh is over. */
static bool step_refresh(struct textlcd_pass *p)
{
	u64 start = ktime_get_ns();
	bool more = textlcd_refresh_step(&p->refresh, &p->panel);

	p->patience_ns += ktime_get_ns() - start;
	p->refresh_cpu_ns += textlcd_priority_check(&p->priority);
	return more;
}

/* A whole refresh, which paints the screen too. */
static void repair(struct textlcd *lcd, bool selftest)
{
	struct textlcd_pass *p = &lcd->worker.pass;
	struct textlcd_selftest report;
	int err;

	begin_refresh(p);
	while (step_refresh(p))
		;
	if (!selftest)
		return;

	/* The search for a fault is long, and has no steps. */
	textlcd_priority_drop(&p->priority);
	err = textlcd_refresh_report(&p->refresh, &p->panel, &report);

	guard(mutex)(&lcd->lock);
	lcd->worker.report = report;
	lcd->worker.report_err = err;
}

static void refresh_meanwhile(struct textlcd *lcd)
{
	struct textlcd_pass *p = &lcd->worker.pass;

	if (p->refresh_due && !p->refresh.step)
		begin_refresh(p);

	while (p->refresh.step && (p->patience_ns <= 0 || !is_overtaken(lcd)))
		if (!step_refresh(p))
			publish(lcd, false, true);
}

void textlcd_pass_run(struct textlcd *lcd)
{
	struct textlcd_pass *p = &lcd->worker.pass;
	struct textlcd_panel *panel = &p->panel;
	bool urgent, painted, polling;
	u64 start = ktime_get_ns();
	unsigned int jobs, duty;
	int err;

	textlcd_priority_check(&p->priority);
	jobs = take_screen(lcd, &duty, &urgent);
	p->jobs = jobs;
	if (jobs & TEXTLCD_JOB_RESTART)
		panel->working = false;
	if (jobs & TEXTLCD_JOB_REFRESH)
		p->refresh_due = true;

	err = textlcd_backlight_apply(&lcd->backlight, jobs || !panel->working);
	p->pwm_err = textlcd_contrast_apply(&lcd->contrast, duty) ?: err;
	textlcd_panel_set_contrast(panel, TEXTLCD_DUTY_SCALE - duty, TEXTLCD_DUTY_SCALE);
	textlcd_panel_draw(panel, &p->screen);

	if (panel->working && !(jobs & (TEXTLCD_JOB_REPAIR | TEXTLCD_JOB_SELFTEST))) {
		polling = panel->link.polling;
		painted = paint(lcd, urgent);
		p->patience_ns -= ktime_get_ns() - start;

		/* A flag that seems stuck is more often a bus half a byte out of step. */
		if (!panel->working || polling == panel->link.polling) {
			if (painted)
				publish(lcd, true, false);
			/* If it has just failed, the next pass starts it from cold. */
			if (panel->working)
				refresh_meanwhile(lcd);
			return;
		}
	}

	repair(lcd, jobs & TEXTLCD_JOB_SELFTEST);
	publish(lcd, true, true);
}

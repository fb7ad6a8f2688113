// SPDX-License-Identifier: GPL-2.0
/* Whether a display works. The log hears of changes, not of each failed try. */

#include <linux/device.h>
#include <linux/ratelimit.h>

#include "health.h"

#define LOG_INTERVAL	(60 * HZ)
#define LOG_BURST	10

void textlcd_health_init(struct textlcd_health *h)
{
	ratelimit_state_init(&h->log_limit, LOG_INTERVAL, LOG_BURST);
}

static void log_busy_flag(struct textlcd_health *h, struct device *dev, bool lost)
{
	if (lost == h->flag_lost)
		return;
	h->flag_lost = lost;
	if (!__ratelimit(&h->log_limit))
		return;
	if (lost)
		dev_warn(dev, "the busy flag is stuck: using timed waits\n");
	else
		dev_info(dev, "the busy flag works again\n");
}

enum textlcd_state textlcd_health_judge(struct textlcd_health *h, struct device *dev,
					const struct textlcd_panel *panel, int pwm_err)
{
	const struct textlcd_link *link = &panel->link;
	bool had_failed = h->state == TEXTLCD_HEALTH_FAILED;
	bool failed = !panel->working || pwm_err;

	if (link->err || pwm_err)
		atomic_long_inc(&h->bus_errors);

	if (failed != had_failed && __ratelimit(&h->log_limit)) {
		if (!failed)
			dev_info(dev, "the panel works again\n");
		else if (link->err)
			dev_err(dev, "cannot reach the panel (%pe): %s\n", ERR_PTR(link->err),
				link->bus->advice);
		else if (pwm_err)
			dev_err(dev, "cannot set the backlight or contrast (%pe): is it of the kind that the node names?\n",
				ERR_PTR(pwm_err));
		else
			dev_err(dev, "the panel does not read back: check its wiring, or run the self-test\n");
	}
	if (failed)
		return TEXTLCD_HEALTH_FAILED;

	log_busy_flag(h, dev, textlcd_link_flag_lost(link));
	return link->bus->readable ? TEXTLCD_HEALTH_OK : TEXTLCD_HEALTH_UNVERIFIED;
}

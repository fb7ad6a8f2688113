/* SPDX-License-Identifier: GPL-2.0 */
/* Whether a display works, for sysfs and the log. */
#ifndef TEXTLCD_HEALTH_H
#define TEXTLCD_HEALTH_H

#include <linux/ratelimit_types.h>

#include "../panel/panel.h"

struct device;

enum textlcd_state {
	TEXTLCD_HEALTH_UNVERIFIED,
	TEXTLCD_HEALTH_OK,
	TEXTLCD_HEALTH_FAILED,
};

/**
 * struct textlcd_health - whether a display works
 * @state: what the last update or refresh found
 * @bus_errors: those in which a GPIO, I2C or PWM call failed
 * @flag_lost: the log has been told that the busy flag does not work
 * @log_limit: keeps a loose wire from filling the log
 */
struct textlcd_health {
	enum textlcd_state state;
	atomic_long_t bus_errors;
	bool flag_lost;
	struct ratelimit_state log_limit;
};

/**
 * textlcd_health_init() - start out knowing nothing
 * @h: the health, all zero
 */
void textlcd_health_init(struct textlcd_health *h);

/**
 * textlcd_health_judge() - count and log the outcome of an update or a refresh
 * @h: the health
 * @dev: the device to log for
 * @panel: the panel
 * @pwm_err: the error from setting the backlight or the contrast, or 0
 *
 * Return: the new &textlcd_health.state, for the caller to store under its lock.
 */
enum textlcd_state textlcd_health_judge(struct textlcd_health *h, struct device *dev,
					const struct textlcd_panel *panel, int pwm_err);

#endif /* TEXTLCD_HEALTH_H */

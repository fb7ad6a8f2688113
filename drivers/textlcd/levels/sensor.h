/* SPDX-License-Identifier: GPL-2.0 */
/* Tells the contrast what its thermal zone reads. */
#ifndef TEXTLCD_SENSOR_H
#define TEXTLCD_SENSOR_H

#include <linux/workqueue.h>

struct textlcd;

/**
 * struct textlcd_sensor - the contrast's thermal zone
 * @poll: reads it, which can be too slow for the worker to wait for
 */
struct textlcd_sensor {
	struct delayed_work poll;
};

/**
 * textlcd_sensor_init() - prepare a sensor, which is not read until it is polled
 * @lcd: the display
 */
void textlcd_sensor_init(struct textlcd *lcd);

/**
 * textlcd_sensor_poll() - read the zone now and at intervals, while in auto mode
 * @lcd: the display, locked and not gone
 */
void textlcd_sensor_poll(struct textlcd *lcd);

#endif /* TEXTLCD_SENSOR_H */

// SPDX-License-Identifier: GPL-2.0
/* Tells the contrast what its thermal zone reads. */

#include <linux/thermal.h>

#include "../display.h"

#define POLL_TIME	(10 * HZ)

static bool is_followed(const struct textlcd *lcd)
{
	return lcd->contrast.mode == TEXTLCD_CONTRAST_AUTO && lcd->contrast.zone;
}

static void read_sensor(struct work_struct *work)
{
	struct textlcd *lcd = container_of(work, struct textlcd, sensor.poll.work);
	struct thermal_zone_device *tz;
	int temp;

	/* A zone cannot be held, and may come and go: look it up each time. */
	tz = thermal_zone_get_zone_by_name(lcd->contrast.zone);
	if (IS_ERR(tz) || thermal_zone_get_temp(tz, &temp) || temp <= THERMAL_TEMP_INVALID)
		temp = TEXTLCD_ROOM_MILLICELSIUS;

	guard(mutex)(&lcd->lock);
	textlcd_contrast_set_temperature(&lcd->contrast, temp);
	textlcd_kick(lcd, 0);
	if (is_followed(lcd) && !lcd->gone)
		queue_delayed_work(textlcd_wq, &lcd->sensor.poll, POLL_TIME);
}

void textlcd_sensor_init(struct textlcd *lcd)
{
	INIT_DELAYED_WORK(&lcd->sensor.poll, read_sensor);
}

void textlcd_sensor_poll(struct textlcd *lcd)
{
	if (is_followed(lcd))
		mod_delayed_work(textlcd_wq, &lcd->sensor.poll, 0);
}

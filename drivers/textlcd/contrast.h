/* SPDX-License-Identifier: GPL-2.0 */
/* Contrast by a PWM on V0, corrected for temperature. */
#ifndef TEXTLCD_CONTRAST_H
#define TEXTLCD_CONTRAST_H

#include <linux/workqueue.h>

struct textlcd;

#define TEXTLCD_CURVE_POINTS	8

/**
 * struct textlcd_curve_point - the voltage that the glass needs at a temperature
 * @millicelsius: the temperature
 * @millivolt: VDD minus V0
 */
struct textlcd_curve_point {
	s32 millicelsius;
	s32 millivolt;
};

/**
 * struct textlcd_contrast_control - the contrast
 * @pwm: drives V0; NULL if nothing does
 * @zone: the name of the thermal zone, or NULL
 * @swing_mv: V0 at full duty
 * @points: the length of @curve
 * @curve: by rising temperature
 * @mode: TEXTLCD_CONTRAST_*
 * @level: the manual level
 * @correction_mv: what the glass needs now, over what it does at 25 degrees
 * @poll: reads the sensor, which can be too slow for the worker to wait for
 *
 * @mode, @level and @correction_mv are under &textlcd.lock.
 */
struct textlcd_contrast_control {
	struct pwm_device *pwm;
	const char *zone;
	u32 swing_mv;
	unsigned int points;
	struct textlcd_curve_point curve[TEXTLCD_CURVE_POINTS];
	u32 mode;
	u32 level;
	int correction_mv;
	struct delayed_work poll;
};

/**
 * textlcd_contrast_init() - take the contrast's hardware, until unbind
 * @lcd: the display
 *
 * Return: 0, also if there is none, or a negative errno.
 */
int textlcd_contrast_init(struct textlcd *lcd);

/**
 * textlcd_contrast_poll() - read the sensor now and at intervals, while in auto mode
 * @c: the contrast of a display that is locked and not gone
 */
void textlcd_contrast_poll(struct textlcd_contrast_control *c);

/**
 * textlcd_contrast_duty() - work out the duty that is called for
 * @c: the contrast of a locked display
 *
 * Return: a value for textlcd_contrast_apply().
 */
unsigned int textlcd_contrast_duty(const struct textlcd_contrast_control *c);

/**
 * textlcd_contrast_apply() - make the hardware match; for the worker
 * @c: the contrast
 * @duty: from textlcd_contrast_duty()
 *
 * Return: 0 or a negative errno.
 */
int textlcd_contrast_apply(const struct textlcd_contrast_control *c, unsigned int duty);

#endif /* TEXTLCD_CONTRAST_H */

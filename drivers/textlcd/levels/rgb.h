/* SPDX-License-Identifier: GPL-2.0 */
/* A backlight made of another driver's red, green and blue LEDs. */
#ifndef TEXTLCD_RGB_H
#define TEXTLCD_RGB_H

#include "../hd44780.h"

struct device;

/**
 * struct textlcd_rgb - the LEDs that a node lists
 * @leds: red, green and blue; all NULL if it lists none
 */
struct textlcd_rgb {
	struct led_classdev *leds[TEXTLCD_COLOURS];
};

/**
 * textlcd_rgb_get() - take the LEDs, if any, until unbind
 * @rgb: receives them
 * @dev: the device being probed
 *
 * Return: 0 or a negative errno.
 */
int textlcd_rgb_get(struct textlcd_rgb *rgb, struct device *dev);

/**
 * textlcd_rgb_set() - set the LEDs, and wait for that
 * @rgb: the LEDs
 * @levels: each up to 255
 * @restate: their chip may have lost power
 *
 * Return: 0 or a negative errno.
 */
int textlcd_rgb_set(struct textlcd_rgb *rgb, const u8 *levels, bool restate);

#endif /* TEXTLCD_RGB_H */

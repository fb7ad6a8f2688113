/* SPDX-License-Identifier: GPL-2.0 */
/* The backlight as users see it: an LED, and one more for each colour. */
#ifndef TEXTLCD_LED_H
#define TEXTLCD_LED_H

struct textlcd;

/**
 * textlcd_led_register() - offer the LEDs, until unbind
 * @lcd: the display, whose device is added
 *
 * Return: 0, also if there is none to offer, or a negative errno.
 */
int textlcd_led_register(struct textlcd *lcd);

#endif /* TEXTLCD_LED_H */

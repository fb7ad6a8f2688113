/* SPDX-License-Identifier: GPL-2.0 */
/* The backlight: on a GPIO, a PWM or the bus, and offered as an LED. */
#ifndef TEXTLCD_BACKLIGHT_H
#define TEXTLCD_BACKLIGHT_H

#include <linux/leds.h>
#include <linux/workqueue.h>

struct textlcd;

/**
 * struct textlcd_backlight - the backlight
 * @gpio: its switch, or NULL
 * @pwm: its dimmer, or NULL
 * @max: the highest level; 0 if there is no backlight
 * @level: the level asked for
 * @lit_level: the last @level that was not 0
 * @applied: the level that the hardware has, or -1; the worker's own
 * @flashing: it is lit for a moment, whatever @level says
 * @flash_end: ends that
 * @led: lcdN::backlight
 * @led_leaving: @led is being unregistered
 *
 * LED triggers run in any context, so the levels and @flashing take no lock.
 */
struct textlcd_backlight {
	struct gpio_desc *gpio;
	struct pwm_device *pwm;
	unsigned int max;
	unsigned int level;
	unsigned int lit_level;
	int applied;
	bool flashing;
	struct delayed_work flash_end;
	struct led_classdev led;
	bool led_leaving;
};

/**
 * textlcd_backlight_init() - take the backlight's hardware, until unbind
 * @lcd: the display
 *
 * Return: 0, also if there is none, or a negative errno.
 */
int textlcd_backlight_init(struct textlcd *lcd);

/**
 * textlcd_backlight_register() - offer the LED, until unbind
 * @lcd: the display, whose device is added
 *
 * Return: 0, also if there is none to offer, or a negative errno.
 */
int textlcd_backlight_register(struct textlcd *lcd);

/**
 * textlcd_backlight_switch() - ask for it to be off, or as bright as it last was
 * @bl: the backlight
 * @on: which
 */
void textlcd_backlight_switch(struct textlcd_backlight *bl, bool on);

/**
 * textlcd_backlight_flash() - ask for it to be lit for a few seconds
 * @bl: the backlight of a display that is locked and not gone
 */
void textlcd_backlight_flash(struct textlcd_backlight *bl);

/**
 * textlcd_backlight_apply() - make the hardware match; for the worker
 * @lcd: the display
 * @restate: even if it should match already
 *
 * Return: 0 or a negative errno.
 */
int textlcd_backlight_apply(struct textlcd *lcd, bool restate);

#endif /* TEXTLCD_BACKLIGHT_H */

// SPDX-License-Identifier: GPL-2.0
/* The backlight: on a GPIO, a PWM or the bus, and offered as an LED. */

#include <linux/gpio/consumer.h>

#include "display.h"
#include "pwm.h"

#define PWM_LEVELS	255
#define FLASH_TIME	(4 * HZ)	/* as in the stock driver */

static void set_level(struct textlcd_backlight *bl, unsigned int level)
{
	if (level)
		WRITE_ONCE(bl->lit_level, level);
	WRITE_ONCE(bl->level, level);
}

void textlcd_backlight_switch(struct textlcd_backlight *bl, bool on)
{
	set_level(bl, on ? READ_ONCE(bl->lit_level) : 0);
}

void textlcd_backlight_flash(struct textlcd_backlight *bl)
{
	WRITE_ONCE(bl->flashing, true);
	mod_delayed_work(textlcd_wq, &bl->flash_end, FLASH_TIME);
}

static void end_flash(struct work_struct *work)
{
	struct textlcd *lcd = container_of(work, struct textlcd, backlight.flash_end.work);

	guard(mutex)(&lcd->lock);
	/* Another flash may have begun while we waited for the lock. */
	WRITE_ONCE(lcd->backlight.flashing, delayed_work_pending(&lcd->backlight.flash_end));
	textlcd_worker_kick(lcd, 0);
}

int textlcd_backlight_apply(struct textlcd *lcd, bool restate)
{
	struct textlcd_backlight *bl = &lcd->backlight;
	int level = READ_ONCE(bl->flashing) ? READ_ONCE(bl->lit_level) : READ_ONCE(bl->level);
	int ret = 0;

	if (level == bl->applied && !restate)
		return 0;

	if (bl->pwm)
		ret = textlcd_pwm_set(bl->pwm, level, bl->max);
	else if (bl->gpio)
		ret = gpiod_direction_output(bl->gpio, level);
	if (lcd->bus->has_backlight)
		lcd->bus->ops->set_backlight(lcd->bus, level);

	bl->applied = ret ? -1 : level;
	return ret;
}

int textlcd_backlight_init(struct textlcd *lcd)
{
	struct textlcd_backlight *bl = &lcd->backlight;
	struct device *dev = lcd->dev.parent;
	u32 percent = 100;
	int ret;

	INIT_DELAYED_WORK(&bl->flash_end, end_flash);

	ret = textlcd_read_number(dev, "default-backlight", 0, 100, &percent) ?:
	      textlcd_pwm_get(dev, "backlight", &bl->pwm);
	if (ret)
		return ret;

	bl->gpio = devm_gpiod_get_optional(dev, "backlight",
					   percent ? GPIOD_OUT_HIGH : GPIOD_OUT_LOW);
	if (IS_ERR(bl->gpio))
		return dev_err_probe(dev, PTR_ERR(bl->gpio),
				     "backlight-gpios: give a line that nothing else uses\n");
	if (bl->gpio && bl->pwm)
		return dev_err_probe(dev, -EINVAL,
				     "backlight-gpios: remove it, or the backlight's entry in pwms\n");

	bl->max = bl->pwm ? PWM_LEVELS : bl->gpio || lcd->bus->has_backlight;
	bl->lit_level = bl->max;
	bl->applied = -1;
	set_level(bl, DIV_ROUND_UP(percent * bl->max, 100));
	return 0;
}

static void set_brightness(struct led_classdev *led, enum led_brightness level)
{
	struct textlcd *lcd = container_of(led, struct textlcd, backlight.led);

	if (READ_ONCE(lcd->backlight.led_leaving))
		return;
	set_level(&lcd->backlight, level);
	textlcd_worker_kick(lcd, 0);
}

/* Escape sequences change the level without the LED core's knowledge. */
static enum led_brightness get_brightness(struct led_classdev *led)
{
	return READ_ONCE(container_of(led, struct textlcd_backlight, led)->level);
}

/* The text outlasts the driver, so its light should. The LED core would turn it off. */
static void unregister_led(void *data)
{
	struct textlcd_backlight *bl = data;

	WRITE_ONCE(bl->led_leaving, true);
	led_classdev_unregister(&bl->led);
}

int textlcd_backlight_register(struct textlcd *lcd)
{
	struct led_classdev *led = &lcd->backlight.led;
	struct device *parent = lcd->dev.parent;

	if (!IS_REACHABLE(CONFIG_LEDS_CLASS) || !lcd->backlight.max)
		return 0;

	led->name = devm_kasprintf(parent, GFP_KERNEL, "%s::backlight", dev_name(&lcd->dev));
	if (!led->name)
		return -ENOMEM;

	led->max_brightness = lcd->backlight.max;
	led->brightness_set = set_brightness;
	led->brightness_get = get_brightness;

	return led_classdev_register(&lcd->dev, led) ?:
	       devm_add_action_or_reset(parent, unregister_led, &lcd->backlight);
}

// SPDX-License-Identifier: GPL-2.0
/* The life of a display, from probe to unbind or shutdown. */

#include "class.h"
#include "display.h"
#include "levels/pwm.h"
#include "probe.h"
#include "properties.h"
#include "text/input.h"
#include "user/led.h"

#define DEFAULTS(kind, width, height) {			\
	.chip = &(kind),				\
	.columns = width,				\
	.rows = height,					\
	.mode = TEXTLCD_MODE_TERMINAL,			\
	.exec_time_us = TEXTLCD_DEFAULT_EXEC_US,	\
	.refresh_ms = 10000,				\
}

const struct textlcd_defaults textlcd_gpio_defaults = DEFAULTS(textlcd_hd44780, 0, 0);
/* Whoever uses new_device cannot give a size. */
const struct textlcd_defaults textlcd_expander_defaults = DEFAULTS(textlcd_hd44780, 16, 2);
const struct textlcd_defaults textlcd_aip31068_defaults = DEFAULTS(textlcd_aip31068, 16, 2);
const struct textlcd_defaults textlcd_st7032_defaults = DEFAULTS(textlcd_st7032, 16, 2);

/* A panel that works under the stock driver gets its waits, and no surprises. */
const struct textlcd_defaults textlcd_stock_defaults = {
	.chip = &textlcd_hd44780,
	.mode = TEXTLCD_MODE_CHARLCD,
	.exec_time_us = 120,
};

/* Let go of the hardware, with @message on the glass if there is one. */
static void stop(struct textlcd *lcd, const char *message)
{
	scoped_guard(mutex, &lcd->lock) {
		if (message) {
			textlcd_input_message(&lcd->screen, message);
			textlcd_commit(lcd);
		}
		WRITE_ONCE(lcd->gone, true);
	}
	wake_up_interruptible_all(&lcd->watchers);
	cancel_delayed_work_sync(&lcd->flash_end);
	cancel_delayed_work_sync(&lcd->refresh_timer);
	cancel_delayed_work_sync(&lcd->sensor.poll);
	textlcd_worker_stop(lcd);
}

static void stop_display(void *data)
{
	stop(data, NULL);
}

int textlcd_probe(struct device *parent, struct textlcd_bus *bus,
		  const struct textlcd_defaults *defaults)
{
	struct textlcd *lcd;
	int ret;

	lcd = textlcd_class_alloc(parent);
	if (IS_ERR(lcd))
		return PTR_ERR(lcd);

	textlcd_display_init(lcd, bus);
	textlcd_sensor_init(lcd);
	dev_set_drvdata(parent, lcd);

	/* Unbind goes backwards: users first, then the worker, then its hardware. */
	ret = textlcd_read_properties(lcd, defaults) ?:
	      textlcd_backlight_init(&lcd->backlight, parent, bus) ?:
	      textlcd_contrast_init(&lcd->contrast, parent, lcd->chip) ?:
	      textlcd_worker_start(lcd) ?:
	      devm_add_action_or_reset(parent, stop_display, lcd) ?:
	      textlcd_class_add(lcd) ?:
	      textlcd_led_register(lcd);
	if (ret)
		return ret;

	guard(mutex)(&lcd->lock);
	textlcd_sensor_poll(lcd);
	textlcd_commit(lcd);
	return 0;
}

void textlcd_shutdown(struct device *parent)
{
	struct textlcd *lcd = dev_get_drvdata(parent);

	stop(lcd, lcd->shutdown_message);
}

/* Some PWM drivers refuse to sleep while a channel runs. */
static int textlcd_suspend(struct device *parent)
{
	struct textlcd *lcd = dev_get_drvdata(parent);

	textlcd_worker_pause(lcd, true);
	textlcd_pwm_stop(lcd->backlight.pwm);
	textlcd_pwm_stop(lcd->contrast.pwm);
	return 0;
}

static int textlcd_resume(struct device *parent)
{
	struct textlcd *lcd = dev_get_drvdata(parent);

	textlcd_kick(lcd, TEXTLCD_JOB_RESTART);
	textlcd_worker_pause(lcd, false);
	return 0;
}

DEFINE_SIMPLE_DEV_PM_OPS(textlcd_pm_ops, textlcd_suspend, textlcd_resume);

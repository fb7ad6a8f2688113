// SPDX-License-Identifier: GPL-2.0
/* The backlight as users see it: an LED, and one more for each colour. */

#include <linux/leds.h>
#include <linux/ratelimit.h>
#include <linux/sched.h>

#include "../display.h"
#include "user.h"

#define CHANGE_INTERVAL	(10 * HZ)
#define CHANGE_BURST	5

/**
 * struct textlcd_led - one of a display's LEDs
 * @cdev: the LED
 * @name: lcdN::backlight, or with a colour between the colons
 * @lcd: the display
 * @colour: the level that it sets, or NULL for that of the whole backlight
 * @changes: how often its trigger may change before udev hears of it late
 * @announce: tells udev then
 */
struct textlcd_led {
	struct led_classdev cdev;
	char name[32];
	struct textlcd *lcd;
	u8 *colour;
	struct ratelimit_state changes;
	struct delayed_work announce;
};

#define to_led(c)	container_of(c, struct textlcd_led, cdev)

#ifdef CONFIG_LEDS_TRIGGERS
/*
 * The LED core sends a uevent for each store to trigger, and has no hook for
 * those. But it turns the LED off, with the lock held, when it takes a trigger away.
 */
static void pace_uevents(struct textlcd_led *led)
{
	struct led_classdev *cdev = &led->cdev;

	if (cdev->trigger || !rwsem_is_locked(&cdev->trigger_lock) || __ratelimit(&led->changes))
		return;
	dev_set_uevent_suppress(cdev->dev, true);
	queue_delayed_work(system_freezable_wq, &led->announce, TEXTLCD_UEVENT_GAP);
}

static void announce(struct work_struct *work)
{
	struct led_classdev *cdev = &container_of(work, struct textlcd_led, announce.work)->cdev;
	char event[sizeof("TRIGGER=") + TRIG_NAME_MAX];

	down_write(&cdev->trigger_lock);
	snprintf(event, sizeof(event), "TRIGGER=%s", cdev->trigger ? cdev->trigger->name : "none");
	dev_set_uevent_suppress(cdev->dev, false);
	kobject_uevent_env(&cdev->dev->kobj, KOBJ_CHANGE, (char *[]){ event, NULL });
	up_write(&cdev->trigger_lock);
}
#else
static void pace_uevents(struct textlcd_led *led) {}
static void announce(struct work_struct *work) {}
#endif

static void set_brightness(struct led_classdev *cdev, enum led_brightness level)
{
	struct textlcd_led *led = to_led(cdev);

	/* The text outlasts the driver, so its light should. The LED core would turn it off. */
	if (READ_ONCE(led->lcd->gone))
		return;
	/* The trigger cpu calls from the idle loop, which waking the worker would end for ever. */
	if (is_idle_task(current) && in_task())
		return;

	pace_uevents(led);
	if (led->colour)
		WRITE_ONCE(*led->colour, level);
	else
		textlcd_backlight_set(&led->lcd->backlight, level);
	textlcd_worker_ask(led->lcd->worker, 0);
}

/* Escape sequences change the level without the LED core's knowledge. */
static enum led_brightness get_brightness(struct led_classdev *cdev)
{
	struct textlcd_led *led = to_led(cdev);

	return led->colour ? READ_ONCE(*led->colour) : READ_ONCE(led->lcd->backlight.level);
}

static void unregister_led(void *data)
{
	struct textlcd_led *led = data;

	/* The core removes the trigger before sysfs, where a new one could still be set. */
	scoped_guard(mutex, &led->cdev.led_access)
		led_sysfs_disable(&led->cdev);
	led_trigger_remove(&led->cdev);
	cancel_delayed_work_sync(&led->announce);
	dev_set_uevent_suppress(led->cdev.dev, false);
	led_classdev_unregister(&led->cdev);
}

static int register_led(struct textlcd *lcd, const char *name, u8 *colour)
{
	struct device *parent = lcd->dev.parent;
	struct textlcd_led *led;

	led = devm_kzalloc(parent, sizeof(*led), GFP_KERNEL);
	if (!led)
		return -ENOMEM;

	led->lcd = lcd;
	led->colour = colour;
	ratelimit_state_init(&led->changes, CHANGE_INTERVAL, CHANGE_BURST);
	ratelimit_set_flags(&led->changes, RATELIMIT_MSG_ON_RELEASE);
	INIT_DELAYED_WORK(&led->announce, announce);
	snprintf(led->name, sizeof(led->name), "lcd%d:%s:backlight", lcd->id, name);
	led->cdev.name = led->name;
	led->cdev.max_brightness = lcd->backlight.max;
	led->cdev.brightness_set = set_brightness;
	led->cdev.brightness_get = get_brightness;

	return led_classdev_register(&lcd->dev, &led->cdev) ?:
	       devm_add_action_or_reset(parent, unregister_led, led);
}

int textlcd_led_register(struct textlcd *lcd)
{
	static const char *const names[TEXTLCD_COLOURS] = { "red", "green", "blue" };
	struct textlcd_backlight *bl = &lcd->backlight;
	int i, ret;

	if (!IS_REACHABLE(CONFIG_LEDS_CLASS) || !bl->max)
		return 0;

	ret = register_led(lcd, "", NULL);
	for (i = 0; bl->colour_max && i < TEXTLCD_COLOURS && !ret; i++)
		ret = register_led(lcd, names[i], &bl->colours[i]);
	return ret;
}

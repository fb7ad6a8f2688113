// SPDX-License-Identifier: GPL-2.0
/* The life of a display, from probe until the last open file lets go of it. */

#include <linux/fs.h>
#include <linux/idr.h>
#include <linux/of.h>
#include <linux/pm.h>
#include <linux/slab.h>

#include "display.h"
#include "input.h"
#include "pwm.h"

#define MINORS	(MINORMASK + 1)

static DEFINE_IDA(textlcd_ida);
static dev_t textlcd_devt;

static struct class textlcd_class = {
	.name = "textlcd",
	.dev_groups = textlcd_groups,
};

void textlcd_commit(struct textlcd *lcd)
{
	struct textlcd_requests requests = lcd->screen.requests;

	lockdep_assert_held(&lcd->lock);

	lcd->screen.requests = (struct textlcd_requests){};
	if (lcd->gone)
		return;

	if (requests.light)
		textlcd_backlight_switch(&lcd->backlight, !lcd->screen.dark);
	if (requests.flash)
		textlcd_backlight_flash(&lcd->backlight);
	textlcd_worker_kick(lcd, requests.resync ? TEXTLCD_JOB_REFRESH : 0);
}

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
	cancel_delayed_work_sync(&lcd->backlight.flash_end);
	cancel_delayed_work_sync(&lcd->contrast.poll);
	textlcd_worker_stop(lcd);
}

static void release_display(struct device *dev)
{
	kfree(to_textlcd(dev));
}

static void put_display(void *data)
{
	struct textlcd *lcd = data;

	if (lcd->id >= 0)
		ida_free(&textlcd_ida, lcd->id);
	put_device(&lcd->dev);
}

static void stop_display(void *data)
{
	stop(data, NULL);
}

static void hide_display(void *data)
{
	struct textlcd *lcd = data;

	cdev_device_del(&lcd->cdev, &lcd->dev);
}

/* Displays without an alias keep clear of those with one, in any probe order. */
static int allocate_id(struct device *parent)
{
	int id = of_alias_get_id(parent->of_node, "lcd");

	if (id >= 0 && id < MINORS && ida_alloc_range(&textlcd_ida, id, id, GFP_KERNEL) == id)
		return id;

	id = max(of_alias_get_highest_id("lcd") + 1, 0);
	return ida_alloc_range(&textlcd_ida, id, MINORS - 1, GFP_KERNEL);
}

static int show_display(struct textlcd *lcd)
{
	int ret;

	lcd->dev.devt = textlcd_devt + lcd->id;
	ret = dev_set_name(&lcd->dev, "lcd%d", lcd->id);
	if (ret)
		return ret;

	cdev_init(&lcd->cdev, &textlcd_fops);
	lcd->cdev.owner = THIS_MODULE;
	ret = cdev_device_add(&lcd->cdev, &lcd->dev);
	if (ret)
		return ret;

	return devm_add_action_or_reset(lcd->dev.parent, hide_display, lcd);
}

int textlcd_probe(struct device *parent, struct textlcd_bus *bus,
		  const struct textlcd_defaults *defaults)
{
	struct textlcd *lcd;
	int ret;

	lcd = kzalloc(sizeof(*lcd), GFP_KERNEL);
	if (!lcd)
		return -ENOMEM;

	device_initialize(&lcd->dev);
	lcd->dev.class = &textlcd_class;
	lcd->dev.parent = parent;
	lcd->dev.release = release_display;
	lcd->id = allocate_id(parent);
	lcd->bus = bus;
	mutex_init(&lcd->resize_lock);
	mutex_init(&lcd->lock);
	textlcd_worker_init(lcd);
	dev_set_drvdata(parent, lcd);

	ret = devm_add_action_or_reset(parent, put_display, lcd);
	if (ret)
		return ret;
	if (lcd->id < 0)
		return lcd->id;

	/* Unbind goes backwards: users first, then the worker, then its hardware. */
	ret = textlcd_read_properties(lcd, defaults) ?:
	      textlcd_backlight_init(lcd) ?:
	      textlcd_contrast_init(lcd) ?:
	      devm_add_action_or_reset(parent, stop_display, lcd) ?:
	      show_display(lcd) ?:
	      textlcd_backlight_register(lcd);
	if (ret)
		return ret;

	guard(mutex)(&lcd->lock);
	textlcd_contrast_poll(&lcd->contrast);
	textlcd_worker_arm(lcd);
	textlcd_commit(lcd);
	return 0;
}

void textlcd_shutdown(struct device *parent)
{
	struct textlcd *lcd = dev_get_drvdata(parent);

	stop(lcd, lcd->shutdown_message);
}

/* The worker is frozen. Some PWM drivers refuse to sleep while a channel runs. */
static int textlcd_suspend(struct device *parent)
{
	struct textlcd *lcd = dev_get_drvdata(parent);

	textlcd_pwm_stop(lcd->backlight.pwm);
	textlcd_pwm_stop(lcd->contrast.pwm);
	return 0;
}

static int textlcd_resume(struct device *parent)
{
	textlcd_worker_kick(dev_get_drvdata(parent), TEXTLCD_JOB_RESTART);
	return 0;
}

DEFINE_SIMPLE_DEV_PM_OPS(textlcd_pm_ops, textlcd_suspend, textlcd_resume);

int __init textlcd_class_init(void)
{
	int ret;

	textlcd_wq = alloc_workqueue("textlcd", WQ_UNBOUND | WQ_FREEZABLE, 0);
	if (!textlcd_wq)
		return -ENOMEM;

	ret = alloc_chrdev_region(&textlcd_devt, 0, MINORS, "textlcd");
	if (ret)
		goto destroy_wq;

	ret = class_register(&textlcd_class);
	if (ret)
		goto unregister_region;
	return 0;

unregister_region:
	unregister_chrdev_region(textlcd_devt, MINORS);
destroy_wq:
	destroy_workqueue(textlcd_wq);
	return ret;
}

void textlcd_class_exit(void)
{
	class_unregister(&textlcd_class);
	unregister_chrdev_region(textlcd_devt, MINORS);
	destroy_workqueue(textlcd_wq);
}

/* SPDX-License-Identifier: GPL-2.0 */
/* A display: what ties a screen, its users and a bus together. */
#ifndef TEXTLCD_DISPLAY_H
#define TEXTLCD_DISPLAY_H

#include <linux/cdev.h>
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/mutex.h>

#include "backlight.h"
#include "contrast.h"
#include "screen.h"
#include "worker.h"

#define TEXTLCD_MIN_EXEC_US	40
#define TEXTLCD_MAX_EXEC_US	2000

/**
 * struct textlcd_defaults - how a kind of node starts
 * @mode: TEXTLCD_MODE_*
 * @exec_time_us: unless the node has its own
 * @refresh_ms: the period of self-repair
 */
struct textlcd_defaults {
	unsigned int mode;
	unsigned int exec_time_us;
	unsigned int refresh_ms;
};

/**
 * struct textlcd - a display
 * @dev: lcdN. Open files hold it through @cdev, and its release frees this.
 * @cdev: /dev/lcdN
 * @id: the N
 * @bus: the wires; freed at unbind, so not to be followed once @gone
 * @shutdown_message: or NULL
 * @resize_lock: keeps the lineN files in step with the geometry; before @lock
 * @lock: guards all below, and every open file's state. Never held across bus
 *	I/O or a copy to or from user space.
 * @gone: unbound or shut down; no work is queued from then on
 * @screen: what users edit
 * @exec_time_us: the timed wait for an instruction
 * @refresh_ms: the period of self-repair, or 0
 * @backlight: the backlight
 * @contrast: the contrast
 * @worker: makes the hardware match the above
 */
struct textlcd {
	struct device dev;
	struct cdev cdev;
	int id;
	struct textlcd_bus *bus;
	const char *shutdown_message;
	struct mutex resize_lock;	/* see above */
	struct mutex lock;		/* see above */
	bool gone;
	struct textlcd_screen screen;
	unsigned int exec_time_us;
	unsigned int refresh_ms;
	struct textlcd_backlight backlight;
	struct textlcd_contrast_control contrast;
	struct textlcd_worker worker;
};

#define to_textlcd(d)	container_of(d, struct textlcd, dev)

extern const struct textlcd_defaults textlcd_native_defaults;
extern const struct textlcd_defaults textlcd_stock_defaults;
extern const struct dev_pm_ops textlcd_pm_ops;
extern const struct file_operations textlcd_fops;
extern const struct attribute_group *textlcd_groups[];
extern const char *const textlcd_rom_names[2];

/**
 * textlcd_class_init() - set up what all displays share
 *
 * Return: 0 or a negative errno.
 */
int textlcd_class_init(void);

/**
 * textlcd_class_exit() - undo textlcd_class_init()
 */
void textlcd_class_exit(void);

/**
 * textlcd_probe() - make a display of a bus, until its device is unbound
 * @parent: the device being probed; its driver data is taken
 * @bus: the bus. It is first used by the worker, so this does not wait for it.
 * @defaults: how the display starts
 *
 * Return: 0 or a negative errno.
 */
int textlcd_probe(struct device *parent, struct textlcd_bus *bus,
		  const struct textlcd_defaults *defaults);

/**
 * textlcd_shutdown() - show the shutdown message if there is one, and stop
 * @parent: the device that textlcd_probe() was given
 */
void textlcd_shutdown(struct device *parent);

/**
 * textlcd_commit() - pass the edits just made on to the worker
 * @lcd: the display, locked
 */
void textlcd_commit(struct textlcd *lcd);

/**
 * textlcd_read_properties() - set a display up as its node says
 * @lcd: the display, not yet visible
 * @defaults: for what the node leaves out
 *
 * Return: 0, or -EINVAL after a line in the log that names the cure.
 */
int textlcd_read_properties(struct textlcd *lcd, const struct textlcd_defaults *defaults);

/**
 * textlcd_read_number() - read an optional number from a node
 * @dev: the device being probed
 * @name: the property
 * @min: the least it may be
 * @max: the most
 * @value: left alone if the property is absent
 *
 * Return: 0, or -EINVAL after a line in the log that names the cure.
 */
int textlcd_read_number(struct device *dev, const char *name, u32 min, u32 max, u32 *value);

/**
 * textlcd_ioctl() - carry out an ioctl
 * @lcd: the display, not locked
 * @cmd: the command
 * @arg: its argument
 * @writable: the file is open for writing
 * @dirty: set, under the lock, if the call leaves something for the glass to show
 *
 * Return: 0 or a negative errno.
 */
int textlcd_ioctl(struct textlcd *lcd, unsigned int cmd, void __user *arg, bool writable,
		  bool *dirty);

#endif /* TEXTLCD_DISPLAY_H */

/* SPDX-License-Identifier: GPL-2.0 */
/* A display: what ties a screen, its users and a bus together. */
#ifndef TEXTLCD_DISPLAY_H
#define TEXTLCD_DISPLAY_H

#include <linux/cdev.h>
#include <linux/cleanup.h>
#include <linux/device.h>
#include <linux/mutex.h>

#include "levels/backlight.h"
#include "levels/contrast.h"
#include "levels/sensor.h"
#include "screen/afterimage.h"
#include "screen/screen.h"
#include "user/tty.h"
#include "worker/health.h"
#include "worker/queue.h"
#include "worker/worker.h"

#define TEXTLCD_MIN_EXEC_US	40
#define TEXTLCD_MAX_EXEC_US	2000

/**
 * struct textlcd - a display
 * @dev: lcdN. Open files hold it through @cdev, and its release frees this.
 * @cdev: /dev/lcdN
 * @id: the N
 * @bus: the wires; freed at unbind, so not to be followed once @gone
 * @chip: the kind of controller
 * @shutdown_message: or NULL
 * @resize_lock: keeps the lineN files in step with the geometry; before @lock
 * @resized: when the last change of geometry was announced; under @resize_lock
 * @lock: guards all below, and every open file's state. Never held across bus
 *	I/O or a copy to or from user space.
 * @gone: unbound or shut down; no work is queued from then on
 * @screen: what users edit
 * @afterimage: what they have just erased from it
 * @watchers: those who poll for a change of the text
 * @tty: what it answers as a terminal
 * @exec_time_us: the timed wait for an instruction
 * @refresh_ms: the period of self-repair, or 0
 * @refresh_timer: asks for the next refresh, or the next try after a failure
 * @backlight: the backlight
 * @flash_end: ends a flash of it
 * @contrast: the contrast
 * @sensor: what the contrast follows
 * @queue: what has been asked of @worker
 * @worker: makes the hardware match the above
 * @health: how that goes
 */
struct textlcd {
	struct device dev;
	struct cdev cdev;
	int id;
	struct textlcd_bus *bus;
	const struct textlcd_chip *chip;
	const char *shutdown_message;
	struct mutex resize_lock;	/* see above */
	ktime_t resized;
	struct mutex lock;		/* see above */
	bool gone;
	struct textlcd_screen screen;
	struct textlcd_afterimage afterimage;
	wait_queue_head_t watchers;
	struct textlcd_tty tty;
	unsigned int exec_time_us;
	unsigned int refresh_ms;
	struct delayed_work refresh_timer;
	struct textlcd_backlight backlight;
	struct delayed_work flash_end;
	struct textlcd_contrast_control contrast;
	struct textlcd_sensor sensor;
	struct textlcd_queue queue;
	struct textlcd_worker worker;
	struct textlcd_health health;
};

#define to_textlcd(d)	container_of(d, struct textlcd, dev)

/* For the timers. It is frozen during system sleep. */
extern struct workqueue_struct *textlcd_wq;

/**
 * textlcd_display_init() - prepare a display's locks, queues and timers
 * @lcd: the display, all zero but for its device
 * @bus: its bus
 */
void textlcd_display_init(struct textlcd *lcd, struct textlcd_bus *bus);

/**
 * textlcd_kick() - ask the worker for a pass, unless the display is gone
 * @lcd: the display
 * @jobs: TEXTLCD_JOB_*, or 0
 *
 * Context: any.
 * Return: the ticket.
 */
unsigned long textlcd_kick(struct textlcd *lcd, unsigned int jobs);

/**
 * textlcd_commit() - pass the edits just made on to the worker, and to watchers
 * @lcd: the display, locked
 *
 * Return: the ticket.
 */
unsigned long textlcd_commit(struct textlcd *lcd);

/**
 * textlcd_arm_refresh() - start the wait for the next refresh anew
 * @lcd: the display, locked
 * @least_ns: the least that it may be, whatever the period
 */
void textlcd_arm_refresh(struct textlcd *lcd, u64 least_ns);

#endif /* TEXTLCD_DISPLAY_H */

// SPDX-License-Identifier: GPL-2.0
/* Brings a display up without a reboot: by new_device, or by a Pi's dtoverlay. */
#include <err.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "../system/files.h"
#include "ask.h"
#include "i2c.h"
#include "trial.h"

static struct plan running;
static bool displaced;

static const char *device_of(const struct plan *plan)
{
	return plan->kind == KIND_GPIO ? GPIO_DEVICE : i2c_client_folder(plan, plan->address);
}

/* Neither way can remove what came with the boot. */
static void take_down(const struct plan *plan)
{
	if (!exists(device_of(plan), "."))
		return;
	if (plan->kind == KIND_GPIO)
		TRY("dtoverlay", "-r", "textlcd");
	else if (!exists(device_of(plan), "of_node"))
		write_value(i2c_bus_folder(plan), "delete_device", format("%#x", plan->address));
}

void trial_end(void)
{
	if (running.board)
		take_down(&running);
	if (displaced)
		puts("The display that was there is down until setup finishes, or a reboot.");
}

void trial_keep(void)
{
	running.board = NULL;
	displaced = false;
}

void trial_make_room(const struct plan *plan)
{
	bool was_there = exists(device_of(plan), ".");

	take_down(plan);
	displaced = was_there && !trial_is_fixed(plan);
}

bool trial_is_fixed(const struct plan *plan)
{
	return !running.board && exists(device_of(plan), ".");
}

const char *trial_geometry(const struct plan *plan)
{
	/* To the controller, the two halves are two rows. */
	return plan->split ? format("%ux2", plan->columns / 2) : plan_get(plan, ITEM_SIZE);
}

const char *trial_device(const struct plan *plan)
{
	return format("%s %#x", plan->active_low ? plan->board->low_device : plan->board->device,
		      plan->address);
}

/* In all that sysfs cannot change. A split row can be imitated, but not undone. */
static bool can_stand_in(const struct plan *booted, const struct plan *plan)
{
	for (enum item item = 0; item < ITEM_COUNT; item++)
		if (item != ITEM_SIZE && item != ITEM_ROM && item != ITEM_MESSAGE &&
		    (item != ITEM_SPLIT || booted->split) &&
		    strcmp(plan_get(booted, item) ?: "", plan_get(plan, item) ?: ""))
			return false;
	return true;
}

/* Only Raspberry Pi's kernels can do this. */
static bool load_overlay(const struct plan *plan)
{
	const char *argv[PLAN_MAX_WORDS + 1] = { "dtoverlay" };

	memcpy(argv + 1, plan_overlay(plan), PLAN_MAX_WORDS * sizeof(*argv));
	return run(false, argv);
}

static bool bring_up(const struct plan *plan, const struct plan *booted)
{
	if (trial_is_fixed(plan))
		return can_stand_in(booted, plan);
	take_down(plan);
	if (!exists("/sys/module", "textlcd") && !RUN("modprobe", "textlcd")) {
		/* A script may be making an image for another machine. */
		if (unattended)
			return false;
		errx(EXIT_FAILURE, "the module does not load; lcdctl doctor may say why");
	}

	if (plan->kind == KIND_GPIO && !load_overlay(plan))
		return false;
	if (plan->map && !write_value(PARAMETERS_DIR, "pin_map", map_list(plan->map)))
		err(EXIT_FAILURE, "the loaded module takes no pin map; reboot to replace it");
	if (plan->kind != KIND_GPIO &&
	    !write_value(i2c_bus_folder(plan), "new_device", trial_device(plan)))
		err(EXIT_FAILURE, "%s/new_device", i2c_bus_folder(plan));
	running = *plan;
	return true;
}

/* With a PWM, the probe is deferred until udev has loaded that driver. */
static const char *wait_for_display(const struct plan *plan)
{
	int waits = 0;

	do {
		const char *folder = *find(format("%s/textlcd/lcd*", device_of(plan)));

		if (folder && exists("/dev", basename(folder)))
			return folder;
	} while (wait_a_little(&waits));
	return NULL;
}

const char *trial_begin(const struct plan *plan, const struct plan *booted)
{
	const char *folder, *size;

	if (!bring_up(plan, booted))
		return NULL;

	folder = wait_for_display(plan);
	if (!folder) {
		/* The doctor needs the device that failed. */
		trial_keep();
		errx(EXIT_FAILURE, "the driver has refused it; sudo lcdctl doctor says why");
	}

	if (running.board ? plan->kind == KIND_GPIO : booted->split)
		size = plan_get(plan, ITEM_SIZE);
	else
		size = trial_geometry(plan);
	if (!write_value(folder, "geometry", size) || !write_value(folder, "tty", "1") ||
	    (plan->rom && !write_value(folder, "rom", plan->rom)))
		err(EXIT_FAILURE, "cannot make %s a %s", basename(folder), size);
	return folder;
}

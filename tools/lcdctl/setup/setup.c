// SPDX-License-Identifier: GPL-2.0
/* lcdctl setup: from a wired panel to one that comes up at every boot. */
#include <err.h>
#include <grp.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "../args.h"
#include "../commands.h"
#include "../system/config.h"
#include "../system/files.h"
#include "../system/user.h"
#include "ask.h"
#include "chips.h"
#include "flags.h"
#include "glass.h"
#include "i2c.h"
#include "save.h"
#include "trial.h"
#include "wires.h"

static struct flags flags;

static const char kinds[] =
	"  gpio      a bare panel, with a wire from each pin to the Pi\n"
	"  backpack  a panel with a small I2C board and a contrast knob on its back\n"
	"  plate     Adafruit's plate or its clone, with five buttons\n"
	"  module    four wires and no knob: Grove, Waveshare, DFRobot, AQM, Midas";

static void check(const struct plan *plan)
{
	if (plan_check(plan))
		errx(EXIT_USAGE, "%s", plan_check(plan));
}

static void check_saving(const struct plan *plan)
{
	if (!flags.dry_run && !flags.no_save)
		save_check(plan);
}

/* Where nobody looks at the glass, what they once saw there still holds. */
static void inherit(struct plan *plan, const struct plan *saved)
{
	static const enum item seen[] = {
		ITEM_ROM, ITEM_ACTIVE_LOW, ITEM_SPLIT, ITEM_MAP, ITEM_MESSAGE
	};

	for (size_t i = 0; plan->board == saved->board && i < ARRAY_SIZE(seen); i++)
		if (!plan->known[seen[i]] && plan_get(saved, seen[i]) &&
		    (seen[i] != ITEM_SPLIT || plan->rows == 1))
			plan_set(plan, seen[i], plan_get(saved, seen[i]));
}

static void ask_about_looks(struct plan *plan, const struct plan *saved)
{
	if (unattended)
		ask(plan, ITEM_BOARD, NULL, NULL);
	if (!plan->known[ITEM_KIND])
		puts(kinds);
	ask(plan, ITEM_KIND, "Which kind of module is it?", NULL);
	ask(plan, ITEM_SIZE, "How many columns and rows has it? A 2004 has 20x4",
	    plan_get(saved, ITEM_SIZE) ?: "16x2");
	check(plan);

	if (plan->kind == KIND_GPIO) {
		wires_show();
		wires_ask(plan, saved);
	}
	if (unattended)
		inherit(plan, saved);
	check(plan);
}

/* What the bus and the glass would have told. */
static void ask_blind(struct plan *plan, const struct plan *saved)
{
	if (!plan->board)
		flags_print_boards(plan);
	ask(plan, ITEM_BOARD, "Which board is it?", plan->kind == KIND_GPIO ? "gpio" : NULL);
	if (plan->kind != KIND_GPIO) {
		if (!config_takes_overlays())
			i2c_ask_bus(plan);
		if (!plan->known[ITEM_ADDRESS] && plan->kind == KIND_MODULE)
			plan_set(plan, ITEM_ADDRESS, format("%#x", MODULE_ADDRESS));
		ask(plan, ITEM_ADDRESS, "At which address is the display?", NULL);
		i2c_warn(plan->address);
	}
	inherit(plan, saved);
	if (plan->board->any_map)
		ask(plan, ITEM_MAP, MAP_QUESTION, NULL);
	if (plan->board->any_map && !plan->map)
		errx(EXIT_USAGE, "%s needs a pin map", plan->board->name);
	check(plan);
}

/* Returns the display's node, or NULL if none could be tried. */
static const char *find_display(struct plan *plan, const struct plan *saved)
{
	struct plan booted = save_recall_booted();
	const char *node = NULL;
	struct chips chips = { };

	if (plan->kind != KIND_GPIO && i2c_choose_bus(plan)) {
		check_saving(plan);
		i2c_choose_address(plan, &booted);
	}
	if (plan->kind == KIND_GPIO || plan->known[ITEM_BUS]) {
		trial_make_room(plan);
		if (!trial_is_fixed(plan))
			chips = chips_identify(plan);
		node = glass_try(plan, &chips, saved, &booted);
	}
	if (node)
		return node;

	if (config_is_dietpi() && !exists("/usr/bin", "dtoverlay"))
		puts("For the missing dtoverlay and dtparam: sudo apt install raspi-utils-dt");
	if (plan->kind != KIND_GPIO && !plan->known[ITEM_BUS] && !plan->board) {
		puts("I2C is off, and only a reboot can switch it on here.");
		return NULL;
	}
	puts("This cannot be tried before a reboot.");
	ask_blind(plan, saved);
	return NULL;
}

static void offer_a_message(struct plan *plan, const struct plan *saved)
{
	if (save_is_a_rule(plan)) {
		if (plan->message)
			puts("The message is left out: a udev rule cannot give one.");
		plan->message = NULL;
	} else if (plan->board && !flags.no_save) {
		ask(plan, ITEM_MESSAGE, "What shall it show from the boot until its first text?",
		    saved->message ?: "none");
	}
}

static void admit_user(struct plan *plan)
{
	const char *user = plan->known[ITEM_USER] ? plan->user : user_name();

	if (!user || user_is_member(user))
		return;
	if (!plan->known[ITEM_USER] &&
	    !confirm(format("May %s use the display without sudo?", printable(user))))
		return;

	if (flags.dry_run)
		printf("%s would join the group " GROUP ".\n", printable(user));
	else if (RUN("usermod", "-aG", GROUP, "--", user))
		printf("%s is in the group " GROUP " from their next login.\n", printable(user));
	else
		errx(EXIT_FAILURE, "%s could not join the group " GROUP, printable(user));
}

static void offer_to_save(struct plan *plan, const char *node)
{
	struct saving saving = save_draft(plan);

	printf("\nFor %s:\n\n%s\n", saving.path, saving.lines);
	if (flags.dry_run) {
		admit_user(plan);
		puts("This was a dry run: nothing has changed.");
		return;
	}
	if (flags.no_save || !confirm("Save that, in place of what setup saved before?")) {
		puts("Nothing is saved.");
		if (node)
			printf("%s lasts until a reboot.\n", node);
		return;
	}

	save(&saving);
	admit_user(plan);
	if (node)
		printf("Saved. Try: echo \"21°C\" > %s\n", node);
	else
		puts("Saved, but not tried. Reboot, and run sudo lcdctl setup again to check it.");
	if (node && strcmp(node, "/dev/lcd0"))
		puts("If this display replaces another, it will be /dev/lcd0 after a reboot.");
}

static void remove_saved(const struct plan *saved)
{
	bool left = false;

	if (!flags.dry_run) {
		save_check(NULL);
		save(NULL);
	}
	for (struct config_line *line = config_read(); line; line = line->next) {
		if (!starts(config_overlay(line) ?: "", "textlcd") || save_owns(line))
			continue;
		printf("A display stays, by %s: take that out by hand, and reboot.\n", line->place);
		left = true;
	}
	if (saved->board && !left)
		printf("The saved display %s gone from the next boot.\n",
		       flags.dry_run ? "would be" : "is");
}

static void set_up(struct plan *plan, const struct plan *saved)
{
	const char *node = NULL;

	if (!flags.dry_run && !getgrnam(GROUP))
		errx(EXIT_FAILURE, "textlcd is not installed; run sudo make install first");
	check_saving(plan);
	atexit(trial_end);

	ask_about_looks(plan, saved);
	if (flags.dry_run)
		ask_blind(plan, saved);
	else
		node = find_display(plan, saved);
	offer_a_message(plan, saved);
	offer_to_save(plan, node);
}

/* For the installer. Ubuntu has a second os_prefix, under a filter, for a new kernel. */
static void print_overlay_folders(void)
{
	if (config_folder())
		puts(config_overlays_folder(""));
	for (struct config_line *line = config_read(); line; line = line->next)
		if (starts(line->text, "os_prefix="))
			puts(config_overlays_folder(config_value(line)));
}

void cmd_setup(int argc, char **argv)
{
	struct plan plan = { }, saved;

	flags = flags_read(&plan, argc, argv);
	unattended = flags.yes;
	if (flags.help) {
		flags_print_usage(&plan);
		return;
	}
	if (flags.overlay_folders) {
		print_overlay_folders();
		return;
	}
	if (!flags.dry_run && geteuid())
		errx(EXIT_FAILURE, "this needs root; run sudo lcdctl setup");

	saved = save_recall();
	if (flags.remove)
		remove_saved(&saved);
	else
		set_up(&plan, &saved);
}

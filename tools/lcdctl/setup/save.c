// SPDX-License-Identifier: GPL-2.0
/* Keeps a plan for every later boot. Documentation/setup.rst has the format. */
#include <ctype.h>
#include <err.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

#include "../system/config.h"
#include "../system/files.h"
#include "block.h"
#include "i2c.h"
#include "save.h"
#include "trial.h"

#define RULES_DIR	"/etc/udev/rules.d"
#define RULES		RULES_DIR "/61-textlcd-setup.rules"
/* The block that the machine booted with, once that has been changed. */
#define BOOTED		"/run/textlcd-booted"
/* Debian makes config.txt anew for each kernel, and appends this. */
#define DEBIAN_CUSTOM	"/etc/default/raspi-firmware-custom"

static const char *config_path(void)
{
	return config_folder() ? format("%s/config.txt", config_folder()) : NULL;
}

static char *saved_lines(void)
{
	char *config = config_path() ? block_read(config_path()) : NULL, *rules = block_read(RULES);

	return config ?: rules;
}

static struct plan read_answers(char *rest)
{
	struct plan plan = { };

	while (rest) {
		const char *line = strsep(&rest, "\n");

		for (enum item item = 0; item < ITEM_COUNT; item++)
			if (starts(line, format("# --%s=", plan_flag(item))))
				plan_set(&plan, item, strchr(line, '=') + 1);
	}
	return plan;
}

struct plan save_recall(void)
{
	return read_answers(saved_lines());
}

struct plan save_recall_booted(void)
{
	return read_answers(block_read(BOOTED) ?: saved_lines());
}

static const char *answers(const struct plan *plan)
{
	const char *lines = "";

	for (enum item item = 0; item < ITEM_COUNT; item++)
		if (plan_get(plan, item))
			lines = format("%s# --%s=%s\n", lines, plan_flag(item),
				       plan_get(plan, item));
	return lines;
}

static const char *overlay_lines(const struct plan *plan)
{
	const char **word = plan_overlay(plan);
	const char *lines = "", *line = format("dtoverlay=%s", *word);

	while (*++word) {
		if (strlen(line) + strlen(",") + strlen(*word) <= CONFIG_LINE_MAX) {
			line = format("%s,%s", line, *word);
		} else {
			lines = format("%s%s\n", lines, line);
			line = format("dtparam=%s", *word);
		}
	}
	/*
	 * The empty dtoverlay makes later parameters the board's own. Above ours,
	 * audio would be a parameter of vc4-kms-v3d, and silence HDMI instead.
	 */
	return format("[all]\n%s%s\ndtoverlay=\n%s", lines, line,
		      plan->dims || plan->contrast ? "dtparam=audio=off\n" : "");
}

/* A udev pattern for a text from the hardware, whatever number a bus gets in it. */
static const char *pattern(const char *text)
{
	char *result = format("%s", text), *to = result;

	for (const char *c = text; *c; c++) {
		if (c - text >= 4 && starts(c - 4, "i2c-") && isdigit((unsigned char)*c)) {
			c += strspn(c, "0123456789") - 1;
			*to++ = '*';
		} else {
			*to++ = isalnum((unsigned char)*c) || strchr(" #(),-./:@_", *c) ? *c : '?';
		}
	}
	*to = '\0';
	return result;
}

/* A USB adapter's path and name change with its socket, so go by what it is. */
static const char *usb_match(const char *path)
{
	for (char *up = format("%s", path), *slash; (slash = strrchr(up, '/')); *slash = '\0') {
		const char *serial = pattern(read_value(up, "serial"));

		if (exists(up, "idVendor"))
			return format("ATTRS{idVendor}==\"%s\", ATTRS{idProduct}==\"%s\"%s",
				      pattern(read_value(up, "idVendor")),
				      pattern(read_value(up, "idProduct")),
				      *serial ? format(", ATTRS{serial}==\"%s\"", serial) : "");
	}
	return NULL;
}

static const char *rule_lines(const struct plan *plan)
{
	const char *path = resolve(i2c_bus_folder(plan), "."), *bus = usb_match(path);

	if (!*path)
		errx(EXIT_FAILURE, "there is no i2c-%u", plan->bus);
	bus = bus ?: format("DEVPATH==\"%s\", ATTRS{name}==\"%s\"",
			    format("%s*", pattern(path + strlen("/sys"))),
			    pattern(read_value(path, "name")));

	return format("ACTION==\"add\", SUBSYSTEM==\"i2c\", KERNEL==\"i2c-[0-9]*\", %s, \\\n"
		      "\tATTR{new_device}=\"%s\"\n"
		      "ACTION==\"add\", SUBSYSTEM==\"textlcd\", DEVPATH==\"*-%04x/textlcd/*\", %s, \\\n"
		      "\tATTR{geometry}=\"%s\", %sATTR{tty}=\"1\"\n",
		      bus, trial_device(plan), plan->address, bus, trial_geometry(plan),
		      plan->rom ? format("ATTR{rom}=\"%s\", ", plan->rom) : "");
}

struct saving save_draft(const struct plan *plan)
{
	if (!plan->board)
		return (struct saving){ config_path(), "[all]\ndtparam=i2c_arm=on\n" };
	if (plan->known[ITEM_BUS] && (int)plan->bus != i2c_header_bus())
		return (struct saving){ RULES, format("%s%s", answers(plan), rule_lines(plan)) };
	return (struct saving){ config_path(), format("%s%s", answers(plan), overlay_lines(plan)) };
}

static void save_config(const char *lines)
{
	const char *path = config_path();

	if (!path)
		return;
	if (!lines || strstr(read_file(path, NULL) ?: "", DEBIAN_CUSTOM))
		block_write(DEBIAN_CUSTOM, lines, NULL);
	block_write(path, lines, format("%s.textlcd-backup", path));
}

void save(const struct saving *saving)
{
	bool as_rule = saving && !strcmp(saving->path, RULES);

	if (!block_read(BOOTED))
		block_write(BOOTED, saved_lines() ?: "", NULL);
	if (as_rule) {
		mkdir("/etc/udev", 0755);
		mkdir(RULES_DIR, 0755);
	}
	save_config(saving && !as_rule ? saving->lines : NULL);
	block_write(RULES, as_rule ? saving->lines : NULL, NULL);
	if (as_rule)
		TRY("udevadm", "control", "--reload");
}

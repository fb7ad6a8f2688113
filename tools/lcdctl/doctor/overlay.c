// SPDX-License-Identifier: GPL-2.0
/* The lines of config.txt that load our overlays. */
#include <string.h>

#include "../system/config.h"
#include "../system/files.h"
#include "checks.h"
#include "report.h"

/**
 * struct reading - what config.txt has said so far
 * @dtbo: the overlay of ours whose parameters may follow, or NULL
 * @size: its length
 * @in_vc4: those of vc4-kms-v3d may follow, which has an audio of its own
 * @pwm: the line that gives us a PWM, or NULL
 * @audio: the headphone socket is on
 */
struct reading {
	const char *dtbo;
	size_t size;
	bool in_vc4;
	const struct config_line *pwm;
	bool audio;
};

static void open_overlay(struct reading *r, const struct config_line *line, const char *name)
{
	const char *path = format("%s%s.dtbo", config_overlays_folder(NULL), name);

	r->dtbo = read_file(path, &r->size);
	if (!r->dtbo && strcmp(name, "textlcd") && strcmp(name, "textlcd-i2c"))
		ill("overlay", format("%s names no overlay that exists", line->place),
		    "Spell it textlcd or textlcd-i2c.");
	if (!r->dtbo)
		ill("overlay", format("the firmware looks for %s, which is missing", path),
		    "Install textlcd again, and reboot.");
}

static void read_parameters(struct reading *r, const struct config_line *line, bool own_line)
{
	char *rest = format("%s", line->text + strcspn(line->text, own_line ? ",:" : "="));

	for (rest += !!*rest; rest && *rest; ) {
		char *value = strsep(&rest, ","), *name = strsep(&value, "= \t");

		/* A parameter is a property, so its name is among the overlay's strings. */
		if (own_line && !memmem(r->dtbo, r->size, name, strlen(name) + 1))
			ill("overlay", format("%s has no parameter \"%s\"", line->place, name),
			    "Correct its spelling, and reboot.");
		if (r->dtbo && (!strcmp(name, "pin_contrast") || !strcmp(name, "pin_bl_pwm")))
			r->pwm = line;
		if (r->dtbo && !strcmp(name, "contrast_zone") && starts(value ?: "", "cpu"))
			ill("overlay", format("%s ties contrast to the CPU's heat", line->place),
			    "Take contrast_zone out, unless a sensor is beside the glass.");
		if (!r->in_vc4 && !strcmp(name, "audio"))
			r->audio = !value || starts(value, "on") || starts(value, "1");
	}
}

static bool has_headphones(void)
{
	const char *model = read_value(TREE_DIR, "model");

	return !strstr(model, "Pi 5") && !strstr(model, "Pi 400") && !strstr(model, "Zero") &&
	       !strstr(model, "Compute");
}

const struct config_line *check_overlays(void)
{
	const struct config_line *found = NULL;
	struct reading r = { };

	for (struct config_line *line = config_read(); line; line = line->next) {
		const char *name = config_overlay(line);

		if (name) {
			r.dtbo = NULL;
			r.in_vc4 = starts(name, "vc4-");
			if (!starts(name, "textlcd"))
				continue;
			open_overlay(&r, line, name);
			if (!found || (line->filter && !found->filter))
				found = line;
		} else if (!starts(line->text, "dtparam=")) {
			continue;
		}

		if (r.dtbo && strlen(line->text) > CONFIG_LINE_MAX)
			ill("overlay",
			    format("%s is cut at %d characters", line->place, CONFIG_LINE_MAX),
			    "Move its last parameters to a dtparam= line just below it, and reboot.");
		read_parameters(&r, line, name);
	}

	if (r.pwm && r.audio && has_headphones())
		ill("overlay", format("%s uses PWM, as the headphone socket does", r.pwm->place),
		    "Change dtparam=audio=on to dtparam=audio=off, and reboot.");
	return found;
}

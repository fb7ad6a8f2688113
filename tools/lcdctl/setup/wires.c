// SPDX-License-Identifier: GPL-2.0
/* The questions about a panel on a Pi's GPIOs. */
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "../system/config.h"
#include "../system/files.h"
#include "ask.h"
#include "wires.h"

static const char usual_wiring[] =
	"\n  Panel      Raspberry Pi                           Header pin\n"
	"   1 VSS     ground                                  6\n"
	"   2 VDD     5 V                                     2\n"
	"   3 V0      wiper of a 10k pot from 5 V to ground\n"
	"   4 RS      GPIO 20                                38\n"
	"   5 R/W     ground                                 39\n"
	"   6 E       GPIO 21                                40\n"
	"  11 DB4     GPIO 6                                 31\n"
	"  12 DB5     GPIO 13                                33\n"
	"  13 DB6     GPIO 19                                35\n"
	"  14 DB7     GPIO 26                                37\n"
	"  15 A       5 V, through a resistor                 4\n"
	"  16 K       ground                                  9\n\n"
	"A 40x4 has its pins in another order: go by their names.\n"
	"WARNING: R/W must go to ground, or a 5 V panel can put 5 V on the Pi's pins\n"
	"and destroy it. Switch the Pi off before you move a wire.\n";

/* Both would be the node /auxdisplay. */
static void refuse_a_rival(void)
{
	for (struct config_line *line = config_read(); line; line = line->next) {
		const char *overlay = config_overlay(line) ?: "";

		if (line->in_block || strstr(line->text, ",lcd"))
			continue;
		if (!strcmp(overlay, "textlcd") || starts(overlay, "hd44780-"))
			errx(EXIT_FAILURE, "%s sets a display up already; edit it, or take it out",
			     line->place);
	}
}

void wires_ask_second_enable(struct plan *plan, const struct plan *saved)
{
	if (plan_is_large(plan))
		ask(plan, ITEM_SECOND_ENABLE, "Which GPIO is E2 on?",
		    plan_get(saved, ITEM_SECOND_ENABLE) ?: "16");
}

static void ask_pins(struct plan *plan, const struct plan *saved)
{
	ask(plan, ITEM_PINS, "Which GPIOs are RS, E and DB4 to DB7 on?",
	    plan_get(saved, ITEM_PINS) ?: "20,21,6,13,19,26");
	wires_ask_second_enable(plan, saved);
	ask(plan, ITEM_LIGHT, "Which GPIO switches the backlight? pwm12 or pwm13 dims it",
	    plan_get(saved, ITEM_LIGHT) ?: "none");
	ask(plan, ITEM_CONTRAST, "Which GPIO sets the contrast, in place of the pot?",
	    plan_get(saved, ITEM_CONTRAST) ?: "none");
}

void wires_ask(struct plan *plan, const struct plan *saved)
{
	if (!config_folder())
		errx(EXIT_FAILURE, "there is no config.txt; %s",
		     "on other boards than a Pi, a panel on GPIOs needs a device-tree node by hand");
	refuse_a_rival();

	puts(usual_wiring);
	ask_pins(plan, saved);
	while (plan_clash(plan) && !unattended) {
		puts(plan_clash(plan));
		plan->known[ITEM_PINS] = false;
		plan->known[ITEM_SECOND_ENABLE] = false;
		plan->known[ITEM_LIGHT] = false;
		plan->known[ITEM_CONTRAST] = false;
		ask_pins(plan, saved);
	}
	if (plan->dims || plan->contrast)
		puts("PWM needs the headphone socket switched off, which saving will do.");
}

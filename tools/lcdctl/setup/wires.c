// SPDX-License-Identifier: GPL-2.0
/* The questions about a panel on a Pi's GPIOs. */
#include <err.h>
#include <stdlib.h>

#include "../args.h"
#include "../system/config.h"
#include "ask.h"
#include "rivals.h"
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

static void ask_pins(struct plan *plan, const struct plan *saved)
{
	ask(plan, ITEM_PINS, "Which GPIOs are RS, E and DB4 to DB7 on?",
	    plan_get(saved, ITEM_PINS) ?: "20,21,6,13,19,26");
	if (plan_is_large(plan))
		ask(plan, ITEM_SECOND_ENABLE, "Which GPIO is E2 on?",
		    plan_get(saved, ITEM_SECOND_ENABLE) ?: "16");
	ask(plan, ITEM_LIGHT, "Which GPIO switches the backlight? pwm12 or pwm13 dims it",
	    plan_get(saved, ITEM_LIGHT) ?: "none");
	ask(plan, ITEM_CONTRAST, "Which GPIO sets the contrast, in place of the pot?",
	    plan_get(saved, ITEM_CONTRAST) ?: "none");
}

void wires_show(void)
{
	if (!config_folder())
		errx(EXIT_FAILURE, "there is no config.txt; %s",
		     "on other boards than a Pi, a panel on GPIOs needs a device-tree node by hand");
	if (!config_takes_overlays())
		errx(EXIT_FAILURE, "this device tree has no __symbols__, so no overlay applies; %s",
		     "on Debian 12, a panel on GPIOs needs its 6.12 kernel in place of 6.1");
	rivals_refuse_display();
	puts(usual_wiring);
}

void wires_ask(struct plan *plan, const struct plan *saved)
{
	const char *clash;

	for (ask_pins(plan, saved); (clash = rivals_for_pins(plan)); ask_pins(plan, saved)) {
		if (unattended)
			errx(plan_clash(plan) ? EXIT_USAGE : EXIT_FAILURE, "%s", clash);
		puts(clash);
		plan->known[ITEM_PINS] = false;
		plan->known[ITEM_SECOND_ENABLE] = false;
		plan->known[ITEM_LIGHT] = false;
		plan->known[ITEM_CONTRAST] = false;
	}
	if (!plan->dims && !plan->contrast)
		plan->mutes = false;
	else if (!plan->mutes)
		rivals_settle_pwm(plan);
}

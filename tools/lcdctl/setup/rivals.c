// SPDX-License-Identifier: GPL-2.0
/* What else on a Pi has the node, the pins or the PWM that a panel on GPIOs needs. */
#include <err.h>
#include <stdlib.h>
#include <string.h>

#include "../system/config.h"
#include "../system/files.h"
#include "../system/pins.h"
#include "ask.h"
#include "rivals.h"
#include "save.h"
#include "trial.h"

static bool is_among(const char *word, const char *words)
{
	return strstr(format(" %s ", words), format(" %s ", word));
}

/* Both would be the node /auxdisplay. */
void rivals_refuse_display(void)
{
	for (struct config_line *line = config_read(); line; line = line->next) {
		const char *overlay = config_overlay(line) ?: "";

		if (save_owns(line) || strstr(line->text, ",lcd"))
			continue;
		if (!strcmp(overlay, "textlcd") || starts(overlay, "hd44780-"))
			errx(EXIT_FAILURE, "%s sets a display up already; edit it, or take it out",
			     line->place);
	}
}

/* The display that is being replaced does not count. */
static const char *user_of(unsigned int gpio)
{
	const char *device = pin_device(gpio), *consumer = pin_consumer(gpio);

	if (device && (!strcmp(device, basename(GPIO_DEVICE)) ||
		       (strstr(device, ".pwm") && exists(GPIO_DEVICE, "of_node/pwms"))))
		return NULL;
	if (consumer && exists(GPIO_DEVICE, "driver") &&
	    is_among(consumer, "rs enable data backlight"))
		return device;
	return device ?: consumer;
}

const char *rivals_for_pins(const struct plan *plan)
{
	for (unsigned int gpio = FIRST_GPIO; gpio <= LAST_GPIO; gpio++) {
		const char *user = plan_jobs(plan, gpio) ? user_of(gpio) : NULL;

		if (user)
			return format("GPIO %u is in use by %s: move the wire, or switch that off",
				      gpio, printable(user));
	}
	return plan_clash(plan);
}

/* The last overlay to name the PWM's pins takes them from all before it. */
static void refuse_pwm_users(void)
{
	for (struct config_line *line = config_read(); line; line = line->next) {
		const char *overlay = config_overlay(line) ?: "";

		if (save_owns(line))
			continue;
		if (is_among(overlay, "pwm pwm-2chan pwm-ir-tx audremap") || config_gives_pwm(line))
			errx(EXIT_FAILURE, "%s has the PWM; take it out, or %s", line->place,
			     "use a pot and an on/off backlight");
	}
}

void rivals_settle_pwm(struct plan *plan)
{
	const struct config_line *audio = config_audio_line(false);
	bool on = audio && config_audio_is_on(audio);

	refuse_pwm_users();
	if (!config_has_headphones() || (audio && !on && !audio->filter))
		return;
	/* DietPi's tools edit their own line, and stop if there are two. */
	if (config_is_dietpi()) {
		if (on)
			errx(EXIT_FAILURE, "%s gives the PWM to the headphone socket; %s",
			     audio->place, "choose another sound card, or none, in dietpi-config");
		return;
	}

	puts("The headphone socket uses the same PWM. dtparam=audio=off silences the socket,");
	puts("and HDMI too unless vc4-kms-v3d drives that.");
	plan->mutes = confirm("May I switch that sound off?");
	if (!plan->mutes)
		errx(EXIT_FAILURE, "then use a pot and an on/off backlight; nothing is saved");
}

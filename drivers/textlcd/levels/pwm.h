/* SPDX-License-Identifier: GPL-2.0 */
/* The optional PWM outputs. Without CONFIG_PWM a node seems to have none. */
#ifndef TEXTLCD_PWM_H
#define TEXTLCD_PWM_H

struct device;
struct pwm_device;

/**
 * textlcd_pwm_get() - take a PWM until unbind
 * @dev: the device being probed
 * @name: its entry in pwm-names
 * @pwm: receives it; left alone if the node names none
 *
 * Return: 0 or a negative errno.
 */
int textlcd_pwm_get(struct device *dev, const char *name, struct pwm_device **pwm);

/**
 * textlcd_pwm_set() - run a PWM with its node's period and polarity
 * @pwm: the PWM
 * @duty: the active part of the period...
 * @scale: ...out of this
 *
 * Return: 0 or a negative errno.
 */
int textlcd_pwm_set(struct pwm_device *pwm, unsigned int duty, unsigned int scale);

/* Disable a PWM, if there is one, until it is next set. */
void textlcd_pwm_stop(struct pwm_device *pwm);

#endif /* TEXTLCD_PWM_H */

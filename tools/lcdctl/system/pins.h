/* SPDX-License-Identifier: GPL-2.0 */
/* Who has the pins of a Raspberry Pi's header now. */
#ifndef LCDCTL_PINS_H
#define LCDCTL_PINS_H

/**
 * pin_device() - find the device that the pin controller has given a pin to
 * @gpio: the pin
 *
 * Return: its name; or NULL if there is none, or debugfs cannot be read.
 */
const char *pin_device(unsigned int gpio);

/**
 * pin_consumer() - find the driver or program that has a pin as a GPIO
 * @gpio: the pin
 *
 * Return: what it calls the line; or NULL if there is none, or the chip cannot be read.
 */
const char *pin_consumer(unsigned int gpio);

#endif /* LCDCTL_PINS_H */

/* SPDX-License-Identifier: GPL-2.0 */
/* I2C buses, and what answers on them. */
#ifndef LCDCTL_I2C_H
#define LCDCTL_I2C_H

#include "plan.h"

/**
 * i2c_header_bus() - find the bus on pins 3 and 5 of a Pi
 *
 * Return: its number, or -1 if it is off or this is no Pi.
 */
int i2c_header_bus(void);

/**
 * i2c_bus_folder() - name the plan's bus
 * @plan: the plan
 *
 * Return: its folder in sysfs.
 */
const char *i2c_bus_folder(const struct plan *plan);

/**
 * i2c_client_folder() - name a device on the plan's bus
 * @plan: the plan
 * @address: the device's address
 *
 * Return: the folder in sysfs that it has if the kernel knows of it.
 */
const char *i2c_client_folder(const struct plan *plan, unsigned int address);

/**
 * i2c_choose_bus() - agree on a bus, and switch it on
 * @plan: gets the bus
 *
 * Return: false if it is a Pi's own, and stays off until a reboot.
 */
bool i2c_choose_bus(struct plan *plan);

/**
 * i2c_choose_address() - look for the display, and ask whether that is it
 * @plan: has the kind and the bus, and gets the address
 * @booted: what setup had saved when the machine booted
 */
void i2c_choose_address(struct plan *plan, const struct plan *booted);

/**
 * i2c_may_be() - tell whether the chips on the bus are those of a board
 * @plan: has the bus and the address, which must be free
 * @board: the board
 *
 * Return: true if they are.
 */
bool i2c_may_be(const struct plan *plan, const struct board *board);

#endif /* LCDCTL_I2C_H */

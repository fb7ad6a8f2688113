/* SPDX-License-Identifier: GPL-2.0 */
/*
 * A panel behind a PCF8574, asked directly. It can answer only if its R/W is wired.
 *
 * A pin map is seven digits: the expander's pins for RS, R/W, E and DB4 to DB7.
 */
#ifndef LCDCTL_BACKPACK_H
#define LCDCTL_BACKPACK_H

#include <stdbool.h>

#define MAPPED_PINS	7
#define USUAL_MAP	"0124567"

/**
 * backpack_answers() - test each wire of a panel that is set up, changing none of its text
 * @fd: the PCF8574
 * @map: its pin map
 * @spare_high: the level for the pin that the map leaves out
 *
 * Return: true if the panel obeys and reads back.
 */
bool backpack_answers(int fd, const char *map, bool spare_high);

/**
 * backpack_fits() - set a panel up by a pin map, and test it
 * @fd: the PCF8574
 * @map: the pin map
 *
 * Return: true if that is the board's map, and the panel works.
 */
bool backpack_fits(int fd, const char *map);

/**
 * backpack_search() - find the pin map among all that there are
 * @fd: the PCF8574
 *
 * Return: the map, or NULL if the panel works by none.
 */
const char *backpack_search(int fd);

#endif /* LCDCTL_BACKPACK_H */

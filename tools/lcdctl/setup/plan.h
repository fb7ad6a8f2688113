/* SPDX-License-Identifier: GPL-2.0 */
/* What setup knows of a display. Every answer is parsed into this, and only this is saved. */
#ifndef LCDCTL_PLAN_H
#define LCDCTL_PLAN_H

#include <stdbool.h>
#include <stdio.h>

#include "boards.h"

enum { PIN_RS, PIN_E, PIN_DB4, PIN_E2 = PIN_DB4 + 4, PIN_COUNT };

/* GPIO 0 and 1 belong to a HAT's EEPROM. */
#define FIRST_GPIO	2
#define LAST_GPIO	27

#define PLAN_MAX_WORDS	(PIN_COUNT + 13)

/* The questions. Each has a flag, and a row in plan.c. */
enum item {
	ITEM_KIND, ITEM_BOARD, ITEM_BUS, ITEM_ADDRESS, ITEM_SIZE, ITEM_SPLIT, ITEM_ROM, ITEM_PINS,
	ITEM_SECOND_ENABLE, ITEM_LIGHT, ITEM_ACTIVE_LOW, ITEM_CONTRAST, ITEM_MAP, ITEM_MESSAGE,
	ITEM_USER, ITEM_COUNT
};

/**
 * struct plan - a display, and who may use it
 * @known: which of the items have an answer
 * @kind: what the module looks like
 * @board: what it is
 * @bus: the N of i2c-N
 * @address: its I2C address
 * @columns: its width
 * @rows: its height
 * @split: its one row is two halves
 * @rom: the name of its ROM, or NULL for the controller's usual one
 * @pins: its GPIOs; 0 for none, here and below
 * @light: the backlight's GPIO
 * @dims: that is a PWM
 * @active_low: the backlight is lit by a low pin
 * @contrast: the GPIO of the contrast's PWM
 * @map: the expander's pin map, as in backpack.h, if the board does not say; or NULL
 * @message: what shows from the boot until the first text, or NULL
 * @mutes: the board's own sound is to be switched off, to free the PWM
 * @user: who is to join the group, or NULL
 */
struct plan {
	bool known[ITEM_COUNT];
	enum kind kind;
	const struct board *board;
	unsigned int bus;
	unsigned int address;
	unsigned int columns;
	unsigned int rows;
	bool split;
	const char *rom;
	unsigned int pins[PIN_COUNT];
	unsigned int light;
	bool dims;
	bool active_low;
	unsigned int contrast;
	const char *map;
	const char *message;
	bool mutes;
	const char *user;
};

/**
 * plan_flag() - name an item
 * @item: the item
 *
 * Return: its flag, without dashes.
 */
const char *plan_flag(enum item item);

/**
 * plan_form() - describe an item's answers
 * @item: the item
 *
 * Return: what one must be.
 */
const char *plan_form(enum item item);

/**
 * plan_set() - take an answer
 * @plan: the plan
 * @item: the question
 * @answer: anything at all
 *
 * Return: true; or false, with the plan unchanged.
 */
bool plan_set(struct plan *plan, enum item item, const char *answer);

/**
 * plan_get() - give an answer back
 * @plan: the plan
 * @item: the question
 *
 * Return: what plan_set() would take, or NULL if the item is not one that is saved.
 */
const char *plan_get(const struct plan *plan, enum item item);

/**
 * plan_is_large() - tell whether the panel has two controllers
 * @plan: a plan with a size
 *
 * Return: true if it has.
 */
bool plan_is_large(const struct plan *plan);

/**
 * plan_jobs() - count the wires on a GPIO
 * @plan: the plan
 * @gpio: the GPIO
 *
 * Return: how many.
 */
unsigned int plan_jobs(const struct plan *plan, unsigned int gpio);

/**
 * plan_clash() - look for a GPIO that has two jobs
 * @plan: the plan
 *
 * Return: what is wrong, or NULL.
 */
const char *plan_clash(const struct plan *plan);

/**
 * plan_check() - look for answers that do not go together
 * @plan: the plan
 *
 * Return: what is wrong, or NULL.
 */
const char *plan_check(const struct plan *plan);

/**
 * plan_overlay() - put a plan in the overlays' words
 * @plan: a whole plan
 *
 * Return: the overlay's name, its parameters, then NULL, in an array of
 * PLAN_MAX_WORDS that is valid until the next call.
 */
const char **plan_overlay(const struct plan *plan);

#endif /* LCDCTL_PLAN_H */
